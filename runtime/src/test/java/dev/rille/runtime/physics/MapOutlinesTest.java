package dev.rille.runtime.physics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TileOutline;
import dev.rille.runtime.tilemap.TilemapLayout;
import java.util.List;
import java.util.Random;
import org.joml.Vector2i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of a tile map's body. */
class MapOutlinesTest extends MapSceneTest {
    /** Tile 1 has no shapes, 2 is a slope that rises to the right, 3 a lower half, and 4 was drawn by hand. */
    private static final String TILED = """
            <map orientation="orthogonal" width="%d" height="1" tilewidth="16" tileheight="16">
             <tileset firstgid="1" name="t" tilewidth="16" tileheight="16" tilecount="64" columns="8">
              <image source="assets/sprites/star.png" width="128" height="128"/>
              <tile id="0" type="rock"/>
              <tile id="1"><objectgroup><object id="1" x="0" y="16"><polygon points="0,0 16,-16 16,0"/></object></objectgroup></tile>
              <tile id="2"><properties><property name="slab" type="bool" value="true"/></properties>
               <objectgroup><object id="1" x="0" y="8" width="16" height="8"/></objectgroup></tile>
              <tile id="3"><objectgroup><object id="1" x="0.18" y="-0.27" width="15.64" height="16.1"/></objectgroup></tile>
             </tileset>
             %s
            </map>""";

    private static String tiles(String name, String cells) {
        int count = cells.split(",", -1).length;
        return TILED.formatted(
                count,
                "<layer name='%s' width='%d' height='1'><data encoding='csv'>%s</data></layer>"
                        .formatted(name, count, cells));
    }

    private void load(String text) {
        write("level.tmx", text);
        map = tilemaps().load("level.tmx");
    }

    private void loadObjects(String objects) {
        load(TILED.formatted(20, "<objectgroup name='solid' offsetx='100'>" + objects + "</objectgroup>"));
    }

    @Test
    void aRingHasAnOuterAndAnInnerOutline() {
        createMap("1".repeat(40), "1" + ".".repeat(38) + "1", "1".repeat(40));
        assertThat(edges(mapBody()))
                .containsExactlyInAnyOrder(
                        "0 0 640 0",
                        "640 0 640 48",
                        "640 48 0 48",
                        "0 48 0 0",
                        "624 16 16 16",
                        "16 16 16 32",
                        "16 32 624 32",
                        "624 32 624 16");
        assertThat(isSolidAt(8, 24)).isTrue();
        assertThat(isSolidAt(100, 24)).isFalse();
    }

    @Test
    void nothingSlipsBetweenTilesThatTouchAtACorner() {
        createMap("1.", ".1");
        assertThat(edges(mapBody())).hasSize(8);
        physics.setGravity(-700, 700);
        long speck = circle(28, 4, 1);
        step(60);
        assertAbout(position(speck).x, 17, 0.5);
        assertAbout(position(speck).y, 15, 0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "ORTHOGONAL, false, 0",
        "ISOMETRIC, false, 0",
        "STAGGERED, false, 0",
        "STAGGERED, true, 0",
        "HEXAGONAL, false, 10",
        "HEXAGONAL, true, 12"
    })
    void aRayStopsWhereItFirstEntersATile(MapOrientation orientation, boolean columns, int side) {
        createMap(new TilemapLayout(16, 16)
                .size(40, 40)
                .cells(orientation, 32, 22)
                .stagger(columns, true)
                .hexSide(side));
        Random random = new Random(2);
        for (int i = 0; i < 1000; i++) {
            setTile(random.nextInt(40), random.nextInt(40), 1);
        }
        mapBody();
        int hits = 0;
        for (int i = 0; i < 300; i++) {
            float x = random.nextFloat(-50, 1330);
            float y = random.nextFloat(-50, 930);
            assertThat(isSolidAt(x, y)).isEqualTo(hasTileAt(x, y));
            RayHit hit = physics.raycast(x, y, x + 170, y + 100, 1).orElse(null);
            if (hit != null) {
                hits++;
                assertThat(hasTileAt(hit.x() - 0.001f * 1.7f, hit.y() - 0.001f)).isFalse();
                assertThat(hasTileAt(hit.x() + 0.001f * 1.7f, hit.y() + 0.001f)).isTrue();
            } else {
                assertThat(hasTileAt(x, y) || !hasTileAt(x + 85, y + 50)).isTrue();
            }
        }
        assertThat(hits).isGreaterThan(50);
    }

    private boolean hasTileAt(float x, float y) {
        Vector2i cell = tilemaps().cellAt(map, 0, x, y, new Vector2i());
        return tilemaps().tile(map, 0, cell.x, cell.y) != 0;
    }

    @Test
    void slopesAndSlabsMergeWithWholeCellsAndFlipWithTheirTiles() {
        load(tiles("ground", "2,1," + (0x80000000L + 2) + ",3"));
        assertThat(edges(mapBody()))
                .containsExactlyInAnyOrder(
                        "0 16 16 0", "16 0 32 0", "32 0 48 16", "48 16 48 8", "48 8 64 8", "64 8 64 16", "64 16 0 16");
    }

    @Test
    void theDiagonalFlipTurnsAShape() {
        load(tiles("ground", Long.toString(0x20000000L + 3)));
        assertThat(edges(mapBody())).containsExactlyInAnyOrder("8 0 16 0", "16 0 16 16", "16 16 8 16", "8 16 8 0");
    }

    @Test
    void theGameChoosesWhatIsSolid() {
        load(tiles("ground", "1,0,3"));
        assertThat(edges(mapBody(SolidTiles.ALL.withOutline(TileOutline.CELLS))))
                .hasSize(8)
                .contains("32 0 48 0");
        assertThat(edges(mapBody(SolidTiles.ALL.withOutline(TileOutline.SHAPES))))
                .hasSize(4)
                .contains("32 8 48 8");
        assertThat(edges(mapBody(SolidTiles.ALL.withTiles(List.of(1)))))
                .hasSize(4)
                .contains("0 0 16 0");
        assertThat(edges(mapBody(SolidTiles.ALL.withType("rock")))).hasSize(4).contains("0 0 16 0");
        assertThat(edges(mapBody(SolidTiles.ALL.withProperty("slab"))))
                .hasSize(4)
                .contains("32 8 48 8");
        assertThatThrownBy(() -> mapBody(SolidTiles.ALL.withValues(List.of(1)))).hasMessageContaining("not an IntGrid");
    }

    @ParameterizedTest
    @CsvSource({"250, 20", "-250, 620"})
    void shapesThatWereDrawnByHandDoNotCatch(float speed, float start) {
        load(tiles("ground", "4,4,1,4,1,".repeat(8) + "1"));
        bodies.setFriction(mapBody(), 0, 0);
        long box = upright(rectangle(start, -11, 12, 20));
        for (int i = 0; i < 120; i++) {
            bodies.setVelocity(box, speed, 300);
            step(1);
        }
        assertAbout(position(box).x, start + 2 * speed, 1);
    }

    @Test
    void objectsThatOverlapHaveOneOutline() {
        loadObjects("""
                <object id="1" x="0" y="0" width="60" height="20"/>
                <object id="2" x="100" y="0" width="20" height="60" rotation="90"/>
                <object id="3" x="10" y="5" width="10" height="10"><ellipse/></object>
                <object id="4" x="0" y="50"><polyline points="0,0 10,0 30,0"/></object>
                <object id="5" x="0" y="90"><point/></object>""");
        assertThat(edges(mapBody()))
                .containsExactlyInAnyOrder(
                        "100 0 200 0", "200 0 200 20", "200 20 100 20", "100 20 100 0", "100 50 130 50");
    }

    @Test
    void anEllipseAndATileObjectHaveTheirShapes() {
        loadObjects("""
                <object id="1" x="0" y="0" width="100" height="100"><ellipse/></object>
                <object id="2" gid="3" x="200" y="64" width="32" height="32"/>""");
        mapBody();
        assertAbout(physics.raycast(180, -50, 180, 200, 1).orElseThrow().y(), 10, 0.4);
        assertAbout(physics.raycast(330, -50, 330, 200, 1).orElseThrow().y(), 48, 0.01);
    }

    @Test
    void anIntGridIsSolidByItsNumbers() {
        write("world.ldtk", """
                {"jsonVersion": "1.5.3", "defs": {"tilesets": [], "layers": [{"uid": 1}]},
                 "levels": [{"identifier": "A", "pxWid": 24, "pxHei": 8, "layerInstances": [
                  {"__identifier": "Walls", "__type": "IntGrid", "layerDefUid": 1, "__cWid": 3, "__cHei": 1, "__gridSize": 8,
                   "intGridCsv": [1, 2, 0]}]}]}""");
        map = tilemaps().load("world.ldtk");
        long all = mapBody();
        long twos = mapBody(SolidTiles.ALL.withValues(List.of(2)));
        assertThat(edges(all)).hasSize(4).contains("0 0 16 0");
        assertThat(edges(twos)).hasSize(4).contains("8 0 16 0");
        tilemaps().setValue(map, 0, 2, 0, 2);
        assertThat(edges(twos)).hasSize(4).contains("8 0 24 0");
    }

    @Test
    void aHeapOfHugeObjectsIsCutShortWithAWarning() {
        StringBuilder objects = new StringBuilder();
        for (int i = 0; i < 3000; i++) {
            objects.append("<object id='%d' x='%d' y='0'><polyline points='0,0 1,9 0,18 1,27 0,900000'/></object>"
                    .formatted(i + 1, i / 4));
        }
        loadObjects(objects + "<object id='9999' x='1e9' y='0' width='1e9' height='5'/>");
        mapBody();
        circle(300, -50, 5);
        step(2);
        assertThat(logged).anyMatch(line -> line.contains("too many edges"));
    }

    @Test
    void anEditOfTheFileChangesTheBodyAndKeepsItsSettings() {
        config.reload(true);
        restart();
        load(tiles("ground", "1,1"));
        long ground = mapBody();
        bodies.setOneWay(ground, true);
        long box = upright(rectangle(8, -11, 10, 20));
        step(90);
        edit("level.tmx", tiles("ground", "3,1").getBytes(UTF_8));
        tick(60);
        assertAbout(position(box).y, -2, 1);
        assertThat(bodies.isOneWay(ground)).isTrue();

        edit("level.tmx", tiles("renamed", "3,1").getBytes(UTF_8));
        tick(60);
        assertThat(position(box).y).isGreaterThan(100);
        assertThat(logged).anyMatch(line -> line.contains("no longer has the layer 'ground'"));
    }

    @Test
    void theBodyOfADamagedMapIsEmptyUntilTheMapIsMended() {
        config.reload(true);
        restart();
        load("<map");
        long ground = host.services().tilemapBodies().create(map, "ground", SolidTiles.ALL);
        assertThat(edges(ground)).isEmpty();
        edit("level.tmx", tiles("ground", "1").getBytes(UTF_8));
        tick(1);
        assertThat(edges(ground)).hasSize(4);
    }
}
