package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MusicTest extends AudioTest {
    private static final String MUSIC =
            "local m = load_music('a.wav') local function report() say(is_music_playing(m), ('%.2f'):format(get_music_position(m))) end ";

    @BeforeEach
    void writeTone() {
        write("a.wav", Fixtures.tone(441, 2, 44100, 2));
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "HEADLESS"})
    void queriesAgreeWithCommandsAtOnceWithOrWithoutADevice(Devices devices) {
        TestHosts.needGraphics();
        config.devices(devices);
        start(MUSIC + """
                local n, at = 0, {
                  [0] = function() play_music(m) end,
                  [30] = function() pause_music(m) end,
                  [40] = function() set_music_pitch(m, 2) play_music(m) end,
                  [55] = function() end,
                  [56] = function() seek_music(m, 1.9) end,
                  [70] = function() end,
                  [71] = function() play_music(m) seek_music(m, 1) stop_music(m) end,
                }
                function update() if at[n] then at[n]() report() end n = n + 1 end""");
        tick(72);
        assertThat(said)
                .containsExactly(
                        "true 0.00", "false 0.50", "true 0.50", "true 1.00", "true 1.90", "false 0.00", "false 0.00");
    }

    @Test
    void loopPointsJoinWithNoGapAtTenFramesASecond() {
        config.fixedDt(0.1);
        play(
                MUSIC
                        + "set_music_loop(m, true) set_music_loop_points(m, 1 / 441, 101 / 441) play_music(m) at[30] = report",
                31);
        assertThat(roughness(left.subList(100, left.size()), 441)).isLessThan(10);
        assertThat(risingCrossings(left)).isCloseTo(3.1 * 441, within(2.0));
        assertThat(said).containsExactly("true 0.05");
    }

    @Test
    void aLoopThatIsSwitchedOffJustBeforeItsEndEndsThere() {
        play(
                MUSIC
                        + "set_music_loop(m, true) play_music(m) at[110] = function() set_music_loop(m, false) end at[125] = report",
                130);
        assertThat(peak(frames(118, 119))).isGreaterThan(16000);
        assertThat(peak(frames(122, 130))).isZero();
        assertThat(said).containsExactly("false 0.00");
    }

    @Test
    void fadesGoInStraightLines() {
        play(
                MUSIC + "play_music(m, 0.5) at[40] = function() stop_music(m, 1) end at[90] = report at[101] = report",
                105);
        assertThat(peak(frames(15, 16))).isCloseTo(8192, within(700));
        assertThat(peak(frames(35, 36))).isCloseTo(16384, within(100));
        assertThat(peak(frames(85, 86))).isCloseTo(4096, within(500));
        assertThat(said).containsExactly("true 1.50", "false 0.00");
    }

    @Test
    void busesMultiply() {
        play(MUSIC + """
                set_master_volume(0.5) set_all_music_volume(0.5) set_effects_volume(0.25) set_music_volume(m, 0.5)
                say(get_master_volume(), get_effects_volume()) play_music(m)
                at[10] = function() stop_music(m) play_sound(load_sound("a.wav"), 2) end""", 20);
        assertThat(said).containsExactly("0.5 0.25");
        assertThat(peak(frames(2, 10))).isCloseTo(2048, within(30));
        assertThat(peak(frames(12, 20))).isCloseTo(4096, within(30));
    }

    @Test
    void musicPlaysOnThroughManySoundsAReloadAndAnError() {
        String script = MUSIC
                + "set_music_loop(m, true) play_music(m) function update() for _ = 1, 300 do play_sound(load_sound('a.wav'), 0) end ";
        startHeadless(script + "end");
        tick(5);
        saveMain(script + "error('stop') end");
        tick(5);
        assertThat(roughness(left.subList(100, left.size()), 441)).isLessThan(10);
        assertThat(peak(left.subList(left.size() - FRAME, left.size()))).isGreaterThan(16000);
    }

    /** Half a minute of stereo is read from the disk as it plays. */
    @Test
    void aLongTrackWhoseFileChangesWithNoReloadPlaysOutItsQueueAndSaysWhyItStops() {
        config.reload(false);
        write("a.wav", Fixtures.tone(441, 30, 44100, 2));
        play(MUSIC + "set_music_loop(m, true) seek_music(m, 28) play_music(m) at[400] = report", 180);
        write("a.wav", Fixtures.tone(882, 1, 44100, 2));
        tick(45);
        assertThat(roughness(frames(1, 225), 441)).isLessThan(10);
        assertThat(logged).isEmpty();
        tick(180);
        assertThat(logged).containsExactly("ERROR a.wav: the file has changed since it was loaded");
        assertThat(said).containsExactly("false 0.00");
    }

    @Test
    void aSavedTrackGoesOnFromItsPosition() {
        play(MUSIC + "set_music_loop(m, true) play_music(m)", 5);
        write("a.wav", Fixtures.tone(882, 2, 44100, 2));
        tickUntil(() -> logged.contains("INFO reloaded a.wav"));
        left.clear();
        tick(60);
        assertThat(risingCrossings(left)).isCloseTo(882, within(3.0));
    }
}
