package dev.rille.runtime.tilemap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.TaskState;
import dev.rille.runtime.collision.BoxWorlds;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.load.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector2f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TilemapReloadTest extends TilemapTest {
    private static final String GROUND = layer("id='1' name='ground'", "1,1,1,1, 0,0,0,0");

    private final List<Object> reloads = new ArrayList<>();

    @BeforeEach
    void open() {
        // A run of a set length has no banner, which would cover the map.
        config.reload(true).frameLimit(1_000_000);
        startHeadless();
        events.on("tilemap.reload", reloads::add);
    }

    private void edit(String path, String text) {
        edit(path, text.getBytes(UTF_8));
    }

    @Test
    void anEditOfAnyOfItsFilesReloadsAMapAndEmitsAnEvent() {
        long map = load(tmx("", GROUND));
        assertThat(drawnRow(map)).containsOnly(RED);
        edit("map.tmx", tmx("", layer("id='1'", "1,2,2,2, 0,0,0,0")));
        assertThat(drawnRow(map)).containsExactly(RED, GREEN, GREEN, GREEN);
        edit("plain.png", sheet(BLUE, WHITE));
        assertThat(drawnRow(map)).containsExactly(BLUE, WHITE, WHITE, WHITE);
        edit("plain.tsx", tileset("<tile id='0' type='wall'/>"));
        assertThat(tilemaps().tileInfo(map, 1).orElseThrow().type()).isEqualTo("wall");
        assertThat(reloads).hasSize(3).containsOnly(Map.of("tilemap", map, "path", "map.tmx"));
    }

    @Test
    void theGamesChangesStayExceptWhereTheEditChangedTheSame() {
        long map = load(tmx("", GROUND));
        tilemaps().setTile(map, 0, 0, 0, 0, 0);
        tilemaps().setTile(map, 0, 1, 0, 2, 0);
        tilemaps().setLayerVisible(map, 0, false);
        tilemaps().setLayerOpacity(map, 0, 0.25f);
        edit("map.tmx", tmx("", layer("id='1' name='renamed' opacity='0.5'", "1,3,4,1, 0,0,0,0")));
        assertThat(firstRow(map)).containsExactly(0, 3, 4, 1);
        assertThat(tilemaps().layer(map, 0).isVisible()).isFalse();
        assertThat(tilemaps().layer(map, 0).opacity()).isEqualTo(0.5f);
    }

    @Test
    void theGamesTilesFollowATilesetThatIsNumberedAnew() {
        long map = load(tmx("", GROUND));
        tilemaps().setTile(map, 0, 1, 0, 2, 0);
        edit("map.tmx", tmx("", layer("id='1'", "11,11,11,11, 0,0,0,0")).replace("firstgid='1'", "firstgid='11'"));
        assertThat(firstRow(map)).containsExactly(11, 12, 11, 11);
    }

    @Test
    void aDamagedEditLeavesTheOldMap() {
        long map = load(tmx("", GROUND));
        edit("map.tmx", "<map");
        assertThat(drawnRow(map)).containsOnly(RED);
        assertThat(reloads).isEmpty();
    }

    @Test
    void aStandInHasEveryLayerUntilItsFileAppears() {
        write("plain.png", sheet(COLORS));
        write("plain.tsx", tileset(""));
        long map = tilemaps().load("map.tmx");
        int layer = tilemaps().layerIndex(map, "ground");
        tilemaps().setTile(map, layer, 3, 0, 2, 0);
        tilemaps().setLayerVisible(map, layer, false);
        assertThat(handles.isValidStrict(map)).isFalse();
        assertThat(firstRow(map)).containsOnly(0);
        assertThat(drawnRow(map)).contains(0xFF00FF);
        edit("map.tmx", tmx("", GROUND));
        assertThat(drawnRow(map)).containsOnly(RED);
        assertThat(reloads).hasSize(1);
    }

    @Test
    void aMapThatWasMadeInCodeFollowsItsTexture() {
        write("plain.png", sheet(RED));
        long map = tilemaps().create(textures.load("plain.png"), new TilemapLayout(10, 10));
        tilemaps().setTile(map, 0, 0, 0, 1, 0);
        assertThat(drawnRow(map)).containsExactly(RED, BLACK, BLACK, BLACK);
        edit("plain.png", sheet(GREEN, BLUE));
        tilemaps().setTile(map, 0, 1, 0, 2, 0);
        assertThat(drawnRow(map)).containsExactly(GREEN, BLUE, BLACK, BLACK);
    }

    @Test
    void aRollbackPutsCellsAndLayersBack() {
        long map = load(tmx("", GROUND));
        tilemaps().setTile(map, 0, 0, 0, 2, 0);
        HandleRegistry registry = (HandleRegistry) handles;
        registry.begin();
        tilemaps().setTile(map, 0, 0, 0, 3, 0);
        tilemaps().setLayerOpacity(map, 0, 0);
        tilemaps().reset(map);
        tilemaps().setTile(map, 0, 1, 0, 3, 0);
        registry.rollback();
        assertThat(drawnRow(map)).containsExactly(GREEN, RED, RED, RED);
    }

    @Test
    void aMapLoadsInTheBackground() {
        tilemaps().destroy(load(tmx("", GROUND)));
        Tasks tasks = host.services().tasks();
        long task = tasks.load(HandleKind.TILEMAP, "map.tmx");
        assertThat(tasks.finish(task)).isEqualTo(TaskState.DONE);
        assertThat(tasks.result(task)).isEqualTo(tilemaps().load("map.tmx"));
        assertThat(drawnRow(tasks.result(task))).containsOnly(RED);
    }

    @Test
    void anEditThatGrowsThePictureMovesNothing() {
        String content = GROUND + "<objectgroup><object x='12' y='3'/></objectgroup>";
        long map = load(tmx("", content));
        BoxWorlds worlds = host.services().boxWorlds();
        long world = worlds.create();
        worlds.addTiles(world, map, "ground", SolidTiles.ALL, 0, 0);

        edit("map.tmx", tmx("", content + "<imagelayer offsetx='-20' offsety='-30'/>"));
        tilemaps().reset(map);
        assertThat(tilemaps().width(map)).isEqualTo(60);
        assertThat(drawnRow(map)).containsOnly(RED);
        assertThat(tilemaps().cellCenter(map, 0, 0, 0, new Vector2f())).isEqualTo(new Vector2f(5, 5));
        assertThat(tilemaps().objects(map).get(0).x()).isEqualTo(12);
        assertThat(worlds.at(world, 1, 1)).hasSize(1);

        tilemaps().destroy(map);
        long fresh = tilemaps().load("map.tmx");
        assertThat(tilemaps().cellCenter(fresh, 0, 0, 0, new Vector2f())).isEqualTo(new Vector2f(25, 35));
    }

    @ParameterizedTest
    @ValueSource(strings = {"orthogonal", "isometric", "staggered"})
    void aNewChunkOrRowMovesNoCell(String orientation) {
        String chunk = "<chunk x='%d' y='%<d' width='1' height='1'>1</chunk>";
        String text = tmx("infinite='1'", "<layer><data encoding='csv'>" + chunk.formatted(0) + "</data></layer>")
                .replace("orthogonal", orientation);
        long map = load(text);
        Vector2f before = tilemaps().cellCenter(map, 0, 0, 0, new Vector2f());
        edit(
                "map.tmx",
                text.replace("</data>", chunk.formatted(-16) + "</data>").replace("height='2'", "height='9'"));
        assertThat(tilemaps().tile(map, 0, -16, -16)).isEqualTo(1);
        assertThat(tilemaps().cellCenter(map, 0, 0, 0, new Vector2f())).isEqualTo(before);
    }

    @Test
    void tilesThatNoTilesetHasAreReportedOnceAndMarked() {
        write("plain.png", sheet(COLORS));
        write("plain.tsx", tileset(""));
        write("map.tmx", tmx("", layer("name='ground'", "2,5,999,2, 0,0,0,0")));
        assertThat(drawnRow(tilemaps().load("map.tmx"))).containsExactly(GREEN, 0xFF0000, 0xFF0000, GREEN);
        assertThat(logged)
                .singleElement()
                .asString()
                .contains("map.tmx", "the cell 1, 0", "the tile 5, which no tileset has");
    }
}
