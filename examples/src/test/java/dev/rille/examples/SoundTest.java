package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundTest extends GameTest {
    private static int peak(List<Short> samples) {
        return samples.stream().mapToInt(Math::abs).max().orElseThrow();
    }

    private static long risingCrossings(List<Short> samples) {
        return IntStream.range(1, samples.size())
                .filter(i -> samples.get(i - 1) < 0 && samples.get(i) >= 0)
                .count();
    }

    @ParameterizedTest
    @CsvSource({"44100,1,1,1", "22050,1,0.5,2", "48000,2,0.25,0.5"})
    void aSoundHasItsPitchAndLevel(int rate, int channels, double volume, double pitch) {
        write("a.wav", Fixtures.tone(440, 3, rate, channels));
        startHeadless(
                "local s = load_sound('a.wav') say(get_sound_length(s)) play_sound(s, " + volume + ", " + pitch + ")");
        tick(60);
        assertThat(said).containsExactly("3");
        assertThat(left).hasSize(44100).isEqualTo(right);
        assertThat((double) risingCrossings(left)).isCloseTo(440 * pitch, within(2.0));
        assertThat((double) peak(left)).isCloseTo(16384 * volume, within(200.0));
    }

    @ParameterizedTest
    @CsvSource({"1,-1,16384,0", "2,1,0,16384", "1,0.5,8192,16384"})
    void panTurnsTheOtherSideDown(int channels, double pan, int leftPeak, int rightPeak) {
        write("a.wav", Fixtures.tone(440, 1, 44100, channels));
        startHeadless("play_sound(load_sound('a.wav'), 1, 1, " + pan + ")");
        tick(10);
        assertThat(peak(left)).isCloseTo(leftPeak, within(100));
        assertThat(peak(right)).isCloseTo(rightPeak, within(100));
    }

    @Test
    void aSoundStartsInItsFrameAndStopsWhenDestroyed() {
        write("a.wav", Fixtures.tone(440, 5, 44100, 1));
        input("11 key_down A\n21 key_down B");
        startHeadless("""
                local s = load_sound("a.wav")
                function update()
                  if is_key_pressed(KEY_A) then play_sound(s) end
                  if is_key_pressed(KEY_B) then destroy_sound(s) end
                end
                """);
        tick(30);
        assertThat(peak(left.subList(0, 735 * 10))).isZero();
        assertThat(peak(left.subList(735 * 10, 735 * 11))).isGreaterThan(16000);
        assertThat(peak(left.subList(735 * 23, 735 * 30))).isZero();
    }

    @Test
    void aLaterSoundPlaysWhenAllVoicesAreBusy() {
        write("a.wav", Fixtures.tone(440, 5, 44100, 1));
        startHeadless("local s = load_sound('a.wav') for _ = 1, 300 do play_sound(s, 0) end play_sound(s)");
        tick(5);
        assertThat(peak(left)).isCloseTo(16384, within(100));
    }

    @Test
    void aDamagedSoundIsSilenceAndAMessage() {
        write("a.wav", "RIFF but nothing else");
        startHeadless("play_sound(load_sound('a.wav'))");
        tick(5);
        assertThat(peak(left)).isZero();
        assertThat(logged).singleElement().asString().startsWith("ERROR a.wav: not a WAV");
    }
}
