package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.physics.internal.PhysicsWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PhysicsTest {
    private final HandleRegistry handles = new HandleRegistry();
    private final PhysicsWorld physics = new PhysicsWorld(handles, null);

    @AfterEach
    @net.jqwik.api.lifecycle.AfterTry
    void close() {
        handles.close();
        physics.close();
    }

    private void run(int steps) {
        for (int i = 0; i < steps; i++) {
            physics.step(1.0 / 60);
        }
    }

    @Test
    void aBodyFallsByHalfGTSquared() {
        long ball = physics.createCircle(10, 0, 5, 1);
        run(60);
        assertThat(physics.velocity(ball, new Vector2f()).y).isCloseTo(981, within(0.1f));
        // Stepping adds half a step's worth of the final speed.
        assertThat(physics.position(ball, new Vector2f()).y).isCloseTo(981 / 2f + 981 / 120f, within(0.1f));
    }

    @Test
    void aBoxComesToRestOnTheFloor() {
        physics.setType(physics.createRectangle(0, 210, 400, 20, 1), BodyType.STATIC);
        long box = physics.createRectangle(0, 0, 30, 20, 2);
        run(180);
        assertThat(physics.position(box, new Vector2f()).y).isCloseTo(190, within(1f));
        assertThat(physics.mass(box)).isCloseTo(30 * 20 * 2, within(0.01f));
    }

    @Property(seed = "3", tries = 300)
    void noValueReachesANativeAssertion(@ForAll long seed) {
        float[] values = {0, -1, 0.5f, 1, 3, 40, 1e6f, -1e6f, 1e-6f, 1e-30f, 1e30f, Float.NaN, Float.POSITIVE_INFINITY};
        Random random = new Random(seed);
        Supplier<Float> any = () -> values[random.nextInt(values.length)];
        List<Long> bodies = new ArrayList<>(List.of(physics.createCircle(0, 0, 1, 1)));
        for (int call = 0; call < 150; call++) {
            long body = bodies.get(random.nextInt(bodies.size()));
            try {
                switch (random.nextInt(9)) {
                    case 0 -> bodies.add(physics.createCircle(any.get(), any.get(), any.get(), any.get()));
                    case 1 ->
                        bodies.add(physics.createRectangle(any.get(), any.get(), any.get(), any.get(), any.get()));
                    case 2 -> physics.setPosition(body, any.get(), any.get());
                    case 3 -> physics.setVelocity(body, any.get(), any.get());
                    case 4 -> physics.setRotation(body, any.get());
                    case 5 -> physics.setRestitution(body, any.get());
                    case 6 -> physics.setGravity(any.get(), any.get());
                    case 7 -> physics.setType(body, BodyType.values()[random.nextInt(3)]);
                    default -> run(3);
                }
            } catch (ArgumentException e) {
                assertThat(e.reason()).startsWith("must be from");
            }
            assertThat(physics.position(body, new Vector2f()).isFinite()).isTrue();
        }
    }
}
