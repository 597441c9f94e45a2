package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelMeshBindingsTest extends ReloadingGameTest {
    @Test
    void everyFormOfAListShowsTheSameTriangle() {
        startHeadless("""
                set_active_camera3d(create_camera3d(0, 0, 5, 0, 0, 0, 0, 1, 0, 45))
                local flat, orange = { -9, -9, 0, 9, -9, 0, 0, 9, 0 }, rgba(255, 102, 0)
                local function thrice(value) return { value, value, value } end
                local forms = {
                  { positions = flat, colors = thrice(orange) },
                  { positions = flat, indices = { 3, 2, 1 }, colors = { 1.1, 0.4, 0, 1, 0.4, 0, 1, 0.4, 0 } },
                  { positions = flat, colors = { 255, 102, 0, 255, 255, 102, 0, 255, 255, 102, 0, 255 } },
                  { positions = { { -9, -9, 0 }, { x = 9, y = -9, z = 0 }, require "rille.vec"(0, 9, 0) },
                    indices = { { 1, 2, 3 } }, uvs = thrice { u = 0, v = 1 }, colors = thrice { 1, 0.4, 0, 1 } },
                  { positions = flat, normals = {}, uvs = {}, colors = thrice { r = 255, g = 102, b = 0 } },
                  { positions = flat, colors = thrice { r = 1, g = 0.4, b = 0, a = 0.4 } },
                }
                function draw() draw_model(create_model_mesh(table.remove(forms, 1))) end
                """);
        for (int expected : new int[] {0xFF6600, 0xFF6600, 0xFF6600, 0xFF6600, 0xFF6600, 0x662900}) {
            tick(1);
            assertNear(host.screenshot().rgb(100, 100), expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            create_model_mesh {} | 'positions' to 'create_model_mesh' (a list of numbers expected, got none)
            create_model_mesh { positions = { 1, 2 } } | 3 numbers for each vertex expected, got 2 numbers
            create_model_mesh { positions = { 1, 2, 3 } } | 3 vertices for each triangle expected, got 1; or add indices
            set { positions = { { 1, 2, 3 }, { 1, 2 } } } | 3 numbers expected in item 2, got 2
            set { positions = { 0, 0, 0, 0, 0 / 0, 0, 0, 0, 0 } } | 'positions' to 'set_model_mesh' (item 5 is not a finite number)
            set { normals = { { 0, 0, 0 }, { 0, 1 / 0, 0 } } } | 'normals' to 'set_model_mesh' (item 2 has a number that is not finite)
            set { uvs = { 0, 0, 0, 1e20, 0, 0 } } | 'uvs' to 'set_model_mesh' (vertex 2 has a number beyond the limit of 1e9)
            set { indices = { 1, 0, 2 } } | item 2 is 0, but vertices are counted from 1
            set { indices = { 1, 2, 4 } } | 'indices' to 'set_model_mesh' (item 3 is not one of the 3 vertices)
            set { indices = { 1, 2 } } | 3 for each triangle expected, got 2
            set { colors = { 1, 1, 1, 1 } } | a colour, or 3 or 4 numbers, for each of 3 vertices expected, got 4 numbers
            set { colors = { 1, 0, 0, 0, 1, 0, 0, 0, 300 } } | numbers up to 255 expected, got 300
            set { colors = { COLOR_RED, mesh, COLOR_RED } } | item 2: color expected, got a model handle
            set_model_mesh(create_model_cube(1, 1, 1), {}) | this model was not created as a mesh
            get_terrain_height(mesh, 0, 0) | this model was not created as a terrain
            create_terrain { heights = true } | a path, a texture, a list or a function expected, got boolean
            create_terrain { heights = create_canvas(2, 2) } | a canvas has its pixels only on the graphics card
            create_terrain { heights = {} } | 0 numbers do not fill a grid
            create_terrain { heights = { 1, 2, 3, 4, 5, 6 } } | 6 numbers do not fill a grid
            create_terrain { heights = { { 1, 2 }, { 3 } } } | 2 numbers expected in item 2, got 1
            create_terrain { heights = { 1, 2, 0 / 0, 4 } } | the height in row 2, column 1 is not a number
            create_terrain { heights = function() end, width = 3 } | but returned nil for x = -1.5, z = -1.5
            create_terrain { heights = math.max, columns = 1e5 } | 'columns' to 'create_terrain' (must be from 2 to 2049
            create_terrain { heights = math.max, width = 0 } | 'width' to 'create_terrain' (must be above 0
            """)
    void aMistakeIsNamed(String call, String message) {
        start("""
                local mesh = create_model_mesh { positions = { 0, 0, 0, 1, 0, 0, 0, 1, 0 } }
                local function set(lists) set_model_mesh(mesh, lists) end
                say(pcall(function() %s end))
                """.formatted(call));
        assertThat(said).singleElement().asString().contains(message);
    }

    @Test
    void listsAndFunctionsOfHeightsGoRowByRow() {
        start("""
                for _, options in ipairs {
                  { heights = { { 1, 2, 3 }, { 11, 12, 13 } } },
                  { heights = { 1, 2, 3, 11, 12, 13 }, columns = 3 },
                  { heights = { 0.5, 1, 1.5, 5.5, 6, 6.5 }, rows = 2, height = 2 },
                  { heights = function(x, z) return 7 + x + 10 * z end, columns = 3, rows = 2 },
                } do
                  local land = create_terrain(options)
                  say(get_terrain_height(land, 1, -0.5), get_terrain_height(land, -0.5, 0.25), get_terrain_height(land, 0, 1))
                end
                """);
        assertThat(said).hasSize(4).containsOnly("3 9 nil");
    }

    @Test
    void anEditShowsAtOnceAndAFailedOneIsUndone() {
        String script = """
                local points = { 0, 0, 0, %d, 0, 0, 0, 1, 0 }
                local function build() return create_model_mesh { positions = { 0, 0, 0, %d, 0, 0, 0, 1, 0 } } end
                local function hill() return %d end
                first, second = create_model_mesh { positions = points }, build()
                land = create_terrain { heights = hill, columns = 2 }
                function width(mesh) return (select(4, get_model_bounds(mesh))) end
                """;
        String sizes = "width(first), width(second), get_terrain_height(land, 0, 0)";
        start(script.formatted(1, 2, 3));
        saveMain(script.formatted(4, 2, 3));
        assertThat(ask(sizes)).isEqualTo("4 2 3");
        saveMain(script.formatted(4, 5, 6));
        assertThat(ask(sizes)).isEqualTo("4 5 6");
        saveMain(script.formatted(4, 5, 6) + """
                set_model_mesh(first, { positions = {} })
                set_model_mesh(first, { positions = {} })
                error("no")
                """);
        assertThat(ask(sizes)).isEqualTo("4 5 6");
    }
}
