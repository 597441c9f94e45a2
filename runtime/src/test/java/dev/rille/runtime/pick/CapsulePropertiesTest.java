package dev.rille.runtime.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapsulePropertiesTest extends LevelTest {
    private static double spread(Random random, double reach) {
        return (2 * random.nextDouble() - 1) * reach;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aRandomWalkNeverLeavesAClosedRoomNorEntersAnything(int seed) {
        Random random = new Random(seed);
        double far = seed % 2 == 0 ? 0 : 1e6;
        // Six leaning sheets close the room. Each is 5 from its middle.
        Vector3d[] outwards = new Vector3d[6];
        for (int i = 0; i < 6; i++) {
            double tilt = (i < 4 ? 90 : 180 * i) + spread(random, 25);
            double turn = 90 * i + spread(random, 20);
            Vector3d out = new Vector3d(0, 1, 0).rotateX(Math.toRadians(tilt)).rotateY(Math.toRadians(turn));
            add(models.createPlane(99, 99), vec(far + 5 * out.x, 5 * out.y, 5 * out.z), vec(tilt, turn, 0), ONE);
            outwards[i] = out;
        }
        for (int i = 0; i < 12; i++) {
            long[] kinds = {models.createCube(1, 1, 1), models.createCylinder(0.5f, 1), models.createPlane(1, 1)};
            add(
                    kinds[i % 3],
                    vec(far + spread(random, 5), -4 + spread(random, 1.5), spread(random, 5)),
                    vec(spread(random, 180), spread(random, 180), spread(random, 180)),
                    vec(spread(random, 3), spread(random, 2), spread(random, 2)));
        }
        put(far, 0, 0);
        double travelled = 0;
        for (int turn = 0; turn < 100; turn++) {
            double speed = Math.pow(10, random.nextInt(10) == 0 ? 4 : spread(random, 1) + 0.5);
            double x = spread(random, speed);
            double z = spread(random, speed);
            speedY = random.nextInt(4) == 0 ? spread(random, 2 * speed) : 0;
            for (int i = 0; i < (speed > 100 ? 1 : 15); i++) {
                Vector3d before = new Vector3d(at);
                step(x, z);
                travelled += at.distance(before);
                assertThat(collisions.findOverlap(capsule, level))
                        .as("turn %d", turn)
                        .isZero();
            }
            for (Vector3d out : outwards) {
                assertThat(out.dot(at.x() - far, at.y() + HEIGHT / 2, at.z())).isLessThan(5);
            }
        }
        assertThat(travelled).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e3, 1e6})
    void aWalkOverFinelyDividedHillsKeepsItsSpeed(double far) {
        Random random = new Random(1);
        add(
                grid(60, 0.1, (x, z) -> 0.3 * Math.sin(2 * x) * Math.cos(z)),
                vec(far, far, far),
                vec(0, 30, 0),
                vec(-2, 2, 3));
        put(far, far + 1, far);
        walk(60, 0, 0);
        for (int i = 0; i < 40; i++) {
            double x = far + spread(random, 3);
            double z = far + spread(random, 3);
            assertThat(walk(30, 2 * (x - at.x()), 2 * (z - at.z()))).isZero();
            assertThat(Math.hypot(x - at.x(), z - at.z())).isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void seamsBetweenModelsAreNotFelt(int seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 40; i++) {
            add(models.createCube(1, 1, 1), vec(i, -0.5, 0), vec(90 * random.nextInt(4), 90 * i, 0), ONE);
            add(models.createCube(1, 1, 1), vec(i, 0.5, 1), vec(0, 90 * i, 90 * random.nextInt(4)), ONE);
        }
        put(0, 0, 0);
        while (at.x() < 38) {
            double speed = 10 * random.nextDouble();
            double expected = at.x() + speed * DT;
            assertThat(step(speed, Math.pow(10, spread(random, 2) - 1)).isGrounded())
                    .isTrue();
            assertThat(at.x()).isCloseTo(expected, within(1e-5));
            assertThat(at.y()).isCloseTo(0, within(1e-5));
        }
    }
}
