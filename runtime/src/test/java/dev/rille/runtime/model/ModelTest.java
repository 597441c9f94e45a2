package dev.rille.runtime.model;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.GltfWriter;

/** Loads the file {@code model}, and looks at it from the front. */
abstract class ModelTest extends RuntimeTest {
    /** The square from 0, 0 to 1, 1, as a strip. */
    static final String SQUARE = "'mode': 5, 'attributes': {'POSITION': @VEC3(0 0 0  1 0 0  0 1 0  1 1 0)";

    long model;

    void gltf(String body) {
        write("model", GltfWriter.write(body));
    }

    /** A model of one square with more attributes, a material, and more of the file. */
    void square(String attributes, String material, String rest) {
        gltf("'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{'material': 0, " + SQUARE + attributes
                + "}}]}], 'materials': [{" + material + "}]" + rest);
    }

    void load() {
        start();
        lookFromTheFront();
        model = models.load("model");
    }

    void loadHeadless() {
        TestHosts.needGraphics();
        config.devices(Devices.HEADLESS);
        load();
    }

    Screenshot drawModel() {
        loadHeadless();
        models.draw(model, PLAIN);
        return drawn();
    }

    static java.awt.Rectangle box(int x, int y, int width, int height) {
        return new java.awt.Rectangle(x, y, width, height);
    }
}
