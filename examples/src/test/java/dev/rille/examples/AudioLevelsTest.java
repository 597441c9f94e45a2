package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AudioLevelsTest extends AudioTest {
    private static final String LOAD = "s, m = load_sound('a.wav'), load_music('a.wav') ";

    @BeforeEach
    void writeTone() {
        write("a.wav", Fixtures.tone(441, 2, 44100, 1));
    }

    @Test
    void levelsBeyondTheirRangeAreClamped() {
        play(LOAD + """
                set_master_volume(0.3 - 0.1 - 0.1 - 0.1) set_effects_volume(1e300)
                say(get_master_volume(), get_effects_volume())
                set_master_volume(1) set_effects_volume(1)
                play_sound(s, 1, 1, 1.2) play_sound(s, -1) play_sound3d(s, 0, 0, 0, -1)
                set_music_volume(m, -1, -1) seek_music(m, -5) play_music(m, -1e-9) set_music_pitch(m, 50)
                at[6] = function() say(("%.2f"):format(get_music_position(m))) end""", 7);
        assertThat(said).containsExactly("0 100", "1.00");
        assertThat(peak(left)).isZero();
        assertThat(peak(right)).isCloseTo(16384, within(50));
    }

    @Test
    void nanAndWrongTypesAreErrors() {
        start(LOAD + """
                for _, bad in ipairs { 0 / 0, "loud", true } do
                  say((pcall(set_master_volume, bad)))
                  for _, set in ipairs { set_sound_volume, set_sound_pan, set_sound_pitch, play_sound } do
                    say((pcall(set, s, bad)))
                  end
                  for _, set in ipairs { set_music_volume, set_music_pitch, play_music, seek_music } do
                    say((pcall(set, m, bad)))
                  end
                end""");
        assertThat(said).hasSize(27).containsOnly("false");
    }
}
