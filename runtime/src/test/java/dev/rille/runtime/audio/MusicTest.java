package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.risingCrossings;
import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MusicTest extends RuntimeTest {
    private long track;

    @BeforeEach
    void writeTone() {
        write("a.wav", Fixtures.tone(441, 2, 44100, 2));
    }

    private void load() {
        startHeadless();
        track = music.load("a.wav");
    }

    private void loop() {
        load();
        music.setLoop(track, true);
        music.play(track, 0);
    }

    private void assertTrack(boolean playing, double position) {
        assertThat(music.isPlaying(track)).as("playing").isEqualTo(playing);
        assertThat(music.position(track)).isCloseTo(position, within(0.005));
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "HEADLESS"})
    void queriesAgreeWithCommandsAtOnceWithOrWithoutADevice(Devices devices) {
        TestHosts.needGraphics();
        config.devices(devices);
        start();
        track = music.load("a.wav");
        music.play(track, 0);
        assertTrack(true, 0);
        tickTo(30);
        music.pause(track, 0);
        assertTrack(false, 0.5);
        tickTo(40);
        music.setPitch(track, 2);
        music.play(track, 0);
        assertTrack(true, 0.5);
        tickTo(55);
        assertTrack(true, 1);
        tickTo(56);
        music.seek(track, 1.9);
        assertTrack(true, 1.9);
        tickTo(70);
        assertTrack(false, 0);
        tickTo(71);
        music.play(track, 0);
        music.seek(track, 1);
        music.stop(track, 0);
        assertTrack(false, 0);
        tick(1);
    }

    @Test
    void loopPointsJoinWithNoGapAtTenFramesASecond() {
        config.fixedDt(0.1);
        loop();
        music.setLoopPoints(track, 1.0 / 441, 101.0 / 441);
        tickTo(30);
        assertTrack(true, 0.05);
        tickTo(31);
        assertThat(roughness(left.subList(100, left.size()), 441)).isLessThan(10);
        assertThat(risingCrossings(left)).isCloseTo(3.1 * 441, within(2.0));
    }

    @Test
    void aLoopThatIsSwitchedOffJustBeforeItsEndEndsThere() {
        loop();
        tickTo(110);
        music.setLoop(track, false);
        tickTo(125);
        assertTrack(false, 0);
        tickTo(130);
        assertThat(peak(frames(118, 119))).isGreaterThan(16000);
        assertThat(peak(frames(122, 130))).isZero();
    }

    @Test
    void fadesGoInStraightLines() {
        load();
        music.play(track, 0.5f);
        tickTo(40);
        music.stop(track, 1);
        tickTo(90);
        assertTrack(true, 1.5);
        tickTo(101);
        assertTrack(false, 0);
        tickTo(105);
        assertThat(peak(frames(15, 16))).isCloseTo(8192, within(700));
        assertThat(peak(frames(35, 36))).isCloseTo(16384, within(100));
        assertThat(peak(frames(85, 86))).isCloseTo(4096, within(500));
    }

    @Test
    void busesMultiply() {
        load();
        volumes.set(Bus.MASTER, 0.5f);
        volumes.set(Bus.MUSIC, 0.5f);
        volumes.set(Bus.EFFECTS, 0.25f);
        music.setVolume(track, 0.5f, 0);
        music.play(track, 0);
        tickTo(10);
        music.stop(track, 0);
        sounds.play(sounds.load("a.wav"), 2, 1, 0);
        tickTo(20);
        assertThat(List.of(volumes.get(Bus.MASTER), volumes.get(Bus.EFFECTS))).containsExactly(0.5f, 0.25f);
        assertThat(peak(frames(2, 10))).isCloseTo(2048, within(30));
        assertThat(peak(frames(12, 20))).isCloseTo(4096, within(30));
    }

    /** Half a minute of stereo is read from the disk as it plays. */
    @Test
    @Tag("slow")
    void aLongTrackWhoseFileChangesWithNoReloadPlaysOutItsQueueAndSaysWhyItStops() {
        write("a.wav", Fixtures.tone(441, 30, 44100, 2));
        loop();
        music.seek(track, 28);
        tick(180);
        write("a.wav", Fixtures.tone(882, 1, 44100, 2));
        tick(45);
        assertThat(roughness(frames(1, 225), 441)).isLessThan(10);
        assertThat(logged).isEmpty();
        tick(180);
        assertThat(logged).containsExactly("ERROR a.wav: the file has changed since it was loaded");
        assertTrack(false, 0);
    }

    @Test
    void anEditedTrackGoesOnFromItsPosition() {
        config.reload(true);
        loop();
        tick(5);
        write("a.wav", Fixtures.tone(882, 2, 44100, 2));
        tickUntil(() -> logged.contains("INFO reloaded a.wav"));
        left.clear();
        tick(60);
        assertThat(risingCrossings(left)).isCloseTo(882, within(3.0));
    }
}
