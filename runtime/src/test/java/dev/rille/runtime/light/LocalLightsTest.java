package dev.rille.runtime.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.platform.Screenshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalLightsTest extends LitSceneTest {
    private void openDark() {
        open();
        lighting.setColor(0x000000FF);
        lookFromAbove();
    }

    private Screenshot ground() {
        drawGround(400);
        return drawn();
    }

    /** The lux on level ground, by the formula of KHR_lights_punctual. */
    private static double lux(Vector3fc light, double candela, double range, Vector3fc point) {
        double distance = light.distance(point);
        double window = range == 0 ? 1 : Math.max(0, 1 - Math.pow(distance / range, 4));
        return candela * window / (distance * distance) * light.y() / distance;
    }

    /** Compares the picture with a white, matte surface. */
    private void assertLit(Screenshot picture, ToDoubleFunction<Vector3fc> lux) {
        for (int y = 0; y < 200; y += 3) {
            for (int x = 0; x < 200; x += 3) {
                double linear = Math.min(1, lux.applyAsDouble(groundAt(x, y)) / Math.PI);
                double srgb = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
                assertThat((double) (picture.rgb(x, y) >> 16))
                        .as("%d, %d", x, y)
                        .isCloseTo(255 * srgb, within(2.0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1.8f})
    void aPointLightFallsOffByTheFormula(float range) {
        openDark();
        lights.createPoint(0.5f, 1, -0.3f, PLAIN, 2.5f, range);
        assertLit(ground(), point -> lux(vec(0.5, 1, -0.3), 2.5, range, point));
    }

    @Test
    void aSpotLightFadesBetweenItsAngles() {
        openDark();
        Vector3f from = vec(-1, 2, 0);
        Vector3f axis = vec(1, -2, 0.3).normalize();
        lights.setCone(lights.createSpot(-1, 2, 0, 1, -2, 0.3f, PLAIN, 9, 4), 10, 30);
        double outer = Math.cos(Math.toRadians(30));
        double inner = Math.cos(Math.toRadians(10));
        assertLit(ground(), point -> {
            double cosine = point.sub(from, new Vector3f()).normalize().dot(axis);
            return lux(from, 9, 4, point) * Math.pow(Math.max(0, Math.min(1, (cosine - outer) / (inner - outer))), 2);
        });
    }

    @Test
    void physicalShadingIsAboutAsBrightAsSimpleShading() {
        openDark();
        lights.createPoint(0, 1, 0, PLAIN, 1, 0);
        int simple = redAt(ground(), vec(0.3, 0, 0));
        lighting.setShading(Shading.PHYSICAL);
        lighting.setToneMapping(ToneMapping.NONE);
        assertThat(redAt(ground(), vec(0.3, 0, 0))).isCloseTo(simple, within(6)).isGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(Projection.class)
    void everyLightOfAFullViewReachesAllItsPixels(Projection projection) {
        openDark();
        boolean flat = projection == Projection.ORTHOGRAPHIC;
        look(flat ? vec(10, 30, 40) : vec(1, 4, 4), vec(0, 0, 1), flat ? 9 : 70, projection);
        Random random = new Random(1);
        List<Vector3f> places = new ArrayList<>();
        for (int i = 0; i < Lights.MAX_IN_VIEW; i++) {
            Vector3f at = vec(random.nextDouble(-6, 6), random.nextDouble(0.4, 1), random.nextDouble(-8, 6));
            places.add(at);
            lights.createPoint(at.x, at.y, at.z, PLAIN, 0.3f, 1.5f);
        }
        assertLit(
                ground(),
                point -> places.stream()
                        .mapToDouble(at -> lux(at, 0.3, 1.5, point))
                        .sum());
    }

    @Test
    void beyondTheLimitTheFarthestLightsInViewAreLeftOut() {
        openDark();
        lights.createPoint(1.7f, 0.1f, 1.7f, PLAIN, 1, 0.3f);
        for (int i = 0; i < 500; i++) {
            lights.createPoint(5, 10, 0, PLAIN, 1, 0.3f);
        }
        for (int i = 1; i < Lights.MAX_IN_VIEW; i++) {
            lights.createPoint(0, 0.1f, 0, PLAIN, 1, 0.3f);
        }
        assertThat(redAt(ground(), vec(1.7, 0, 1.7))).isEqualTo(255);
        lights.createPoint(-1, 0.1f, 0, PLAIN, 1, 0.3f);
        Screenshot picture = ground();
        assertThat(List.of(redAt(picture, vec(1.7, 0, 1.7)), redAt(picture, vec(-1, 0, 0))))
                .containsExactly(0, 255);
    }

    @Test
    void aLightShowsUntilItIsSwitchedOffOrDestroyed() {
        openDark();
        long red = lights.createPoint(0, 1, 0, rgb(255, 0, 0), 9, 0);
        long blue = lights.createPoint(0, 1, 0, rgb(0, 0, 255), 9, 0);
        assertThat(ground().rgb(100, 100)).isEqualTo(0xFF00FF);
        lights.setEnabled(red, false);
        assertThat(ground().rgb(100, 100)).isEqualTo(0x0000FF);
        lights.destroy(blue);
        assertThat(ground().rgb(100, 100)).isEqualTo(BLACK);
        lights.setEnabled(red, true);
        lighting.setEnabled(false);
        assertThat(ground().rgb(100, 100)).isEqualTo(WHITE);
    }

    @Test
    void badValuesAreRefusedAndChangeNothing() {
        start();
        lights = host.services().lights();
        long point = lights.createPoint(1, 2, 3, PLAIN, 4, 5);
        long spot = lights.createSpot(0, 0, 0, 0, -2, 0, PLAIN, 1, 0);
        assertThatThrownBy(() -> lights.setPosition(point, 9, Float.NaN, 9)).hasMessageContaining("nan");
        assertThatThrownBy(() -> lights.setRange(point, -1)).hasMessageContaining("range");
        assertThatThrownBy(() -> lights.setShadows(point, true)).hasMessageContaining("must be a spot light");
        assertThatThrownBy(() -> lights.setDirection(spot, 0, 0, 0)).hasMessageContaining("direction");
        assertThatThrownBy(() -> lights.setCone(spot, 40, 30))
                .hasMessageContaining("must not be more than the outer angle");
        assertThatThrownBy(() -> ShadowSettings.DEFAULT.withResolution(8192)).hasMessageContaining("4096");
        assertThat(hundredths(lights.position(point, new Vector3f()), lights.direction(spot, new Vector3f())))
                .containsExactly(100, 200, 300, 0, -100, 0);
        assertThat(hundredths(lights.range(point), lights.outerAngle(spot))).containsExactly(500, 4500);
    }
}
