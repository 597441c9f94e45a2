package dev.rille.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A level that overshoots its range is clamped. */
class DrawingLevelsTest extends RuntimeTest {
    @ParameterizedTest
    @CsvSource({"1.02, 1", "-2.8e-17, 0", "0.5, 0.5"})
    void theAmbientLevel(float given, float kept) {
        start();
        lighting.setAmbient(given);
        assertThat(lighting.ambient()).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource({"-2.8e-17, 0", "1e9, 100", "0.1, 0.1"})
    void theTimeScale(double given, double kept) {
        start();
        time.setScale(given);
        assertThat(time.scale()).isEqualTo(kept);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-17, 1e6})
    void theFadeOfAnAnimation(double fade) {
        start();
        long model = models.load("assets/models/astronaut.glb");
        animations.play(model, animations.find(model, "walk"), 1, true, fade);
        assertThat(animations.isPlaying(model)).isTrue();
    }
}
