package dev.rille.runtime.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LdtkLevelTest extends TilemapTest {
    /** A red tile under a half clear white one, and a green one that is moved out of its cell. */
    private static final String PROJECT = """
            {"jsonVersion": "1.5.3", "defs": {
              "layers": [{"uid": 1, "identifier": "Walls", "type": "IntGrid"}],
              "tilesets": [{"uid": 2, "identifier": "Plain", "relPath": "plain.png", "pxWid": 40, "pxHei": 10, "tileGridSize": 10}]},
             "levels": [
              {"identifier": "Empty", "pxWid": 10, "pxHei": 10, "layerInstances": []},
              {"identifier": "Cave", "worldX": 300, "worldY": 50, "pxWid": 35, "pxHei": 10, "layerInstances": [
                {"__identifier": "Walls", "__type": "IntGrid", "__cWid": 4, "__cHei": 1, "__gridSize": 10, "layerDefUid": 1,
                 "__tilesetDefUid": 2, "intGridCsv": [7, 0, 0, 0], "autoLayerTiles": [
                  {"px": [0, 0], "src": [0, 0], "t": 0}, {"px": [0, 0], "src": [30, 0], "t": 3, "a": 0.5},
                  {"px": [23, 0], "src": [10, 0], "t": 1}]}]}]}""";

    @BeforeEach
    void open() {
        write("plain.png", sheet(COLORS));
        write("world.ldtk", PROJECT);
        startHeadless();
    }

    @Test
    void stackedTilesAreDrawnInOrderUntilTheirCellIsSet() {
        long map = tilemaps().load("world.ldtk", "Cave");
        assertThat(logged).isEmpty();
        assertNear(drawnRow(map)[0], 0xF2949B);
        assertThat(host.screenshot().rgb(32, 5)).isEqualTo(GREEN);
        assertThat(firstRow(map)).containsExactly(4, 0, 2, 0);
        tilemaps().setTile(map, 0, 0, 0, 0, 0);
        tilemaps().setTile(map, 0, 1, 0, 3, 0);
        assertThat(drawnRow(map)).containsExactly(BLACK, BLUE, GREEN, BLACK);
    }

    @Test
    void aTileThatIsLargerThanItsCellStartsAtItsTopLeft() {
        write("world.ldtk", PROJECT.replace("\"__gridSize\": 10", "\"__gridSize\": 5"));
        tilemaps().draw(tilemaps().load("world.ldtk", "Cave"), 0, 20, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new java.awt.Rectangle(0, 20, 33, 10));
    }

    @Test
    void aLevelHasItsSizeItsPlaceAndItsNumbers() {
        long map = tilemaps().load("world.ldtk", "Cave");
        assertThat(tilemaps().width(map)).isEqualTo(35);
        assertThat(tilemaps().info(map).worldX()).isEqualTo(300);
        assertThat(tilemaps().info(map).levels()).containsExactly("Empty", "Cave");
        tilemaps().setValue(map, 0, 1, 0, 9);
        assertThat(IntStream.range(0, 3).map(column -> tilemaps().value(map, 0, column, 0)))
                .containsExactly(7, 9, 0);
        assertThat(tilemaps().info(tilemaps().load("world.ldtk")).name()).isEqualTo("Empty");
    }

    @Test
    void aLevelThatIsMissingGivesAStandInAndListsTheOthers() {
        assertThat(handles.isValidStrict(tilemaps().load("world.ldtk", "Cove"))).isFalse();
        assertThat(logged)
                .singleElement()
                .asString()
                .contains("world.ldtk", "no level 'Cove'; its levels are Empty, Cave");
    }
}
