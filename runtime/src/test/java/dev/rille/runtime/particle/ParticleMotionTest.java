package dev.rille.runtime.particle;

import static dev.rille.runtime.particle.ParticleOption.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParticleMotionTest extends ParticlesTest {
    private static ParticleOptions one() {
        return with(BURST, 1).set(LIFETIME, 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 240})
    void gravityMakesAParabola(int fps) {
        config.fixedDt(1.0 / fps);
        create(one().set(X, 10).set(Y, 20).set(DIRECTION, -30).set(SPEED, 100).set(GRAVITY, 8, 50));
        tick(2 * fps);
        assertThat((double) positions().get(0).x).isCloseTo(10 + 200 * Math.sqrt(0.75) + 8 * 2, within(0.01));
        assertThat((double) positions().get(0).y).isCloseTo(20 - 100 + 50 * 2, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"1, 1.5", "13, 1.5", "240, 1.5", "60, 500", "60, 0.001"})
    void dragLeadsToATerminalSpeed(int fps, double drag) {
        config.fixedDt(1.0 / fps);
        create(one().set(DIRECTION, 0).set(SPEED, 300).set(GRAVITY, 90).set(DRAG, drag));
        tick(2 * fps);
        double reach = -Math.expm1(-2 * drag) / drag;
        assertThat((double) positions().get(0).x).isCloseTo(300 * reach, within(0.01));
        assertThat((double) positions().get(0).y).isCloseTo(90 / drag * (2 - reach), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 60, 240})
    void aPullOfSpeedSquaredOverRadiusMakesAnOrbit(int fps) {
        config.fixedDt(1.0 / fps);
        create(one().shape(EmitterShape.RING)
                .set(RADIUS, 50)
                .set(OUTWARD, true)
                .set(DIRECTION, 90)
                .set(SPEED, 100)
                .set(RADIAL_ACCELERATION, -200)
                .set(BURST, 0));
        particles().emit(effect, 1, 0, 0);
        Vector2f first = positions().get(0);
        tick(2 * fps);
        double angle = Math.atan2(first.y, first.x) + 100.0 / 50 * 2;
        assertThat(positions().get(0).distance((float) (50 * Math.cos(angle)), (float) (50 * Math.sin(angle))))
                .isLessThan(0.3f);
    }

    @Test
    void tangentialAccelerationIsClockwise() {
        create(with(TANGENTIAL_ACCELERATION, 200).shape(EmitterShape.RING).set(RADIUS, 1000));
        particles().emit(effect, 1, 0, 0);
        Vector2f first = positions().get(0);
        tick(12);
        // 200 * 0.2 * 0.2 / 2 is 4 pixels, along the tangent.
        assertThat(positions().get(0).distance(first.x - first.y * 0.004f, first.y + first.x * 0.004f))
                .isLessThan(0.02f);
    }

    @Test
    void theSameParticlesLiveAtAnyFrameRate() {
        ParticleOptions options = with(RATE, 77)
                .set(LIFETIME, 0.2, 1.5)
                .set(SPEED, 10, 200)
                .set(DRAG, 0, 3)
                .set(RADIUS, 30)
                .set(GRAVITY, 99);
        config.fixedDt(1.0 / 144);
        create(options);
        tick(3 * 144);
        List<Vector2f> smooth = positions();
        host.close();
        config.fixedDt(0.25);
        start();
        create(options);
        tick(12);
        assertSamePlaces(positions(), smooth);
        particles().setSeed(0);
        create(options.set(PREWARM, 2.75));
        tick(1);
        assertSamePlaces(positions(), smooth);
    }

    private static void assertSamePlaces(List<Vector2f> actual, List<Vector2f> expected) {
        assertThat(actual).hasSameSizeAs(expected).hasSizeGreaterThan(50);
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i).distance(expected.get(i))).isLessThan(0.01f);
        }
    }

    @Test
    void pauseAndTimeScaleApply() {
        create(one().set(DIRECTION, 0).set(SPEED, 60));
        time.setScale(0.5);
        tick(20);
        time.setPaused(true);
        tick(20);
        assertThat(positions().get(0).x).isCloseTo(10, within(0.001f));
    }
}
