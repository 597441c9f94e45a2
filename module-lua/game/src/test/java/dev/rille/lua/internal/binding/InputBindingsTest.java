package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.input.InputScript;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input and the window, as a script sees them. */
class InputBindingsTest extends GameTest {
    @Test
    void theFrameTableHasTheStatesOfKeysAndButtons() {
        input("1 key_down A\n1 mouse_down left\n3 blur");
        start("function update(frame) say(frame.keyboard.keys[KEY_A], frame.mouse.left, is_key_down(-1)) end");
        tick(4);
        assertThat(said).containsExactly("1 1 false", "2 2 false", "3 3 false", "0 0 false");
    }

    @Test
    void aGameSeesEachFieldOfARecording() throws IOException {
        try (InputStream sample = Files.newInputStream(Repository.storedSample("recording-1.txt"))) {
            InputScript script = InputScript.parse("sample", sample.readAllBytes());
            assertThat(script.seed()).hasValue(42);
            config.input(script);
        }
        start("""
                function update(f)
                  say(f.dt, f.screen_w, f.keyboard.keys[KEY_SPACE], f.mouse.x, f.mouse.left, f.mouse.wheel,
                    "<" .. get_typed_text() .. ">", get_gamepad_axis(0, GAMEPAD_AXIS_LEFT_X), is_window_focused())
                end""");
        tick(3);
        assertThat(said)
                .containsExactly(
                        "0.25 64 0 0 0 0 <> 0 true",
                        "0.125 64 1 10.5 0 0 <é> 0.5 true",
                        "0.0625 64 3 10.5 1 -1 <> 0.5 false");
    }

    @Test
    void aScriptsScreenshotHasWhatIsDrawnAfterTheCall(@TempDir Path saves) throws IOException {
        luaOptions.put("save-dir", saves.toString());
        draw("take_screenshot('shots/a.png') clear(COLOR_BLUE)");
        assertThat(javax.imageio.ImageIO.read(saves.resolve("shots/a.png").toFile())
                        .getRGB(9, 9))
                .isEqualTo(0xFF000000 | BLUE);
    }

    @Test
    void aFrameTableThatWasKeptShowsTheStep() {
        input("2 key_down A");
        config.fixedDt(2.0 / 60);
        start("""
                local kept
                function fixed_update() if kept then say(kept.keyboard.keys[KEY_A]) end end
                function update(frame) kept = frame say(frame.keyboard.keys[KEY_A]) end""");
        tick(2);
        assertThat(said).containsExactly("0", "1", "2", "1");
    }

    @Test
    void eachQueryAsksForItsOwnState() {
        input("""
                1 key_down A
                1 mouse_down right
                1 gamepad_connect 3
                1 gamepad_down 3 B
                1 wheel 2
                1 mouse_move 7 9
                3 key_up A
                3 mouse_up right
                3 gamepad_up 3 B""");
        start("""
                function update()
                  for _, state in ipairs { "pressed", "down", "released" } do
                    local key, button = _G["is_key_" .. state](KEY_A), _G["is_mouse_button_" .. state](MOUSE_BUTTON_RIGHT)
                    local pad = _G["is_gamepad_button_" .. state](3, GAMEPAD_BUTTON_B)
                    if key or button or pad then say(state, key and button and pad) end
                  end
                  say(is_gamepad_connected(3), get_mouse_wheel(), get_mouse_delta())
                end""");
        tick(3);
        assertThat(said)
                .containsExactly(
                        "pressed true",
                        "down true",
                        "true 2 7 9",
                        "down true",
                        "true 0 0 0",
                        "released true",
                        "true 0 0 0");
    }
}
