package dev.rille.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.testing.WindowedGame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixedStepInputTest extends RuntimeTest {
    private final List<String> seen = new ArrayList<>();

    /** Counts the presses and releases of three buttons, and adds up the wheel, the mouse's way and the text. */
    private final class Counter implements Runnable {
        private final int[] counts = new int[8];
        private final StringBuilder text = new StringBuilder();

        @Override
        public void run() {
            List<ButtonState> states =
                    List.of(key(Key.A), now().button(MouseButton.LEFT), now().gamepadButton(3, GamepadButton.A));
            for (int i = 0; i < 3; i++) {
                counts[2 * i] += states.get(i) == ButtonState.PRESSED ? 1 : 0;
                counts[2 * i + 1] += states.get(i) == ButtonState.RELEASED ? 1 : 0;
            }
            counts[6] += (int) now().wheel();
            counts[7] += (int) now().mouseDelta(new Vector2f()).x;
            text.append(WindowedGame.typedText(now()));
        }

        @Override
        public String toString() {
            return Arrays.toString(counts) + " " + text;
        }
    }

    private Input now() {
        return host.services().input();
    }

    private ButtonState key(Key key) {
        return now().key(key.code());
    }

    @ParameterizedTest
    @CsvSource({"10, 1", "30, 1", "60, 1", "144, 1", "1000, 1", "60, 0.1", "60, 7"})
    void everyHookSeesEachEventOnce(int rate, double scale) {
        StringBuilder lines = new StringBuilder();
        for (int i = 1; i <= 5; i++) {
            for (String event : new String[] {
                "key_down A",
                "mouse_down left",
                "gamepad_down 3 A",
                "wheel 2",
                "mouse_move " + 7 * i + " 0",
                "char " + (96 + i)
            }) {
                lines.append(3 * i + " " + event + "\n");
            }
            for (String event : new String[] {"key_up A", "mouse_up left", "gamepad_up 3 A"}) {
                lines.append(3 * i + i % 2 + " " + event + "\n");
            }
        }
        input(lines.toString());
        config.fixedDt(1.0 / rate);
        start();
        time.setScale(scale);
        onFixedUpdate = new Counter();
        onUpdate = new Counter();
        onDraw = new Counter();
        tick(220);
        assertThat(Stream.of(onFixedUpdate, onUpdate, onDraw).map(Object::toString))
                .hasSize(3)
                .containsOnly("[5, 5, 5, 5, 5, 5, 10, 35] abcde");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPauseKeepsItsInputFromTheStepsButForReleases(boolean byScale) {
        input("""
                1 key_down A
                2 key_down B
                2 wheel 1
                2 char 120
                2 mouse_move 9 9
                3 key_up B
                3 key_up A
                4 key_down C
                6 key_up C""");
        start();
        onFixedUpdate = () -> seen.add(key(Key.A) + " " + key(Key.B) + " " + key(Key.C) + " "
                + (now().wheel() + now().mouseDelta(new Vector2f()).x + now().typedCount()));
        onUpdate = () -> {
            boolean paused = time.frame() < 4;
            if (byScale) {
                time.setScale(paused ? 0 : 1);
            } else {
                time.setPaused(paused);
            }
        };
        tick(6);
        assertThat(seen).containsExactly("PRESSED UP UP 0.0", "RELEASED UP DOWN 0.0", "UP UP RELEASED 0.0");
    }

    @Test
    void aKeyIsHeldInEveryStepOfItsFrame() {
        input("1 key_down A");
        config.fixedDt(3.0 / 60);
        start();
        onFixedUpdate = () -> seen.add(key(Key.A).name());
        tick(1);
        assertThat(seen).containsExactly("PRESSED", "DOWN", "DOWN");
    }
}
