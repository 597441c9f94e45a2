package dev.rille.runtime.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.input.internal.InputState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputScriptTest {
    private final InputState input = new InputState();

    private void play(String file, long frame) {
        InputScript.parse("moves.txt", file.getBytes(UTF_8)).play(frame, input.pending());
        input.beginFrame(false);
    }

    @Test
    void aTapWithinOneFrameShowsAsAPressAndThenARelease() {
        List<ButtonState> seen = new ArrayList<>();
        for (int frame = 1; frame <= 4; frame++) {
            play("2 key_down SPACE\n2 key_up space", frame);
            seen.add(input.key(32));
        }
        assertThat(seen).containsExactly(ButtonState.UP, ButtonState.PRESSED, ButtonState.RELEASED, ButtonState.UP);
    }

    @Test
    void everyKindOfEventArrives() {
        String file =
                "\uFEFF# a comment\r\n\r\n1 mouse_move 120 80.5\r\n1 mouse_down right\r\n1 wheel -1\r\n1 text é 😀";
        play(file, 1);
        assertThat(new float[] {input.mouseX(), input.mouseY(), input.wheel()}).containsExactly(120, 80.5f, -1);
        assertThat(IntStream.range(0, input.typedCount()).map(input::typed)).containsExactly(0xE9, 32, 0x1F600);
        play(file, 2);
        assertThat(input.button(MouseButton.RIGHT)).isEqualTo(ButtonState.DOWN);
        assertThat(input.wheel()).isZero();
        assertThat(input.typedCount()).isZero();
    }

    @Test
    void unknownKeyCodesAreIgnored() {
        input.pending().key(-1, true);
        input.beginFrame(false);
        assertThat(input.key(-1)).isEqualTo(ButtonState.UP);
        assertThat(input.pressedKeyCount()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 key_down SPAEC|unknown key 'SPAEC'",
                "key_down SPACE|expected a frame number",
                "0 wheel 1|frames are counted from 1",
                "3 jump|unknown event 'jump'",
                "3 mouse_move 1,5 2|mouse_move takes two numbers"
            })
    void aMistakeNamesItsLine(String line, String message) {
        assertThatThrownBy(() -> play("1 wheel 1\n" + line, 1)).hasMessageStartingWith("moves.txt:2: " + message);
    }
}
