package dev.rille.runtime.light;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A scene with no ambient light, and ways to find its points in the picture. */
abstract class LitSceneTest extends RuntimeTest {
    Lights lights;

    void open() {
        startHeadless();
        lights = host.services().lights();
        lighting.setAmbient(0);
    }

    /** Shows 50 pixels to the unit, with the origin at 100, 100, x to the right and z downwards. */
    void lookFromAbove() {
        cameras.set(Cameras.DEFAULT, vec(0, 10, 0), ZERO, vec(0, 0, -1), 4, Projection.ORTHOGRAPHIC);
    }

    void look(Vector3fc from, Vector3fc at, double fovy, Projection projection) {
        cameras.set(Cameras.DEFAULT, from, at, UP, (float) fovy, projection);
    }

    /** Its top is at a height of 0. */
    void drawGround(float width) {
        shapes.drawCube(0, -width / 200, 0, width, width / 100, width, PLAIN);
    }

    int redAt(Screenshot picture, Vector3fc point) {
        Vector3f seen = cameras.worldToScreen(Cameras.DEFAULT, point, new Vector3f());
        return picture.rgb((int) seen.x, (int) seen.y) >> 16;
    }

    /** The point of the ground in the middle of a pixel. */
    Vector3f groundAt(int x, int y) {
        Vector3f origin = new Vector3f();
        Vector3f direction = new Vector3f();
        cameras.screenToRay(Cameras.DEFAULT, x + 0.5f, y + 0.5f, origin, direction);
        return origin.fma(-origin.y / direction.y, direction);
    }

    static int[] pixels(Screenshot picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(at -> picture.rgb(at % picture.width(), at / picture.width()))
                .toArray();
    }

    /** The most by which the red of a pixel differs. */
    static int difference(Screenshot one, Screenshot other) {
        int[] first = pixels(one);
        int[] second = pixels(other);
        return IntStream.range(0, first.length)
                .map(at -> Math.abs((first[at] >> 16) - (second[at] >> 16)))
                .max()
                .orElseThrow();
    }
}
