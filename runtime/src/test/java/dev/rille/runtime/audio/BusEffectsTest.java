package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusEffectsTest extends RuntimeTest {
    private static final double TONE_LEVEL = 16384 / Math.sqrt(2);

    private BusEffects effects;

    private void startWithTone(int hertz, double seconds) {
        write("a.wav", Fixtures.tone(hertz, seconds, 44100, 1));
        startHeadless();
        effects = host.services().busEffects();
    }

    private static double decibels(List<Short> samples) {
        double power = samples.stream()
                .mapToDouble(sample -> sample * sample)
                .average()
                .orElseThrow();
        return 20 * Math.log10(Math.sqrt(power) / TONE_LEVEL);
    }

    @ParameterizedTest
    @CsvSource({"200,200", "500,500", "500,100", "500,2000", "1000,2000", "2000,2000", "10000,10000"})
    void aToneThatAlreadyPlaysLosesWhatAButterworthFilterTakes(int cutoff, int hertz) {
        startWithTone(hertz, 1);
        sounds.play(sounds.load("a.wav"));
        tick(3);
        effects.setLowPass(Bus.EFFECTS, cutoff, 0);
        tick(21);
        double expected = -10 * Math.log10(1 + Math.pow((double) hertz / cutoff, 4));
        assertThat(decibels(frames(18, 24))).isCloseTo(expected, within(0.2));
        assertThat(right).isEqualTo(left);
    }

    @Test
    void theLowerCutoffOfABusAndTheMasterAppliesFromTheFirstSample() {
        startWithTone(2000, 1);
        effects.setLowPass(Bus.MASTER, 500, 0);
        effects.setLowPass(Bus.MUSIC, 4000, 0);
        music.play(music.load("a.wav"));
        tick(6);
        assertThat(peak(left)).isLessThan(4000);
        assertThat(decibels(frames(3, 6))).isCloseTo(-24.1, within(0.2));
    }

    @Test
    void aFadeMovesByOctavesThoughItIsAskedForInEachFrame() {
        startWithTone(2000, 2);
        sounds.play(sounds.load("a.wav"));
        onUpdate = () -> effects.setLowPass(Bus.EFFECTS, 200, 1);
        tick(70);
        assertThat(decibels(frames(30, 31))).isCloseTo(-3, within(0.3));
        assertThat(decibels(frames(64, 70))).isCloseTo(-40, within(0.3));
    }

    @Test
    void changesDoNotClick() {
        startWithTone(440, 3);
        sounds.play(sounds.load("a.wav"), 0.5f, 1, 0);
        List<Runnable> changes = List.of(
                () -> effects.setLowPass(Bus.EFFECTS, 200, 0),
                () -> effects.setLowPass(Bus.EFFECTS, 3000, 0),
                () -> effects.setLowPass(Bus.EFFECTS, 300, 0),
                () -> effects.setLowPass(Bus.EFFECTS, BusEffects.NO_CUTOFF, 0),
                () -> effects.setReverb(Bus.EFFECTS, Reverb.HALL, 1),
                () -> effects.setReverb(Bus.EFFECTS, Reverb.ROOM, 0.3f),
                () -> effects.setReverb(Bus.EFFECTS, Reverb.NONE, 1));
        tick(4);
        for (Runnable change : changes) {
            change.run();
            tick(16);
        }
        assertThat(roughness(frames(1, 116), 440))
                .as("a twentieth of the level")
                .isLessThan(410);
        tick(60);
        assertThat(decibels(frames(170, 176))).isCloseTo(-6.02, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"EFFECTS,ROOM,0.6", "EFFECTS,HALL,2", "MASTER,CAVE,3", "EFFECTS,CATHEDRAL,6"})
    void aTailFallsBy60DecibelsInItsTime(Bus bus, Reverb reverb, double seconds) {
        config.fixedDt(seconds / 60);
        startHeadless();
        float[] noise = new float[4410];
        Random random = new Random(1);
        for (int i = 1; i < noise.length; i++) {
            noise[i] = 0.95f * noise[i - 1] + 0.2f * (random.nextFloat() - 0.5f);
        }
        host.services().busEffects().setReverb(bus, reverb, 1);
        sounds.play(sounds.create(noise, 44100, 1));
        tick(45);
        int tenth = (int) (4410 * seconds);
        double early = decibels(left.subList(3 * tenth, 4 * tenth));
        double late = decibels(left.subList(6 * tenth, 7 * tenth));
        assertThat(early - late).isCloseTo(18, within(4.0));
    }

    @Test
    void theWetLevelScalesTheTail() {
        startWithTone(440, 0.1);
        effects.setReverb(Bus.EFFECTS, Reverb.ROOM, 1);
        sounds.play(sounds.load("a.wav"));
        tick(60);
        effects.setReverb(Bus.EFFECTS, Reverb.ROOM, 0.5f);
        sounds.play(sounds.load("a.wav"));
        tick(20);
        assertThat(decibels(frames(8, 20)) - decibels(frames(68, 80))).isCloseTo(6.02, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"MUSIC", "EFFECTS"})
    void theOtherBusIsUntouched(Bus treated) {
        startWithTone(3000, 0.1);
        Runnable playOther =
                treated == Bus.MUSIC ? () -> sounds.play(sounds.load("a.wav")) : () -> music.play(music.load("a.wav"));
        playOther.run();
        tick(12);
        effects.setLowPass(treated, 200, 0);
        effects.setReverb(treated, Reverb.CAVE, 1);
        playOther.run();
        tick(12);
        assertThat(peak(left)).isGreaterThan(16000);
        assertThat(frames(12, 24)).isEqualTo(frames(0, 12));
    }

    @Test
    void nanIsAnError() {
        start();
        effects = host.services().busEffects();
        assertThatThrownBy(() -> effects.setLowPass(Bus.MUSIC, Float.NaN, 0)).hasMessageContaining("cutoff");
        assertThatThrownBy(() -> effects.setReverb(Bus.MUSIC, Reverb.HALL, Float.NaN))
                .hasMessageContaining("wet");
    }
}
