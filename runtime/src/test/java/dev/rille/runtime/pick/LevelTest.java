package dev.rille.runtime.pick;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.junit.jupiter.api.BeforeEach;

/** Builds a level, and walks a character through it as a game would. */
abstract class LevelTest extends RuntimeTest {
    static final double RADIUS = 0.4;
    static final double HEIGHT = 1.8;
    static final double DT = 1.0 / 60;

    final Shape3d capsule = new Shape3d();
    final Vector3dc at = capsule.position();
    long[] level = {};
    double stepHeight = 0.35;
    double speedY;
    Collisions3d collisions;

    @BeforeEach
    void startWithNoDevices() {
        start();
        collisions = host.services().collisions3d();
    }

    long add(long model, Vector3fc position, Vector3fc rotation, Vector3fc scale) {
        models.setTransform(model, position, rotation, scale);
        level = Arrays.copyOf(level, level.length + 1);
        level[level.length - 1] = model;
        return model;
    }

    long floor() {
        return add(models.createPlane(200, 200), ZERO, ZERO, ONE);
    }

    /** A block across the way along x. */
    long block(double fromX, double toX, double bottom, double top) {
        return add(
                models.createCube(1, 1, 1),
                vec((fromX + toX) / 2, (bottom + top) / 2, 0),
                ZERO,
                vec(toX - fromX, top - bottom, 100));
    }

    /** A plane through the origin that rises along x. */
    long ramp(double degrees) {
        return add(models.createPlane(100, 100), ZERO, vec(0, 0, degrees), ONE);
    }

    /** A mesh of square cells around the origin. */
    long grid(int cells, double cellSize, DoubleBinaryOperator height) {
        StringBuilder obj = new StringBuilder();
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                double x = (column - cells / 2.0) * cellSize;
                double z = (row - cells / 2.0) * cellSize;
                obj.append("v " + x + " " + height.applyAsDouble(x, z) + " " + z + "\n");
                if (row > 0 && column > 0) {
                    obj.append("f -2 -1 " + (-cells - 2) + " " + (-cells - 3) + "\n");
                }
            }
        }
        write("grid" + level.length + ".obj", obj.toString());
        return models.create("grid" + level.length + ".obj");
    }

    void put(double x, double y, double z) {
        capsule.setCapsule(x, y, z, RADIUS, HEIGHT);
        speedY = 0;
    }

    CapsuleMove move(double x, double y, double z) {
        return collisions.moveCapsule(capsule, level, new Vector3d(x, y, z), stepHeight, 45);
    }

    /** One fixed step, with gravity. */
    CapsuleMove step(double speedX, double speedZ) {
        speedY -= 20 * DT;
        CapsuleMove move = move(speedX * DT, speedY * DT, speedZ * DT);
        speedY = move.isGrounded() || move.ceiling() != 0 ? 0 : speedY;
        return move;
    }

    /** Returns in how many of the steps it was in the air. */
    int walk(int steps, double speedX, double speedZ) {
        int airborne = 0;
        for (int i = 0; i < steps; i++) {
            airborne += step(speedX, speedZ).isGrounded() ? 0 : 1;
        }
        return airborne;
    }

    void assertAt(double x, double y, double z) {
        assertThat(at.distance(x, y, z))
                .as("%s, %s, %s", at.x(), at.y(), at.z())
                .isLessThan(2e-3);
    }
}
