package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.risingCrossings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundTest extends RuntimeTest {
    @ParameterizedTest
    @CsvSource({"44100,1,1,1", "22050,1,0.5,2", "48000,2,0.25,0.5"})
    void aSoundHasItsPitchAndLevel(int rate, int channels, float volume, float pitch) {
        write("a.wav", Fixtures.tone(440, 3, rate, channels));
        startHeadless();
        long sound = sounds.load("a.wav");
        sounds.play(sound, volume, pitch, 0);
        tick(60);
        assertThat(sounds.length(sound)).isEqualTo(3);
        assertThat(left).hasSize(44100).isEqualTo(right);
        assertThat(risingCrossings(left)).isCloseTo(440 * pitch, within(2.0));
        assertThat((double) peak(left)).isCloseTo(16384 * volume, within(200.0));
    }

    @ParameterizedTest
    @CsvSource({"1,-1,16384,0", "2,1,0,16384", "1,0.5,8192,16384"})
    void panTurnsTheOtherSideDown(int channels, float pan, int leftPeak, int rightPeak) {
        write("a.wav", Fixtures.tone(440, 1, 44100, channels));
        startHeadless();
        sounds.play(sounds.load("a.wav"), 1, 1, pan);
        tick(10);
        assertThat(peak(left)).isCloseTo(leftPeak, within(100));
        assertThat(peak(right)).isCloseTo(rightPeak, within(100));
    }

    @Test
    void aSoundStartsInItsFrameAndStopsWhenDestroyed() {
        write("a.wav", Fixtures.tone(440, 5, 44100, 1));
        startHeadless();
        long sound = sounds.load("a.wav");
        tickTo(10);
        sounds.play(sound, 1, 1, 0);
        tickTo(20);
        sounds.destroy(sound);
        tickTo(30);
        assertThat(peak(left.subList(0, 735 * 10))).isZero();
        assertThat(peak(left.subList(735 * 10, 735 * 11))).isGreaterThan(16000);
        assertThat(peak(left.subList(735 * 23, 735 * 30))).isZero();
    }

    @Test
    void aLaterSoundPlaysWhenAllVoicesAreBusy() {
        write("a.wav", Fixtures.tone(440, 5, 44100, 1));
        startHeadless();
        long sound = sounds.load("a.wav");
        for (int i = 0; i < 300; i++) {
            sounds.play(sound, 0, 1, 0);
        }
        sounds.play(sound, 1, 1, 0);
        tick(5);
        assertThat(peak(left)).isCloseTo(16384, within(100));
    }

    @Test
    void aDamagedSoundIsSilenceAndAMessage() {
        write("a.wav", "RIFF but nothing else");
        startHeadless();
        sounds.play(sounds.load("a.wav"), 1, 1, 0);
        tick(5);
        assertThat(peak(left)).isZero();
        assertThat(logged).singleElement().asString().startsWith("ERROR a.wav: not a WAV");
    }

    @Test
    void pauseResumeAndStopAreHeardAndSeenAtOnce() {
        write("a.wav", Fixtures.tone(440, 0.5, 44100, 1));
        startHeadless();
        long sound = sounds.load("a.wav");
        sounds.play(sound, 1, 1, 0);
        assertThat(sounds.isPlaying(sound)).isTrue();
        tickTo(10);
        sounds.setPaused(sound, true);
        assertThat(sounds.isPlaying(sound)).isFalse();
        tickTo(40);
        sounds.setPaused(sound, false);
        assertThat(sounds.isPlaying(sound)).isTrue();
        tickTo(58);
        assertThat(sounds.isPlaying(sound)).isTrue();
        tickTo(62);
        sounds.setPaused(sound, false);
        assertThat(sounds.isPlaying(sound)).isFalse();
        tickTo(70);
        sounds.play(sound, 1, 1, 0);
        assertThat(sounds.isPlaying(sound)).isTrue();
        tickTo(75);
        sounds.stop(sound);
        assertThat(sounds.isPlaying(sound)).isFalse();
        tickTo(80);
        assertThat(Stream.of(5, 20, 58, 64, 72, 78).map(frame -> peak(frames(frame, frame + 1)) > 16000))
                .containsExactly(true, false, true, false, true, false);
    }

    @Test
    void aSoundFromSamplesOverlapsItselfLoopsAndChangesAsItPlays() {
        float[] samples = new float[100];
        for (int i = 0; i < 100; i++) {
            samples[i] = (float) (0.25 * Math.sin(2 * Math.PI * (i + 1) / 100));
        }
        startHeadless();
        long sound = sounds.create(samples, 44100, 1);
        sounds.setLoop(sound, true);
        sounds.play(sound, 1, 1, 0);
        sounds.play(sound, 1, 1, 0);
        tickTo(60);
        sounds.setVolume(sound, 0.5f);
        sounds.setPitch(sound, 2);
        sounds.setPan(sound, -1);
        tickTo(122);
        assertThat(peak(frames(1, 60))).isCloseTo(16384, within(100));
        assertThat(risingCrossings(frames(0, 60))).isCloseTo(441, within(2.0));
        assertThat(peak(frames(62, 122))).isCloseTo(8192, within(100));
        assertThat(risingCrossings(frames(62, 122))).isCloseTo(882, within(2.0));
        assertThat(peak(right.subList(62 * FRAME, 122 * FRAME))).isLessThan(10);
    }

    @Test
    void aPlacedSoundFollowsTheCamera() {
        write("a.wav", Fixtures.tone(440, 1, 44100, 1));
        startHeadless();
        cameras.set(Cameras.DEFAULT, ZERO, vec(0, 0, -1), UP, 45, Projection.PERSPECTIVE);
        sounds.playAt(sounds.load("a.wav"), vec(10, 0, 0), 1, 1, 5);
        tickTo(10);
        cameras.set(Cameras.DEFAULT, vec(-10, 0, 0), vec(-10, 0, 1), UP, 45, Projection.PERSPECTIVE);
        tickTo(20);
        assertThat(peak(frames(0, 10))).isLessThan(50);
        assertThat(peak(right.subList(0, 10 * FRAME))).isCloseTo(8192, within(100));
        assertThat(peak(frames(12, 20))).isCloseTo(4096, within(100));
    }
}
