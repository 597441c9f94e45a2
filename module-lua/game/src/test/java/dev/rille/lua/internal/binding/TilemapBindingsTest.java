package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilemapBindingsTest extends GameTest {
    private static final String MAP = """
            <map orientation="orthogonal" width="2" height="1" tilewidth="1" tileheight="1" backgroundcolor="#102030">
             <properties><property name="gravity" type="float" value="9.5"/></properties>
             <tileset firstgid="1" name="dots" tilewidth="1" tileheight="1"><image source="dots.png"/>
              <tile id="1" type="coin">
               <properties><property name="worth" type="int" value="5"/><property name="rare" type="bool" value="true"/></properties>
               <objectgroup><object x="0.25" y="0" width="0.5" height="1"/></objectgroup>
              </tile>
             </tileset>
             <group name="house">
              <layer name="floor" width="2" height="1" opacity="0.5"><data encoding="csv">2147483650,0</data></layer>
              <objectgroup name="things">
               <object id="7" name="prize" gid="2" x="10" y="30" width="8" height="6">
                <properties><property name="worth" type="int" value="50"/></properties>
               </object>
               <object id="8" x="5" y="5" rotation="90"><polyline points="0,0 10,0"/></object>
              </objectgroup>
             </group>
            </map>""";

    private void play(String statements) {
        write("dots.png", Fixtures.quadrants());
        write("map.tmx", MAP);
        start("local map = load_tilemap('map.tmx')\n" + statements);
    }

    @Test
    void tablesDescribeTheMapAndItsLayers() {
        play("""
                local info = get_tilemap_info(map)
                say(info.columns, info.orientation, info.properties.gravity, info.background == rgba(16, 32, 48))
                for _, layer in ipairs(get_tilemap_layers(map)) do say(layer.index, layer.path, layer.kind, layer.opacity) end
                set_tilemap_layer_visible(map, "house/floor", false)
                say(get_tilemap_layer(map, "floor").visible, get_tilemap_size(map))""");
        assertThat(said)
                .containsExactly(
                        "2 orthogonal 9.5 true",
                        "0 house group 1",
                        "1 house/floor tiles 0.5",
                        "2 house/things objects 1",
                        "false 2 1");
    }

    @Test
    void anObjectHasItsTopLeftAndWhatItsTileSays() {
        play("""
                local prize = find_tilemap_object(map, "prize")
                say(prize.x, prize.y, prize.type, prize.layer, prize.shape, prize.properties.worth, prize.properties.rare)
                say(table.unpack(find_tilemap_object(map, 8).points))
                say(#get_tilemap_objects(map), #get_tilemap_objects(map, "house"), #get_tilemap_objects(map, "floor"))
                local coin = get_tile_info(map, prize.tile)
                say(coin.tileset, coin.id, coin.properties.worth, coin.shapes[1].x)
                say(find_tilemap_object(map, "ghost") == nil, find_tilemap_object(map, "") == nil, get_tile_info(map, 0) == nil)""");
        assertThat(said)
                .containsExactly(
                        "10 24 coin things tile 50 true", "0 0 10 0", "2 2 0", "dots 1 5 0.25", "true true true");
    }

    @Test
    void aTileIsCopiedWithItsFlips() {
        play("""
                set_tile(map, "floor", 1, 0, get_tile(map, "floor", 0, 0))
                local tile, flips = get_tile(map, 1, 1, 0)
                say(tile, flips == TILE_FLIP_X, get_tile(map, "floor", -1, 99))""");
        assertThat(said).containsExactly("2 true 0 0");
    }

    @Test
    void aMapThatIsMadeInCodeIsDrawn() {
        write("dots.png", Fixtures.quadrants());
        Screenshot picture = draw("""
                local map = create_tilemap(load_texture("dots.png"), 1, 1, { columns = 9, rows = 9, layers = { "a", "b" } })
                set_tiles(map, "b", { { 4, 3 }, { 0, 1 } }, 5, 6)
                draw_tilemap(map, 10, 20)
                draw_tile(map, 2, 15, 27)""");
        assertThat(new int[] {picture.rgb(15, 26), picture.rgb(16, 26), picture.rgb(15, 27), picture.rgb(16, 27)})
                .containsExactly(0xFFFFFF, 0x0000FF, 0x00FF00, 0xFF0000);
    }

    @Test
    void aMapIsAnObjectThatLoadsInTheBackground() {
        play("""
                require("rille.tilemap").load("map.tmx", function(level)
                  say(level.handle == map, level:find_object("prize").id, level:size())
                end)""");
        tick(2);
        assertThat(said).containsExactly("true 7 2 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            get_tile, map, 'flor', 0, 0                 | no layer 'flor'; its layers are house, house/floor, house/things
            get_tile, map, 3, 0, 0                      | 3 layers, counted from 0
            get_tile, map, 'things', 0, 0               | 'things' is not a tile layer
            get_cell_value, map, 'floor', 0, 0          | 'floor' is not an IntGrid layer
            set_tile, map, 'floor', 2, 0, 1             | the cell 2, 0 is outside the map, which has 2 columns and 1 rows
            set_tile, map, 'floor', 0, 0, -1            | must be from 0 to
            set_tile, map, 'floor', 0, 0, 5             | no tileset of the map has the tile 5
            draw_tile, map, 5, 0, 0                     | no tileset of the map has the tile 5
            set_tile, map, 'floor', 0, 0, 1, 16         | must be from 0 to 15
            set_tiles, map, 'floor', { 1, 2 }           | item 1 is not a list of tiles
            create_tilemap, dots, 1, 1, { rows = 3 }    | both columns and rows
            create_tilemap, dots, 0, 1                  | tile_width
            """)
    void aMistakeIsNamed(String call, String message) {
        play("local dots = load_texture('dots.png') say(select(2, pcall(" + call + ")))");
        assertThat(said).singleElement().asString().contains(message);
    }

    @Test
    void theFilterCanBeRead() {
        play("""
                say(get_tilemap_filter(map) == TEXTURE_FILTER_POINT)
                set_tilemap_filter(map, TEXTURE_FILTER_BILINEAR)
                say(get_tilemap_filter(map) == TEXTURE_FILTER_BILINEAR)""");
        assertThat(said).containsExactly("true", "true");
    }

    @Test
    void anyTileIsAcceptedWhileTheTextureIsMissing() {
        start("""
                local map = create_tilemap(load_texture("missing.png"), 16, 16)
                set_tile(map, "tiles", 0, 0, 5000)
                say((get_tile(map, "tiles", 0, 0)))""");
        assertThat(said).containsExactly("5000");
    }
}
