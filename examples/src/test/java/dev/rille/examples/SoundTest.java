package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.testing.Fixtures;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundTest extends AudioTest {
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

    @ParameterizedTest
    @CsvSource({"44100,1,1,1", "22050,1,0.5,2", "48000,2,0.25,0.5"})
    void aSoundHasItsPitchAndLevel(int rate, int channels, double volume, double pitch) {
        write("a.wav", Fixtures.tone(440, 3, rate, channels));
        startHeadless(
                "local s = load_sound('a.wav') say(get_sound_length(s)) play_sound(s, " + volume + ", " + pitch + ")");
        tick(60);
        assertThat(said).containsExactly("3");
        assertThat(left).hasSize(44100).isEqualTo(right);
        assertThat(risingCrossings(left)).isCloseTo(440 * pitch, within(2.0));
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

    @Test
    void pauseResumeAndStopAreHeardAndSeenAtOnce() {
        write("a.wav", Fixtures.tone(440, 0.5, 44100, 1));
        play("""
                local s = load_sound("a.wav")
                for n, act in pairs { [0] = play_sound, [10] = pause_sound, [40] = resume_sound, [58] = type,
                    [62] = resume_sound, [70] = play_sound, [75] = stop_sound } do
                  at[n] = function() act(s) say(is_sound_playing(s)) end
                end""", 80);
        assertThat(said).containsExactly("true", "false", "true", "true", "false", "true", "false");
        assertThat(Stream.of(5, 20, 58, 64, 72, 78).map(frame -> peak(frames(frame, frame + 1)) > 16000))
                .containsExactly(true, false, true, false, true, false);
    }

    @Test
    void aSoundFromSamplesOverlapsItselfLoopsAndChangesAsItPlays() {
        play("""
                local samples = {}
                for i = 1, 100 do samples[i] = 0.25 * math.sin(2 * math.pi * i / 100) end
                local s = create_sound(samples)
                set_sound_loop(s, true) play_sound(s) play_sound(s)
                at[60] = function() set_sound_volume(s, 0.5) set_sound_pitch(s, 2) set_sound_pan(s, -1) end""", 122);
        assertThat(peak(frames(1, 60))).isCloseTo(16384, within(100));
        assertThat(risingCrossings(frames(0, 60))).isCloseTo(441, within(2.0));
        assertThat(peak(frames(62, 122))).isCloseTo(8192, within(100));
        assertThat(risingCrossings(frames(62, 122))).isCloseTo(882, within(2.0));
        assertThat(peak(right.subList(62 * FRAME, 122 * FRAME))).isLessThan(10);
    }

    @Test
    void aPlacedSoundFollowsTheCamera() {
        write("a.wav", Fixtures.tone(440, 1, 44100, 1));
        play("""
                set_camera3d(CAMERA3D_DEFAULT, 0, 0, 0, 0, 0, -1, 0, 1, 0, 45, 0)
                play_sound3d(load_sound("a.wav"), 10, 0, 0, 1, 1, 5)
                at[10] = function() set_camera3d(CAMERA3D_DEFAULT, -10, 0, 0, -10, 0, 1, 0, 1, 0, 45, 0) end""", 20);
        assertThat(peak(frames(0, 10))).isLessThan(50);
        assertThat(peak(right.subList(0, 10 * FRAME))).isCloseTo(8192, within(100));
        assertThat(peak(frames(12, 20))).isCloseTo(4096, within(100));
    }
}
