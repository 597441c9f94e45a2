package dev.rille.runtime.particle;

import static dev.rille.runtime.particle.ParticleOption.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleEmitterTest extends ParticlesTest {
    @Test
    void aRateEmitsUntilTheDurationEndsAndEachParticleLivesItsLifetime() {
        create(with(RATE, 120).set(DURATION, 0.5).set(LIFETIME, 1));
        tick(15);
        assertThat(count()).isEqualTo(30);
        assertThat(particles().isEmitting(effect)).isTrue();
        tick(15);
        assertThat(count()).isEqualTo(60);
        assertThat(particles().isEmitting(effect)).isFalse();
        tickTo(75);
        assertThat(count()).isEqualTo(30);
        tickTo(90);
        assertThat(count()).isZero();
    }

    @Test
    void burstsRepeatAndStartAgain() {
        create(with(BURST, 10).set(BURST_INTERVAL, 0.5).set(DURATION, 1.5).set(LIFETIME, Double.POSITIVE_INFINITY));
        tick(29);
        assertThat(count()).isEqualTo(10);
        particles().start(effect);
        tick(1);
        assertThat(count()).isEqualTo(20);
        tick(200);
        assertThat(count()).isEqualTo(30);
        particles().start(effect);
        tick(1);
        assertThat(count()).isEqualTo(40);
        particles().stop(effect);
        particles().clear(effect);
        tick(60);
        assertThat(count()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"RATE, 600", "SPACING, 30"})
    void aFastEmitterLeavesAnEvenTrail(ParticleOption option, double value) {
        create(with(option, value).set(X, 0));
        tick(1);
        particles().clear(effect);
        for (int frame = 1; frame <= 2; frame++) {
            particles().setPosition(effect, 300 * frame, 0, false);
            tick(1);
        }
        assertThat(count()).isEqualTo(20);
        for (int i = 0; i < 20; i++) {
            assertThat(positions().get(i).x).isCloseTo(30 * (i + 1), within(0.01f));
        }
    }

    @Test
    void neitherTheFirstPositionNorAJumpLeavesATrail() {
        create(with(RATE, 600));
        tick(1);
        particles().clear(effect);
        particles().setPosition(effect, 100, 0, false);
        tick(1);
        particles().setPosition(effect, 500, 0, true);
        tick(1);
        assertThat(positions()).extracting(at -> at.x).containsOnly(100f, 500f);
    }

    @Test
    void eachShapeIsFilledEvenly() {
        assertThat(born(with(WIDTH, 40).set(HEIGHT, -20).shape(EmitterShape.LINE)))
                .allMatch(at -> Math.abs(at.x) <= 20 && Math.abs(at.y + at.x / 2) < 0.001)
                .anyMatch(at -> at.x > 19);
        List<Vector2f> box = born(with(WIDTH, 40).set(HEIGHT, 20));
        assertThat(box).allMatch(at -> Math.abs(at.x) <= 20 && Math.abs(at.y) <= 10);
        assertThat(box).filteredOn(at -> at.x > 0 && at.y < 0).hasSizeBetween(430, 570);
        List<Vector2f> circle = born(with(RADIUS, 40));
        assertThat(circle).allMatch(at -> at.length() <= 40.001);
        assertThat(circle).filteredOn(at -> at.length() < 20).hasSizeBetween(430, 570);
        assertThat(born(with(RADIUS, 40).set(THICKNESS, 10)))
                .allMatch(at -> Math.abs(at.length() - 40) <= 5.001)
                .anyMatch(at -> at.length() < 36);
    }

    private List<Vector2f> born(ParticleOptions options) {
        create(options);
        particles().emit(effect, 2000, 0, 0);
        return positions();
    }

    @Test
    void theSpreadAndARangeAreCovered() {
        create(with(BURST, 1000).set(DIRECTION, 90).set(SPREAD, 60).set(SPEED, 60, 120));
        tick(30);
        var angles = positions().stream()
                .mapToDouble(at -> Math.toDegrees(Math.atan2(at.y, at.x)))
                .summaryStatistics();
        var distances = positions().stream().mapToDouble(Vector2f::length).summaryStatistics();
        assertThat(new double[] {angles.getMin(), angles.getMax(), distances.getMin(), distances.getMax()})
                .containsExactly(new double[] {60, 120, 30, 60}, within(0.5));
    }

    @Test
    void hugeNumbersAndALongStallStayWithinTheMaximum() {
        config.fixedDt(1);
        create(with(RATE, 1e9)
                .set(BURST, 1e9)
                .set(BURST_INTERVAL, 1e-30)
                .set(SPACING, 1e-300)
                .set(MAX, 500)
                .set(PREWARM, 1e6)
                .set(RADIAL_ACCELERATION, 1e9)
                .set(LIFETIME, 0, 50));
        time.setScale(100);
        for (int i = 0; i < 3; i++) {
            particles().setPosition(effect, 3e8f * i, 0, false);
            tick(1);
        }
        particles().emit(effect, Integer.MAX_VALUE, 0, 0);
        assertThat(count()).isEqualTo(500);
        particles().setOptions(effect, with(MAX, 20));
        assertThat(count()).isEqualTo(20);
    }

    @Test
    void effectsThatAreOverGiveTheirRoomBack() {
        for (int i = 0; i < 3; i++) {
            create(with(MAX, 1e6).set(LIFETIME, 0.01).set(DIRECTION, 0));
            particles().emit(effect, 600_000, 0, 0);
            assertThat(count()).isEqualTo(600_000);
            tick(1);
        }
    }

    @Test
    void aRefusedChangeChangesNothing() {
        create(with(RATE, 60));
        assertThatThrownBy(() -> particles().setOptions(effect, with(RATE, 0).set(FRAMES, 2)))
                .hasMessage("frames: there is no frame 2 with columns = 1 and rows = 1");
        tick(5);
        assertThat(count()).isEqualTo(5);
    }
}
