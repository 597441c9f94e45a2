package dev.rille.runtime.tilemap.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.PlacedTile;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LdtkProjectTest {
    private static final String PROJECT = "world/world.ldtk";

    private final MapFolder folder = MapFolder.samples();

    LdtkProjectTest() throws IOException {}

    @Test
    void theLevelsOfAllWorldsLoad() {
        List<MapData> levels = folder.decode(PROJECT).levels();
        assertThat(levels).extracting(MapData::name).containsExactly("Start", "Caves/Start");
        MapData start = levels.get(0);
        assertThat(start.level()).isEqualTo(new MapData.LevelPlace(32, -16, 20, 16));
        assertThat(start.grid()).isEqualTo(Grid.orthogonal(3, 2, 8, 8));
        assertThat(start.properties())
                .containsExactly(
                        entry("title", "Café"),
                        entry("iid", "s"),
                        entry("world", "Surface"),
                        entry("neighbours", List.of(Map.of("level", "Caves/Start", "direction", "e"))));
        assertThat(levels.get(1).properties()).containsEntry("script", "world/scripts/cave.lua");
        assertThat(((Layer.Tiles) levels.get(1).layers().get(0)).cells().get(0, 0))
                .isEqualTo(Cell.FLIP_X | Cell.FLIP_Y | (3 + 2));
        assertThat(folder.reports).as("no layer needs the image of the icons").isEmpty();
    }

    @Test
    void tilesStackOverAnIntGrid() {
        Layer.Tiles walls = (Layer.Tiles) folder.map(PROJECT).layers().get(1);
        assertThat(walls.settings())
                .isEqualTo(new LayerSettings(
                        2, "Walls", "", true, 0.5f, -1, 3, -4, 0.75f, 1, Map.of("values", Map.of("wall", 1))));
        assertThat(walls.placed())
                .containsExactly(
                        new PlacedTile(Cell.FLIP_X | (3 + 5), 1, 0, 8, 0, 1),
                        new PlacedTile(Cell.FLIP_Y | (3 + 11), 1, 0, 9, -2, 0.25f));
        assertThat(MapFolder.cellsOf(walls.values())).isEqualTo(Map.of("1,0", 1, "2,1", 2));
    }

    @Test
    void aTileThatTheImagesEdgeCutsKeepsItsId() {
        Tileset ground = folder.map(PROJECT).tilesets().get(0);
        ImagePart corner = ground.imageOf(11);
        assertThat(corner).extracting("x", "y").containsExactly(24, 16);
        assertThat(List.of(corner.image().pixel(29, 19), corner.image().pixel(31, 23)))
                .containsExactly(29 << 24 | 19 << 16 | 0xFF, 0);
        assertThat(ground.tiles().get(5).properties()).containsExactly(entry("Solid", true), entry("data", "slippery"));
    }

    @Test
    void anEntityHasItsFields() {
        ObjectData player =
                ((Layer.Objects) folder.map(PROJECT).layers().get(2)).objects().get(0);
        assertThat(player)
                .extracting("iid", "type", "x", "y", "width", "height")
                .containsExactly("p", "Player", 9f, 6f, 6f, 10f);
        assertThat(player.properties())
                .containsExactly(
                        entry("lives", 3),
                        entry("speed", 2.0),
                        entry("armed", false),
                        entry("hair", HandleBits.colorValue(0xFF8000FF)),
                        entry("bag", List.of("Key", false, "Gem")),
                        entry("path", List.of(Map.of("column", 1, "row", 0))),
                        entry("friend", Map.of("entity_iid", "e", "layer_iid", "l", "level_iid", "c")),
                        entry("icon", Map.of("image", "art/editor.png", "x", 8, "y", 0, "width", 8, "height", 8)),
                        entry("tags", List.of("actor")));
    }

    @Test
    void theBackgroundImageIsTheLowestLayer() {
        assertThat(folder.map(PROJECT).layers().get(0))
                .extracting(
                        "settings.offsetX",
                        "settings.offsetY",
                        "image.y",
                        "image.width",
                        "image.height",
                        "scaleX",
                        "scaleY",
                        "repeatsX")
                .containsExactly(1f, 2f, 4, 10, 8, 2f, 3f, false);
        folder.edit(PROJECT, "Cover", "Repeat");
        assertThat(folder.map(PROJECT).layers().get(0))
                .extracting("image.width", "scaleX", "repeatsY")
                .containsExactly(12, 1f, true);
    }

    @Test
    void aDamagedLevelFileCostsOnlyItsLevel() {
        folder.with("world/rooms/cave.ldtkl", "{\n\"identifier\":");
        assertThat(folder.decode(PROJECT).levels())
                .extracting(MapData::name, level -> level.layers().size())
                .containsExactly(tuple("Start", 3), tuple("Caves/Start", 1));
        assertThat(folder.reports)
                .containsExactly(
                        PROJECT + ": it needs world/rooms/cave.ldtkl: line 2: the file ends in the middle of the JSON");
    }

    @Test
    void aFaultInALayerNamesItsLine() {
        folder.edit(PROJECT, "\"f\": 2", "\"f\": 4");
        assertThat(folder.refusal(PROJECT))
                .isEqualTo(PROJECT + ": line 40: \"f\" must be a whole number from 0 to 3, not 4");
    }
}
