package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.risingCrossings;
import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.testing.RuntimeTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioQueueTest extends RuntimeTest {
    private AudioQueues queues;
    private long queue;
    private int generated;

    private void create(int rate, int channels) {
        queues = host.services().audioQueues();
        queue = queues.create(rate, channels, Bus.EFFECTS);
    }

    /** Goes on with a sine of 440 Hz at half of the full level. */
    private boolean pushSine(int count, int rate) {
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (float) (0.5 * Math.sin(2 * Math.PI * 440 * generated++ / rate));
        }
        return queues.push(queue, samples);
    }

    @ParameterizedTest
    @CsvSource({"10,44100", "144,44100", "10,48000", "144,22050"})
    void aSineGoesOnAcrossPushes(int fps, int rate) {
        config.fixedDt(1.0 / fps);
        startHeadless();
        create(rate, 1);
        onUpdate = () -> pushSine(rate / fps + rate / 50 - queues.queued(queue), rate);
        tick(2 * fps);
        assertThat(left).hasSize(88200).isEqualTo(right);
        assertThat(roughness(left.subList(200, 88200), 440)).isLessThan(rate == 44100 ? 3 : 10);
        assertThat(risingCrossings(left)).isCloseTo(880, within(1.0));
        assertThat(peak(left)).isCloseTo(16384, within(20));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itEmptiesByTheFramesWithOrWithoutADevice(boolean device) {
        if (device) {
            startHeadless();
        } else {
            start();
        }
        create(6000, 2);
        queues.push(queue, new float[500]);
        List<Integer> counts = new ArrayList<>();
        onUpdate = () -> counts.add(queues.queued(queue));
        tick(5);
        assertThat(counts).containsExactly(250, 150, 50, 0, 0);
    }

    @Test
    void stereoKeepsItsSidesAndVolumesMultiply() {
        startHeadless();
        queues = host.services().audioQueues();
        queue = queues.create(44100, 2, Bus.MUSIC);
        float[] pairs = new float[200_000];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = i % 2 == 0 ? 0.5f : -0.25f;
        }
        pairs[1000] = Float.NaN;
        queues.push(queue, pairs);
        queues.setVolume(queue, 0.5f);
        volumes.set(Bus.MUSIC, 0.5f);
        volumes.set(Bus.EFFECTS, 0);
        tick(100);
        assertThat(frames(1, 100)).containsOnly((short) 4096);
        assertThat(right.subList(FRAME, right.size())).containsOnly((short) -2048);
    }

    @Test
    void anEmptyQueueIsSilentAndStartsAgainWithNoClick() {
        startHeadless();
        create(44100, 1);
        for (int round = 0; round < 2; round++) {
            pushSine(2 * FRAME + 55, 44100);
            tick(10);
        }
        assertThat(peak(frames(5, 10))).isZero();
        assertThat(peak(frames(10, 11))).isGreaterThan(16000);
        assertThat(roughness(left, 440)).isLessThan(1500);
    }

    @Test
    void aPauseKeepsTheSamplesAndAClearDropsThem() {
        startHeadless();
        create(44100, 1);
        pushSine(44100, 44100);
        tick(5);
        queues.setPaused(queue, true);
        tick(5);
        assertThat(queues.queued(queue)).isEqualTo(55 * FRAME);
        queues.setPaused(queue, false);
        tick(5);
        queues.clear(queue);
        assertThat(queues.queued(queue)).isZero();
        tick(5);
        pushSine(44100, 44100);
        tick(5);
        queues.destroy(queue);
        tick(5);
        assertThat(left.get(11 * FRAME)).isCloseTo((short) (16384 * Math.sin(2 * Math.PI * 44)), within((short) 1));
        for (int silent : List.of(7, 17, 27)) {
            assertThat(peak(frames(silent - 4, silent - 2))).isGreaterThan(16000);
            assertThat(peak(frames(silent, silent + 3))).isZero();
        }
        assertThat(roughness(left, 440)).isLessThan(1500);
    }

    @Test
    void aFullQueueTakesNothing() {
        start();
        create(1000, 1);
        assertThat(pushSine(9999, 1000)).isTrue();
        assertThat(pushSine(2, 1000)).isFalse();
        assertThat(pushSine(1, 1000)).isTrue();
        assertThat(queues.queued(queue)).isEqualTo(10_000);
        assertThatThrownBy(() -> pushSine(10_001, 1000)).hasMessageContaining("a queue holds 10 s");
    }

    @Test
    void badArgumentsAreNamed() {
        start();
        create(44100, 2);
        assertThatThrownBy(() -> pushSine(3, 44100)).hasMessageContaining("in pairs, got 3");
        assertThatThrownBy(() -> queues.push(queue, new float[2], 4)).hasMessageContaining("length");
        assertThatThrownBy(() -> create(0, 1)).hasMessageContaining("rate");
        assertThatThrownBy(() -> create(44100, 3)).hasMessageContaining("channels");
        assertThatThrownBy(() -> queues.create(44100, 1, Bus.MASTER)).hasMessageContaining("bus");
    }
}
