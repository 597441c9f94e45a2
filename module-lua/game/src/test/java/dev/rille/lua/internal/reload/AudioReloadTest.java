package dev.rille.lua.internal.reload;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.testing.Fixtures;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What plays while the script is edited. */
@Tag("slow")
class AudioReloadTest extends ReloadingGameTest {
    @Test
    void aLoopThatATopLevelStartsStaysOneVoiceThroughSaves() {
        write("hum.wav", Fixtures.tone(200, 1, 44100, 1));
        String script = "s = load_sound('hum.wav') set_sound_loop(s, true) play_sound(s, 0.25) -- ";
        startHeadless(script);
        IntStream.range(0, 3).forEach(i -> saveMain(script + i));
        tick(10);
        left.clear();
        tick(10);
        assertThat(peak(left)).isCloseTo(4096, within(50));
    }

    @Test
    void musicPlaysOnThroughManySoundsAReloadAndAnError() {
        write("a.wav", Fixtures.tone(441, 2, 44100, 2));
        String script = "local m = load_music('a.wav') "
                + "set_music_loop(m, true) play_music(m) function update() for _ = 1, 300 do play_sound(load_sound('a.wav'), 0) end ";
        startHeadless(script + "end");
        tick(5);
        saveMain(script + "error('stop') end");
        tick(5);
        assertThat(roughness(left.subList(100, left.size()), 441)).isLessThan(10);
        assertThat(peak(left.subList(left.size() - FRAME, left.size()))).isGreaterThan(16000);
    }
}
