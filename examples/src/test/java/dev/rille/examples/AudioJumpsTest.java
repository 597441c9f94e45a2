package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.testing.Fixtures;
import dev.rille.testing.RareFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A click is a large step between two samples. */
class AudioJumpsTest extends AudioTest {
    private static final int LARGEST_STEP = (int) (0.02 * 32768);

    /** A second of 50 Hz at 0.8, which starts and ends at the top of a wave. Its own steps are below 0.006. */
    private static byte[] hum(int sign) {
        ByteBuffer samples = ByteBuffer.allocate(2 * 44100).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 44100).forEach(i -> samples.putShort((short) (sign * 26214 * Math.cos(Math.PI * i / 441))));
        return RareFiles.wav(1, 1, 2, 16, new byte[0], samples.array());
    }

    private int largestStep(int from) {
        return IntStream.range(from, left.size())
                .map(i -> Math.abs(left.get(i) - (i == 0 ? 0 : left.get(i - 1))))
                .max()
                .orElseThrow();
    }

    /** At the frames 12, 24 and 36 the wave is at its top. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "at[12] = function() pause_music(m) end at[24] = function() play_music(m) end",
                "at[12] = function() stop_music(m) end at[24] = function() play_music(m) end",
                "at[12] = function() stop_music(m) play_music(m) end",
                "at[12] = function() seek_music(m, 0.51) end",
                "for n = 1, 20 do at[n] = function() seek_music(m, n * 0.0137) end end",
                "at[12] = function() set_music_pitch(m, 2) seek_music(m, 0.11) end",
                "at[12] = function() set_music_loop(m, true) set_music_loop_points(m, 0.01, 0.11) end",
                "at[12] = function() set_music_volume(m, 0) end at[24] = function() set_music_volume(m, 1) end",
                "at[12] = function() destroy_music(m) end at[24] = function() play_music(load_music('hum')) end",
                "at[1] = function() seek_music(m, 0.8) end at[24] = function() play_music(m) end",
                "seek_music(m, 0.9) set_music_loop(m, true) at[3] = function() set_music_loop(m, false) end at[24] = function() play_music(m) end"
            })
    void musicDoesNotClick(String script) {
        write("hum", hum(1));
        play("m = load_music('hum') play_music(m) " + script, 30);
        assertThat(peak(frames(27, 30))).isGreaterThan(26000);
        assertThat(largestStep(0)).isLessThanOrEqualTo(LARGEST_STEP);
    }

    @Test
    void norDoesAReloadedTrack() {
        write("hum", hum(1));
        play("m = load_music('hum') set_music_loop(m, true) play_music(m)", 2);
        save(() -> write("hum", hum(-1)));
        tick(3);
        assertThat(largestStep(0)).isLessThanOrEqualTo(LARGEST_STEP);
    }

    @Test
    void norDoesASoundThatIsPausedResumedAndStopped() {
        write("hum", hum(1));
        play("""
                s = load_sound("hum") play_sound(s)
                for n, act in pairs { [6] = pause_sound, [12] = resume_sound, [18] = stop_sound } do
                  at[n] = function() act(s) end
                end""", 20);
        assertThat(peak(frames(13, 16))).isGreaterThan(26000);
        assertThat(largestStep(1)).isLessThanOrEqualTo(LARGEST_STEP);
    }

    @Test
    void aTrackThatStartsFromSilenceKeepsItsAttack() {
        write("a.wav", Fixtures.tone(441, 1, 44100, 1));
        play("play_music(load_music('a.wav'))", 1);
        assertThat(left.get(25)).isEqualTo((short) 16384);
    }
}
