package dev.rille.examples;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.GltfWriter;

/** A game that sees 50 pixels to the unit along -z, with the origin at 100, 100. */
abstract class ModelTest extends GameTest {
    /** The square from 0, 0 to 1, 1, as a strip. */
    static final String SQUARE = "'mode': 5, 'attributes': {'POSITION': @VEC3(0 0 0  1 0 0  0 1 0  1 1 0)";

    static final String SETUP = """
            set_camera3d(CAMERA3D_DEFAULT, 0, 0, 10, 0, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC)
            local m = load_model("model")
            local function round(...) local t = { ... } for i, n in ipairs(t) do t[i] = math.floor(n * 100 + 0.5) end return table.unpack(t) end
            """.replace('\n', ' ');

    void gltf(String body) {
        write("model", GltfWriter.write(body));
    }

    /** A model of one square with more attributes, a material, and more of the file. */
    void square(String attributes, String material, String rest) {
        gltf("'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{'material': 0, " + SQUARE + attributes
                + "}}]}], 'materials': [{" + material + "}]" + rest);
    }

    Screenshot drawModel() {
        return draw(SETUP + "draw_model(m)");
    }

    static java.awt.Rectangle box(int x, int y, int width, int height) {
        return new java.awt.Rectangle(x, y, width, height);
    }
}
