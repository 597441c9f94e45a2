package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whether a body is grounded between being put somewhere and the next step. */
class GroundAfterMovingTest extends PhysicsSceneTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, false, in the air",
        "50, 90, true, further along the floor",
        "300, 90, true, on a chain",
        "500, 90, true, on a one-way platform",
        "500, 99, false, deep in a one-way platform",
        "700, 90, false, on a sensor",
        "900, 90, false, on another layer",
        "-110.5, 110, false, against a wall",
        "0, 130, false, under a ceiling"
    })
    void theNewPlaceCounts(float x, float y, boolean grounded, String where) {
        block(-100, 100, 200, 20);
        bodies.createChain(new float[] {200, 100, 300, 100, 400, 100}, false);
        bodies.setOneWay(block(450, 100, 100, 20), true);
        sensor(block(650, 100, 100, 20));
        bodies.setLayers(block(850, 100, 100, 20), 1, 2);
        long box = rectangle(-50, 90, 20, 20);
        long ball = circle(-80, 90, 10);
        step(30);
        for (long body : new long[] {box, ball}) {
            assertThat(bodies.isGrounded(body)).isTrue();
            bodies.setPosition(body, x, y);
            assertThat(bodies.isGrounded(body)).as(where).isEqualTo(grounded);
            bodies.setPosition(body, 0, -500);
        }
    }

    @Test
    void movingTheFloorAwayCountsToo() {
        long floor = block(-100, 100, 200, 20);
        long box = rectangle(0, 90, 20, 20);
        step(30);
        bodies.setPosition(floor, 20, 110);
        assertThat(bodies.isGrounded(box)).isTrue();
        bodies.setPosition(floor, 500, 110);
        assertThat(bodies.isGrounded(box)).isFalse();
    }
}
