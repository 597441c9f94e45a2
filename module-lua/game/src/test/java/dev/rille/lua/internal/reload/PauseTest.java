package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.testing.TestHosts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PauseTest extends ReloadingGameTest {
    private static final String WALKER = """
            x, taps, steps = 0, 0, 0
            function fixed_update() steps = steps + 1 end
            function update(frame)
              if is_key_down(KEY_RIGHT) then x = x + 60 * frame.dt end
              if is_key_pressed(KEY_SPACE) or is_key_pressed(KEY_F7) or is_key_repeated(KEY_F8) then taps = taps + 1 end
              say(string.format("%.0f %.0f %d %d%s", get_time() * 60, x, taps, steps, get_typed_text()))
            end
            function draw() clear(COLOR_RED) end""";

    private void hold(Key key, boolean down) {
        host.inputFeed().key(key.code(), down);
    }

    private void tap(Key key) {
        hold(key, true);
        hold(key, false);
        tick(3);
    }

    /** Pauses in the second frame, steps twice with the right arrow held, and resumes for one frame without it. */
    private void pauseStepAndResume() {
        tick(1);
        tap(Key.F7);
        tap(Key.SPACE);
        host.inputFeed().type('a');
        hold(Key.RIGHT, true);
        hold(Key.F8, true);
        tick(3);
        host.inputFeed().repeatKey(Key.F8.code());
        host.inputFeed().repeatKey(Key.F8.code());
        tick(3);
        hold(Key.F8, false);
        hold(Key.RIGHT, false);
        tick(3);
        hold(Key.F7, true);
        tick(1);
    }

    @Test
    void aStepIsOneFrameThatSeesHeldKeysAndNoTaps() {
        start(WALKER);
        pauseStepAndResume();
        assertThat(said).containsExactly("1 0 0 1", "2 0 0 2", "3 1 0 3", "4 2 0 4", "5 2 0 5");
    }

    @Test
    void aRecordingAndAReplayGiveTheSameFrames() {
        StringBuilder recording = new StringBuilder();
        config.record(recording::append);
        start(WALKER);
        pauseStepAndResume();
        List<String> played = List.copyOf(said);
        String recorded = recording.toString();
        said.clear();
        host.services().restarts().replay(0);
        tick(1);
        assertThat(said).startsWith(played.toArray(String[]::new));

        host.close();
        said.clear();
        input(recorded);
        host = TestHosts.open(config);
        host.start();
        tick(played.size());
        assertThat(said).isEqualTo(played);
    }

    @Test
    void thePictureStaysUnderTheOverlayAndShowsAnEdit() {
        startHeadless(WALKER);
        tap(Key.F3);
        tap(Key.F7);
        assertThat(host.screenshot().rgb(10, 10)).isNotEqualTo(RED);
        tap(Key.F3);
        assertThat(host.screenshot().rgb(10, 10)).isEqualTo(RED);
        assertThat(host.screenshot().rgb(6, 185)).as("the notice").isNotEqualTo(RED);

        saveMain(WALKER.replace("COLOR_RED", "COLOR_BLUE"));
        tick(3);
        assertThat(host.screenshot().rgb(10, 10)).isEqualTo(BLUE);
        assertThat(said).containsExactly("4 0 0 4");
        assertThat(left).as("the sound that was mixed").hasSize(4 * FRAME);
    }

    @Test
    void aReplayStaysPausedAndARestartDoesNot() {
        start(WALKER);
        tap(Key.F7);
        hold(Key.LEFT_SHIFT, true);
        tap(Key.F5);
        hold(Key.LEFT_SHIFT, false);
        assertThat(said).containsExactly("1 0 0 1", "1 0 0 1", "1 0 0 1");
        said.clear();
        tap(Key.F5);
        assertThat(said).containsExactly("1 0 0 1", "2 0 0 2", "3 0 0 3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPausedGameCanBeClosed(boolean byKey) {
        start(WALKER);
        tap(Key.F7);
        if (byKey) {
            hold(Key.ESCAPE, true);
        } else {
            host.inputFeed().askToClose();
        }
        assertThat(host.tick()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"true,set_restart_keys(false)", "false,set_restart_keys(true)"})
    void theGameGetsTheKeysIfItAsksOrDoesNotReload(boolean reloads, String code) {
        config.reload(reloads);
        start(code + WALKER);
        tap(Key.F7);
        assertThat(said).endsWith("3 0 1 3");
    }

    @Test
    void anInputScriptCannotPause() {
        input("1 key_down F7");
        start(WALKER);
        tick(3);
        assertThat(said).endsWith("3 0 1 3");
    }
}
