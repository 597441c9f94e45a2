package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.peak;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import dev.rille.testing.RareFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A click is a large step between two samples. */
class AudioJumpsTest extends RuntimeTest {
    private static final int LARGEST_STEP = (int) (0.02 * 32768);

    private long track;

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

    /** Plays the hum up to a frame. At the frames 12, 24 and 36 the wave is at its top. */
    private void playTo(int frame) {
        write("hum", hum(1));
        startHeadless();
        track = music.load("hum");
        music.play(track, 0);
        tickTo(frame);
    }

    private void assertPlaysOnWithNoClick() {
        tickTo(30);
        assertThat(peak(frames(27, 30))).isGreaterThan(26000);
        assertThat(largestStep(0)).isLessThanOrEqualTo(LARGEST_STEP);
    }

    @Test
    void aPauseDoesNotClick() {
        playTo(12);
        music.pause(track, 0);
        tickTo(24);
        music.play(track, 0);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesAStop() {
        playTo(12);
        music.stop(track, 0);
        tickTo(24);
        music.play(track, 0);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesARestartWithinOneFrame() {
        playTo(12);
        music.stop(track, 0);
        music.play(track, 0);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesASeek() {
        playTo(12);
        music.seek(track, 0.51);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesASeekInEveryFrame() {
        playTo(1);
        for (int frame = 1; frame <= 20; frame++) {
            music.seek(track, frame * 0.0137);
            tick(1);
        }
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesASeekAtAnotherPitch() {
        playTo(12);
        music.setPitch(track, 2);
        music.seek(track, 0.11);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoLoopPointsBehindThePosition() {
        playTo(12);
        music.setLoop(track, true);
        music.setLoopPoints(track, 0.01, 0.11);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesAJumpOfTheVolume() {
        playTo(12);
        music.setVolume(track, 0, 0);
        tickTo(24);
        music.setVolume(track, 1, 0);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesADestroyedTrack() {
        playTo(12);
        music.destroy(track);
        tickTo(24);
        music.play(music.load("hum"), 0);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesTheEndOfTheTrack() {
        playTo(1);
        music.seek(track, 0.8);
        tickTo(24);
        music.play(track, 0);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesALoopThatIsSwitchedOffNearItsEnd() {
        playTo(0);
        music.seek(track, 0.9);
        music.setLoop(track, true);
        tickTo(3);
        music.setLoop(track, false);
        tickTo(24);
        music.play(track, 0);
        assertPlaysOnWithNoClick();
    }

    @Test
    void norDoesAReloadedTrack() {
        config.reload(true);
        playTo(0);
        music.setLoop(track, true);
        tick(2);
        edit("hum", hum(-1));
        tick(3);
        assertThat(largestStep(0)).isLessThanOrEqualTo(LARGEST_STEP);
    }

    @Test
    void norDoesASoundThatIsPausedResumedAndStopped() {
        write("hum", hum(1));
        startHeadless();
        long sound = sounds.load("hum");
        sounds.play(sound, 1, 1, 0);
        tickTo(6);
        sounds.setPaused(sound, true);
        tickTo(12);
        sounds.setPaused(sound, false);
        tickTo(18);
        sounds.stop(sound);
        tickTo(20);
        assertThat(peak(frames(13, 16))).isGreaterThan(26000);
        assertThat(largestStep(1)).isLessThanOrEqualTo(LARGEST_STEP);
    }

    @Test
    void aTrackThatStartsFromSilenceKeepsItsAttack() {
        write("a.wav", Fixtures.tone(441, 1, 44100, 1));
        startHeadless();
        music.play(music.load("a.wav"), 0);
        tick(1);
        assertThat(left.get(25)).isEqualTo((short) 16384);
    }
}
