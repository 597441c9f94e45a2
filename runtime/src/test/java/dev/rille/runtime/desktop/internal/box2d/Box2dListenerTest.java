package dev.rille.runtime.desktop.internal.box2d;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.ContactListener;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import org.joml.Vector2f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fails if a new version of gdx-box2d lays its world out in another way than {@link CallbackSwitch} expects. */
class Box2dListenerTest {
    private static final class Recorder implements ContactListener<String> {
        final StringBuilder calls = new StringBuilder();
        boolean wantsPreSolve;
        boolean wantsPostSolve;

        @Override
        public void beginContact(Contact<String> contact) {
            calls.append('b');
        }

        @Override
        public void endContact(Contact<String> contact) {
            calls.append('e');
        }

        @Override
        public void preSolve(Contact<String> contact) {
            calls.append('<');
        }

        @Override
        public void postSolve(Contact<String> contact) {
            calls.append('>');
        }

        @Override
        public boolean wantsPreSolve() {
            return wantsPreSolve;
        }

        @Override
        public boolean wantsPostSolve() {
            return wantsPostSolve;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, b<b<b<>>> <<<>>> eee",
        "true, false, b<b<b< <<< eee",
        "false, true, bbb>>> <>>> eee",
        "false, false, bbb < eee"
    })
    void unwantedCallsAreLeftOutAfterTheFirstOfEachStep(boolean preSolve, boolean postSolve, String expected) {
        Recorder recorder = new Recorder();
        recorder.wantsPreSolve = preSolve;
        recorder.wantsPostSolve = postSolve;
        try (SolverWorld<String> world = Box2dWorld.create(recorder, (first, second) -> true)) {
            SolverBody<String> floor = world.newBody(new Vector2f(), false);
            floor.setType(BodyType.STATIC);
            floor.addBox(0, 0, 10, 1, 0, "floor");
            for (int i = 0; i < 3; i++) {
                world.newBody(new Vector2f(3 * i, -2), false).addCircle(0, 0, 1, "ball");
            }
            for (int step = 0; step < 2; step++) {
                world.step(1 / 60f, 8, 3);
                recorder.calls.append(' ');
            }
            floor.destroy();
        }
        assertEquals(expected, recorder.calls.toString());
    }
}
