package dev.rille.lua.internal.binding;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.ReloadingGameTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedAudioTest extends ReloadingGameTest {
    private static final String SINE = """
            queue = create_audio_queue()
            local block, n = {}, 0
            function update()
              while get_queued_samples(queue) < 2000 do
                for i = 1, 100 do n = n + 1 block[i] = 0.5 * math.sin(2 * math.pi * 2000 * n / 44100) end
                push_audio_samples(queue, block)
              end
              pushed = n
            end
            """;

    private int recentPeak() {
        tick(15);
        return peak(left.subList(left.size() - FRAME, left.size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            play_sound(create_pcm_sound(("\\0\\64\\0\\224"):rep(2000), 22050, 2))
            play_sound(create_pcm_sound(("\\192\\96"):rep(2000), 8000, 2, PCM_UINT8))
            play_sound(create_pcm_sound(("x" .. ("\\0\\0\\0\\63\\0\\0\\128\\190"):rep(4000)):sub(2), 44100, 2, PCM_FLOAT32))
            push_audio_pcm(create_audio_queue(44100, 2, BUS_MUSIC), ("\\0\\64\\0\\224"):rep(4000))
            """)
    void aStringHoldsSamples(String script) {
        startHeadless(script);
        tick(2);
        assertThat((int) left.get(1000)).isCloseTo(16384, within(5));
        assertThat((int) right.get(1000)).isCloseTo(-8192, within(5));
    }

    @Test
    void halfASampleIsAnError() {
        start("");
        assertThat(ask("pcall(create_pcm_sound, 'abc')")).contains("#1", "must be a multiple of 2, got 3");
    }

    @Test
    void aFailedReloadChangesNeitherTheQueueNorTheEffects() {
        startHeadless(SINE);
        tick(2);
        saveMain(SINE + """
                set_bus_low_pass(BUS_MASTER, 200) set_bus_reverb(BUS_MASTER, REVERB_HALL)
                set_audio_queue_volume(queue, 0) push_audio_pcm(queue, ("\\0"):rep(20000)) error("no")
                """);
        assertThat(recentPeak()).isCloseTo(16384, within(5));
        assertThat(roughness(left.subList(200, left.size()), 2000)).isLessThan(3);
    }

    @Test
    void aRestartPutsBackTheEffectsFromBeforeTheGame() {
        startHeadless(SINE);
        ask("set_bus_low_pass(BUS_EFFECTS, 500), set_bus_reverb(BUS_MASTER, REVERB_ROOM, 0.1)");
        assertThat(recentPeak()).isBetween(500, 1500);
        ask("restart()");
        assertThat(recentPeak()).isCloseTo(16384, within(5));
    }

    @Test
    void aReplayGeneratesTheSameSamples() {
        startHeadless(
                SINE + "local step = update function update(frame) step() say(pushed, get_queued_samples(queue)) end");
        tick(20);
        List<String> first = List.copyOf(said);
        ask("replay()");
        said.clear();
        tickUntil(() -> said.size() >= 20);
        assertThat(said).startsWith(first.toArray(String[]::new));
        assertThat(recentPeak()).isCloseTo(16384, within(5));
    }
}
