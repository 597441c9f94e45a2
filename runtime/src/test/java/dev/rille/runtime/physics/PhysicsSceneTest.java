package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.testing.RuntimeTest;
import org.joml.Vector2f;
import org.junit.jupiter.api.BeforeEach;

/** Builds scenes and steps them by hand. */
abstract class PhysicsSceneTest extends RuntimeTest {
    @BeforeEach
    void startHost() {
        start();
    }

    /** Starts anew, after a change to the host's settings. */
    void restart() {
        host.close();
        start();
    }

    void step(int steps) {
        for (int i = 0; i < steps; i++) {
            physics.step();
        }
    }

    void weightless() {
        physics.setGravity(0, 0);
    }

    long rectangle(float x, float y, float width, float height) {
        return bodies.createRectangle(x, y, width, height, 1);
    }

    long circle(float x, float y, float radius) {
        return bodies.createCircle(x, y, radius, 1);
    }

    long polygon(float... points) {
        return bodies.createPolygon(points, 1);
    }

    long fixed(long body) {
        bodies.setType(body, BodyType.STATIC);
        return body;
    }

    long upright(long body) {
        bodies.setFixedRotation(body, true);
        return body;
    }

    long sensor(long body) {
        bodies.setSensor(body, true);
        return body;
    }

    /** A static rectangle, by its top left corner. */
    long block(float x, float y, float width, float height) {
        return fixed(rectangle(x + width / 2, y + height / 2, width, height));
    }

    Vector2f position(long body) {
        return bodies.position(body, new Vector2f());
    }

    Vector2f velocity(long body) {
        return bodies.velocity(body, new Vector2f());
    }

    static void assertAbout(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance));
    }
}
