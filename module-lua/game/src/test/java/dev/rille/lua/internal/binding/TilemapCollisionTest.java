package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilemapCollisionTest extends GameTest {
    private static final String LEVEL = """
            {"jsonVersion": "1.5.3", "defs": {"tilesets": [], "entities": [],
              "layers": [{"uid": 1, "identifier": "Walls", "type": "IntGrid"}, {"uid": 2, "identifier": "Things", "type": "Entities"}]},
             "levels": [{"identifier": "Cave", "pxWid": 40, "pxHei": 10, "layerInstances": [
               {"__identifier": "Things", "__type": "Entities", "__cWid": 4, "__cHei": 1, "__gridSize": 10, "layerDefUid": 2,
                "entityInstances": [{"__identifier": "Door", "px": [20, 10], "__pivot": [0.5, 1], "width": 8, "height": 6}]},
               {"__identifier": "Walls", "__type": "IntGrid", "__cWid": 4, "__cHei": 1, "__gridSize": 10, "layerDefUid": 1,
                "intGridCsv": [0, 7, 0, 2]}]}]}""";
    private static final String COLUMNS = """
            local function columns(layer, ...)
              local world, found = create_box_world(), {}
              for _, solid in ipairs { ... } do add_tilemap_boxes(world, map, layer, solid) end
              for i, hit in ipairs(raycast_boxes(world, -5, 5, 99, 5)) do found[i] = hit.item.column .. ":" .. hit.item.value end
              return "[" .. table.concat(found, " ") .. "]"
            end
            """;

    private void play(String objects, String statements) {
        write("dots.png", Fixtures.quadrants());
        write("map.tmx", """
                <map orientation="orthogonal" width="4" height="1" tilewidth="10" tileheight="10">
                <tileset firstgid="1" name="dots" tilewidth="1" tileheight="1"><image source="dots.png"/>
                <tile id="1" type="ice"/><tile id="2"><properties><property name="hard" type="bool" value="true"/></properties></tile>
                </tileset>
                <layer name="walls" width="4" height="1"><data encoding="csv">1,2,3,0</data></layer>
                <objectgroup>%s</objectgroup></map>""".formatted(objects));
        start("local map = load_tilemap('map.tmx')\n" + COLUMNS + statements);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            width='40' height='20'>                         | 138 | 118 | 220 | 220
            width='40' height='20' rotation='90'>           | 85  | 135 | 120 | 110
            width='40' height='20'><ellipse/>               | 138 | 110 | 104 | 101
            width='60' height='20'><capsule/>               | 110 | 101 | 101 | 101
            width='20' height='60'><capsule/>               | 101 | 150 | 119 | 159
            ><point/>                                       | 100 | 100 | 101 | 100
            >                                               | 100 | 100 | 101 | 100
            gid='1' width='40' height='20'>                 | 120 | 85  | 120 | 110
            gid='1' width='40' height='20' rotation='90'>   | 110 | 135 | 120 | 85
            ><polygon points='0,0 40,0 0,40'/>              | 110 | 110 | 130 | 130
            ><polygon points='0,0 40,0 10,10 0,40'/>        | 105 | 105 | 115 | 115
            rotation='90'><polyline points='0,0 40,0 40,40'/> | 80 | 140 | 90 | 130
            """)
    void everyObjectIsAShapeThatMovesWithItsPosition(String rest, int inX, int inY, int outX, int outY) {
        play("<object name='it' x='100' y='100' " + rest + "</object>", """
                local it, inside, outside = find_tilemap_object(map, "it"), { x = %d, y = %d, r = 0.1 }, { x = %d, y = %d, r = 0.1 }
                say(check_collision(it, inside), check_collision(outside, it))
                it.x, inside.x = it.x + 500, inside.x + 500
                say(check_collision(it, inside))""".formatted(inX, inY, outX, outY));
        assertThat(said).containsExactly("true false", "true");
    }

    @Test
    void boxesAreChosenByTileTypeAndProperty() {
        play("", """
                say(columns("walls", {}), columns("walls", { tiles = { 1 } }), columns("walls", { type = "ice" }))
                say(columns("walls", { property = "hard" }), columns("walls", { type = "ice" }, { tiles = { 1 } }, { type = "ice" }))""");
        assertThat(said).containsExactly("[0:0 1:0 2:0] [0:0] [1:0]", "[2:0] [0:0 1:0]");
        assertThat(logged).noneMatch(line -> line.contains("no tile"));
    }

    @Test
    void aNameThatNothingHasIsReported() {
        play("", "columns('walls', { type = 'icy' }) create_body_tilemap(map, 'walls', { property = 'herd' })");
        assertThat(logged)
                .anyMatch(line -> line.contains("no tile or object has the type 'icy'"))
                .anyMatch(line -> line.contains("no tile or object has the property 'herd'"));
    }

    @Test
    void anIntGridGivesBoxesAndAnEntityIsAShape() {
        write("world.ldtk", LEVEL);
        start("local map = load_tilemap('world.ldtk')\n" + COLUMNS + """
                say(columns("Walls", {}), columns("Walls", { values = { 2 } }))
                set_cell_value(map, "Walls", 0, 0, 2)
                say(columns("Walls", { values = { 2 } }))
                local door = find_tilemap_object(map, "Door")
                say(check_collision(door, { x = 17, y = 5 }), check_collision(door, { x = 25, y = 5 }))""");
        assertThat(said).containsExactly("[1:7 3:2] [3:2]", "[0:2 3:2]", "true false");
    }

    @Test
    void aReplayMovesBoxesTheSameWay() {
        play("", """
                local world, x = create_box_world(), 50
                add_tilemap_boxes(world, map, "walls")
                add_box(world, "hero", x, 0, 5, 5)
                function update()
                  local hits
                  x, _, hits = move_box(world, "hero", x - 15, 0)
                  if hits[1] then set_tile(map, "walls", hits[1].other.column, 0, 0) end
                  say(x)
                end""");
        tick(4);
        assertThat(said).containsExactly("35", "30", "20", "10");
        said.clear();
        host.services().restarts().replay(0);
        tickUntil(() -> said.size() >= 4);
        assertThat(said).startsWith("35", "30", "20", "10");
    }
}
