package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CapsulesTest extends PhysicsSceneTest {
    private long capsule(float x, float y, float width, float height) {
        return bodies.createCapsule(x, y, width, height, 1);
    }

    @Test
    void itsMassAndInertiaAreThoseOfItsPixels() {
        double area = 0;
        double inertia = 0;
        for (double x = 0.05; x < 10; x += 0.1) {
            for (double y = 0.05; y < 30; y += 0.1) {
                double covered = Math.hypot(x, Math.max(0, y - 20)) < 10 ? 4 * 0.01 : 0;
                area += covered;
                inertia += covered * (x * x + y * y);
            }
        }
        for (long capsule : new long[] {capsule(0, 0, 20, 60), capsule(0, 0, 60, 20)}) {
            assertAbout(bodies.mass(capsule), area, area / 1000);
            assertAbout(bodies.inertia(capsule), inertia, inertia / 500);
            assertThat(bodies.radius(capsule)).isEqualTo(10);
        }
    }

    @Test
    void raysMeetItsSidesAndItsRoundEnds() {
        capsule(0, 0, 20, 60);
        assertAbout(physics.raycast(-50, 0, 50, 0, 1).orElseThrow().x(), -10, 0.01);
        assertAbout(physics.raycast(6, 50, 6, 0, 1).orElseThrow().y(), 28, 0.01);
        assertThat(physics.bodiesIn(9.9f, 0, 0, 0, 1)).hasSize(1);
        assertThat(physics.bodiesIn(9, 29, 0, 0, 1)).isEmpty();
    }

    @Test
    void itStandsOnItsEndAndLiesOnItsSide() {
        block(-200, 100, 400, 20);
        long standing = upright(capsule(0, 0, 20, 60));
        long lying = capsule(100, 0, 60, 20);
        step(90);
        assertAbout(position(standing).y, 70, 0.5);
        assertAbout(position(lying).y, 90, 0.5);
        assertThat(bodies.isGrounded(standing)).isTrue();
    }

    @Test
    void itsMiddleDoesNotCatchOnALedgeThatItsEndHasPassed() {
        bodies.setFriction(block(0, 100, 100, 400), 0, 0);
        long hero = upright(capsule(-9, 70, 20, 60));
        for (int i = 0; i < 50; i++) {
            bodies.setVelocity(hero, 10, velocity(hero).y);
            step(1);
        }
        assertThat(position(hero).y).isGreaterThan(350);
    }

    @Test
    void aHeapOfThemIsNoOverload() {
        bodies.createChain(new float[] {0, -3000, 0, 0, 1000, 0, 1000, -3000}, false);
        for (int i = 0; i < 1500; i++) {
            capsule(10 + i % 90 * 11, -8 - i / 90 * 16, 10, 15);
        }
        step(5);
        assertThat(logged).isEmpty();
    }
}
