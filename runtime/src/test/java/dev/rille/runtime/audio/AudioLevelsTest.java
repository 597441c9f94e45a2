package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AudioLevelsTest extends RuntimeTest {

    @BeforeEach
    void writeTone() {
        write("a.wav", Fixtures.tone(441, 2, 44100, 1));
    }

    @Test
    void levelsBeyondTheirRangeAreClamped() {
        startHeadless();
        long sound = sounds.load("a.wav");
        long track = music.load("a.wav");
        volumes.set(Bus.MASTER, (float) (0.3 - 0.1 - 0.1 - 0.1));
        volumes.set(Bus.EFFECTS, (float) 1e300);
        assertThat(List.of(volumes.get(Bus.MASTER), volumes.get(Bus.EFFECTS))).containsExactly(0f, 100f);
        volumes.set(Bus.MASTER, 1);
        volumes.set(Bus.EFFECTS, 1);
        sounds.play(sound, 1, 1, 1.2f);
        sounds.play(sound, -1, 1, 0);
        sounds.playAt(sound, ZERO, -1, 1, 5);
        music.setVolume(track, -1, -1);
        music.seek(track, -5);
        music.play(track, -1e-9f);
        music.setPitch(track, 50);
        tickTo(6);
        assertThat(music.position(track)).isCloseTo(1, within(0.005));
        tickTo(7);
        assertThat(peak(left)).isZero();
        assertThat(peak(right)).isCloseTo(16384, within(50));
    }
}
