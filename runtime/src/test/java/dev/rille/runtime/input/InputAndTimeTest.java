package dev.rille.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.platform.Window;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.testing.WindowedGame;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class InputAndTimeTest extends RuntimeTest {
    private final List<String> seen = new ArrayList<>();

    private Input now() {
        return host.services().input();
    }

    @Test
    void losingTheFocusReleasesWhatIsHeld() {
        input("1 key_down A\n1 mouse_down left\n3 blur");
        start();
        for (ButtonState state : List.of(ButtonState.PRESSED, ButtonState.DOWN, ButtonState.RELEASED, ButtonState.UP)) {
            tick(1);
            assertThat(List.of(now().key(Key.A.code()), now().button(MouseButton.LEFT), now().key(-1)))
                    .containsExactly(state, state, ButtonState.UP);
        }
    }

    @Test
    void aRecordingOfVersion1Plays() throws IOException {
        InputScript script =
                InputScript.parse("sample", Files.readAllBytes(Repository.storedSample("recording-1.txt")));
        assertThat(script.seed()).hasValue(42);
        config.input(script);
        start();
        onUpdate = () -> seen.add(String.format(
                "%s %s %s %s %s %s <%s> %s %s",
                time.dt(),
                host.services().screen().width(),
                now().key(Key.SPACE.code()),
                now().mouseX(),
                now().button(MouseButton.LEFT),
                now().wheel(),
                WindowedGame.typedText(now()),
                now().gamepadAxis(0, GamepadAxis.LEFT_X),
                now().isFocused()));
        tick(3);
        assertThat(seen)
                .containsExactly(
                        "0.25 64 UP 0.0 UP 0.0 <> 0.0 true",
                        "0.125 64 PRESSED 10.5 UP 0.0 <é> 0.5 true",
                        "0.0625 64 RELEASED 10.5 PRESSED -1.0 <> 0.5 false");
    }

    @Test
    void aLaterVersionIsRefused() {
        assertThatThrownBy(() -> input("\nversion 3"))
                .hasMessageContaining("input:2")
                .hasMessageContaining("version 3");
    }

    @Test
    void aGamepadsButtonGoesThroughItsStatesAndUnpluggingReleasesIt() {
        input("1 gamepad_connect 1\n1 gamepad_down 1 A\n3 gamepad_disconnect 1");
        start();
        onUpdate = () -> seen.add(now().isGamepadConnected(1) + " " + now().gamepadButton(1, GamepadButton.A));
        tick(3);
        assertThat(seen).containsExactly("true PRESSED", "true DOWN", "false RELEASED");
    }

    @Test
    void theInputBlockHasItsLayout() {
        input("1 mouse_move 3 4\n1 key_down A");
        start();
        tick(1);
        ByteBuffer block = now().block().order(ByteOrder.LITTLE_ENDIAN);
        assertThat(List.<Number>of(
                        block.getInt(0), block.getFloat(8), block.get(32 + 65), block.getInt(544), block.getInt(548)))
                .containsExactly(1, 4f, (byte) 1, 1, 65);
    }

    @Test
    void aWholeBlockCanBeGiven() {
        start();
        host.setInputBlock(ByteBuffer.allocate(InputBlock.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, 1)
                .putFloat(8, 4)
                .put(32 + 65, (byte) 1));
        tick(1);
        assertThat(now().mouseY()).isEqualTo(4);
        assertThat(now().key(Key.A.code())).isEqualTo(ButtonState.PRESSED);
    }

    @Test
    void aCloseCanBeRefusedAndTheExitKeyChanged() {
        input("1 key_down ESCAPE\n2 close\n3 key_down Q");
        start();
        Window window = host.services().window();
        window.setExitKey(Key.Q.code());
        events.on("window.close", none -> {
            seen.add("asked");
            if (time.elapsed() < 0.04) {
                window.refuseClose();
            }
        });
        assertThat(List.of(host.tick(), host.tick(), host.tick())).containsExactly(true, true, false);
        assertThat(seen).containsExactly("asked", "asked");
    }

    @Test
    void aResizeIsAnEventAndChangesTheFrame() {
        startHeadless();
        List<Object> sizes = new ArrayList<>();
        events.on("window.resize", sizes::add);
        onUpdate = () -> {
            host.services().window().setSize(320, 100);
            drawState.clear(Palette.RED.color());
        };
        tick(3);
        assertThat(sizes).containsExactly(Map.of("width", 320, "height", 100));
        assertThat(inked(host.screenshot())).isEqualTo(new java.awt.Rectangle(0, 0, 320, 100));
    }

    @Test
    void scaleAndPauseActOnGameTimeAndFixedSteps() {
        config.fixedDt(0.125);
        start();
        time.setFixedStep(0.0625);
        time.setScale(2);
        AtomicInteger steps = new AtomicInteger();
        onFixedUpdate = steps::incrementAndGet;
        onUpdate = () -> {
            seen.add(time.dt() + " " + time.realDt() + " " + time.elapsed() + " " + steps);
            time.setPaused(true);
        };
        tick(2);
        assertThat(seen).containsExactly("0.25 0.125 0.25 4", "0.0 0.125 0.25 4");
    }
}
