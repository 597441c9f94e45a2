package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class IterationsTest extends PhysicsSceneTest {
    private float stretchOfARope(int iterations) {
        physics.reset();
        physics.setIterations(iterations, iterations);
        long link = 0;
        for (int i = 0; i < 10; i++) {
            long next = bodies.createCircle(0, 20 * i + 10, 5, i == 9 ? 50 : 1);
            joints.createRevolute(next, link, 0, 20 * i);
            link = next;
        }
        step(10);
        return position(link).y - 190;
    }

    @Test
    void moreIterationsStiffenARope() {
        assertThat(stretchOfARope(200)).isLessThan(stretchOfARope(1) / 10);
    }

    @Test
    void aRefusedCallChangesNothing() {
        assertThatThrownBy(() -> physics.setIterations(20, 0)).hasMessageContaining("position");
        assertThat(physics.velocityIterations()).isEqualTo(8);
    }
}
