package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.input.InputBlock;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputAndTimeTest extends GameTest {
    @Test
    void losingTheFocusReleasesWhatIsHeld() {
        input("1 key_down A\n1 mouse_down left\n3 blur");
        start("function update(frame) say(frame.keyboard.keys[KEY_A], frame.mouse.left, is_key_down(-1)) end");
        tick(4);
        assertThat(said).containsExactly("1 1 false", "2 2 false", "3 3 false", "0 0 false");
    }

    @Test
    void aRecordingOfVersion1Plays() throws IOException {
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
    void aLaterVersionIsRefused() {
        assertThatThrownBy(() -> input("\nversion 2"))
                .hasMessageContaining("input:2")
                .hasMessageContaining("version 2");
    }

    @Test
    void aRunInRealTimeReplaysToTheSamePixels() throws Exception {
        TestHosts.needGraphics();
        write("main.lua", """
                local x, frames = 0, 0
                function update(f)
                  x, frames = x + f.dt * 300, frames + 1
                  draw_circle(x, math.random(400), 30 + f.mouse.y, hsv(math.random(360), 1, 1))
                  draw_text(FONT_DEFAULT, tostring(x), 0, 0)
                  if frames == 20 then quit() end
                end""");
        write("moves.txt", "5 mouse_move 1 17");
        for (String flags :
                List.of("--input moves.txt --record r.txt --screenshot a.png", "--input r.txt --screenshot b.png")) {
            try (Command run =
                    Command.rille(folder, Map.of(), ("run . --headless --no-reload " + flags).split(" ", -1))) {
                assertThat(run.status()).as(run.err()).isZero();
            }
        }
        assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
    }

    @Test
    void aGamepadsButtonGoesThroughItsStatesAndUnpluggingReleasesIt() {
        input("1 gamepad_connect 1\n1 gamepad_down 1 A\n3 gamepad_disconnect 1");
        start(
                "function update() local a = GAMEPAD_BUTTON_A say(is_gamepad_connected(1), is_gamepad_button_pressed(1, a), is_gamepad_button_down(1, a)) end");
        tick(3);
        assertThat(said).containsExactly("true true true", "true false true", "false false false");
    }

    @Test
    void theInputBlockHasItsLayout() {
        input("1 mouse_move 3 4\n1 key_down A");
        start("");
        tick(1);
        ByteBuffer block = host.services().input().block().order(ByteOrder.LITTLE_ENDIAN);
        assertThat(List.<Number>of(
                        block.getInt(0), block.getFloat(8), block.get(32 + 65), block.getInt(544), block.getInt(548)))
                .containsExactly(1, 4f, (byte) 1, 1, 65);
    }

    @Test
    void aWholeBlockCanBeGiven() {
        start("function update(frame) say(frame.mouse.y, is_key_pressed(KEY_A)) end");
        host.setInputBlock(ByteBuffer.allocate(InputBlock.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, 1)
                .putFloat(8, 4)
                .put(32 + 65, (byte) 1));
        tick(1);
        assertThat(said).containsExactly("4 true");
    }

    @Test
    void aCloseCanBeRefusedAndTheExitKeyChanged() {
        input("1 key_down ESCAPE\n2 close\n3 key_down Q");
        start(
                "set_exit_key(KEY_Q) event_on('window.close', function() say('asked') if get_time() < 0.04 then refuse_close() end end)");
        assertThat(List.of(host.tick(), host.tick(), host.tick())).containsExactly(true, true, false);
        assertThat(said).containsExactly("asked", "asked");
    }

    @Test
    void aResizeIsAnEventAndChangesTheFrame() {
        startHeadless("""
                event_on("window.resize", function(size) say(size.width, size.height) end)
                function update() set_window_size(320, 100) clear(COLOR_RED) end""");
        tick(3);
        assertThat(said).containsExactly("320 100");
        assertThat(inked(host.screenshot())).isEqualTo(new java.awt.Rectangle(0, 0, 320, 100));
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
    void scaleAndPauseActOnGameTimeAndFixedSteps() {
        config.fixedDt(0.125);
        start("""
                local steps = 0
                set_fixed_step(0.0625) set_time_scale(2)
                function fixed_update() steps = steps + 1 end
                function update(f) say(f.dt, get_real_dt(), get_time(), steps) set_paused(true) end""");
        tick(2);
        assertThat(said).containsExactly("0.25 0.125 0.25 4", "0 0.125 0.25 4");
    }
}
