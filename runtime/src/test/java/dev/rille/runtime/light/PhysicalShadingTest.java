package dev.rille.runtime.light;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks single pixels against the formulas of the glTF 2.0 specification's appendix B. */
class PhysicalShadingTest extends RuntimeTest {
    private static final double[] BASE = {0.8, 0.3, 0.05};
    private static final Vector3d FRONT = new Vector3d(0, 0, 1);

    private int squares;

    @BeforeEach
    void lightWithOneLight() {
        startHeadless();
        lighting.setShading(Shading.PHYSICAL);
        lighting.setToneMapping(ToneMapping.NONE);
        lighting.setAmbient(0);
    }

    private long square(String material) {
        String path = "square" + squares++ + ".gltf";
        write(path, Fixtures.gltfSquare(material));
        return models.load(path);
    }

    private long square(double metallic, double roughness) {
        return square("{\"pbrMetallicRoughness\": {\"baseColorFactor\": [0.8, 0.3, 0.05, 1], \"metallicFactor\": "
                + metallic + ", \"roughnessFactor\": " + roughness + "}}");
    }

    private int seen(long square, long tint, Vector3d view) {
        Vector3f centre = vec(1.5, 0.5, 0);
        cameras.set(
                Cameras.DEFAULT, new Vector3f().set(view).mul(5).add(centre), centre, UP, 2, Projection.ORTHOGRAPHIC);
        models.draw(square, tint);
        return drawn().rgb(100, 100);
    }

    private static int onScreen(IntToDoubleFunction linear) {
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            double value = Math.min(1, linear.applyAsDouble(channel));
            rgb = rgb << 8
                    | (int) Math.round(
                            255 * (value <= 0.0031308 ? 12.92 * value : 1.055 * pow(value, 1 / 2.4) - 0.055));
        }
        return rgb;
    }

    private static double linear(int level) {
        return pow((level / 255.0 + 0.055) / 1.055, 2.4);
    }

    /** For a surface that faces +z. */
    private static double brdf(double base, double metallic, double roughness, Vector3d v, Vector3d l) {
        Vector3d h = new Vector3d(v).add(l).normalize();
        double a2 = pow(roughness, 4);
        double d = a2 / (PI * pow(h.z * h.z * (a2 - 1) + 1, 2));
        double g = 2 * l.z * v.z / (v.z * sqrt(a2 + (1 - a2) * l.z * l.z) + l.z * sqrt(a2 + (1 - a2) * v.z * v.z));
        double specular = d * g / (4 * l.z * v.z);
        double schlick = pow(1 - v.dot(h), 5);
        double fresnel = 0.04 + 0.96 * schlick;
        double dielectric = (1 - fresnel) * base / PI + fresnel * specular;
        return (1 - metallic) * dielectric + metallic * specular * (base + (1 - base) * schlick);
    }

    @Test
    void oneLightGivesTheSpecificationsPixel() {
        Vector3d[][] viewsAndLights = {
            {FRONT, FRONT},
            {FRONT, new Vector3d(1, 1, 2).normalize()},
            {new Vector3d(2, 0, 1).normalize(), new Vector3d(-1, 0.2, 1).normalize()},
            {new Vector3d(5, 0, 1).normalize(), new Vector3d(-4, 1, 1).normalize()}
        };
        lighting.setIntensity(1.5f);
        for (double metallic : new double[] {0, 0.5, 1}) {
            for (double roughness : new double[] {0.2, 0.5, 1}) {
                long square = square(metallic, roughness);
                for (Vector3d[] pair : viewsAndLights) {
                    Vector3d light = pair[1];
                    lighting.setDirection((float) -light.x, (float) -light.y, (float) -light.z);
                    assertNear(
                            seen(square, PLAIN, pair[0]),
                            onScreen(i -> 1.5 * light.z * brdf(BASE[i], metallic, roughness, pair[0], light)));
                }
            }
        }
    }

    @Test
    void aTintColoursTheSurfaceAndTheLightsColourItsHighlightToo() {
        int[] tint = {128, 255, 30};
        int[] light = {255, 100, 200};
        lighting.setDirection(0, 0, -1);
        lighting.setColor(0xFF64C8FF);
        lighting.setIntensity(1000);
        lighting.setExposure(0.002f);
        assertNear(
                seen(square(0, 0.5), rgb(tint[0], tint[1], tint[2]), FRONT),
                onScreen(i -> 2 * linear(light[i]) * brdf(BASE[i] * linear(tint[i]), 0, 0.5, FRONT, FRONT)));
    }

    @Test
    void toneMappingFitsWhatIsTooBright() {
        long glowing = square("{\"emissiveFactor\": [0.8, 0.3, 0.05]}");
        lighting.setIntensity(0);
        lighting.setExposure(4);
        assertNear(seen(glowing, PLAIN, FRONT), onScreen(i -> 4 * BASE[i]));
        lighting.setToneMapping(ToneMapping.REINHARD);
        assertNear(seen(glowing, PLAIN, FRONT), onScreen(i -> 4 * BASE[i] / (1 + 4 * BASE[i])));
        lighting.setToneMapping(ToneMapping.NEUTRAL);
        double peak = 4 * BASE[0] - 0.04;
        double newPeak = 1 - 0.24 * 0.24 / (peak + 0.24 - 0.76);
        double kept = 1 / (0.15 * (peak - newPeak) + 1);
        assertNear(
                seen(glowing, PLAIN, FRONT),
                onScreen(i -> (4 * BASE[i] - 0.04) * newPeak / peak * kept + newPeak * (1 - kept)));
    }

    @Test
    void everyToneMappingRisesFromBlackToWhite() {
        long glowing = square("{\"emissiveFactor\": [1, 1, 1]}");
        lighting.setIntensity(0);
        for (ToneMapping mapping : ToneMapping.values()) {
            lighting.setToneMapping(mapping);
            List<Integer> greens = new ArrayList<>();
            for (float exposure : new float[] {0, 0.1f, 0.5f, 1e9f}) {
                lighting.setExposure(exposure);
                greens.add(seen(glowing, PLAIN, FRONT) >> 8 & 255);
            }
            assertThat(greens).as("%s", mapping).startsWith(0).isSorted().doesNotHaveDuplicates();
            assertThat(greens.get(3)).as("%s", mapping).isGreaterThan(252);
        }
    }

    @Test
    void whatIsNotLitKeepsItsColour() {
        lighting.setToneMapping(ToneMapping.ACES);
        lighting.setExposure(5);
        long unlit = square(
                "{\"pbrMetallicRoughness\": {\"baseColorFactor\": [0.8, 0.3, 0.05, 1]}, \"extensions\": {\"KHR_materials_unlit\": {}}}");
        assertNear(seen(unlit, PLAIN, FRONT), onScreen(i -> BASE[i]));
        lighting.setEnabled(false);
        assertNear(seen(square(1, 0.5), PLAIN, FRONT), onScreen(i -> BASE[i]));
    }

    @Test
    void lightingFollowsTheShadingUntilItIsSwitched() {
        assertThat(lighting.isEnabled()).isTrue();
        lighting.setShading(Shading.SIMPLE);
        assertThat(lighting.isEnabled()).isFalse();
        lighting.setEnabled(false);
        lighting.setShading(Shading.PHYSICAL);
        assertThat(lighting.isEnabled()).isFalse();
    }

    @Test
    void badNumbersAreRefusedByName() {
        assertThatThrownBy(() -> lighting.setIntensity(-1)).hasMessageContaining("lux");
        assertThatThrownBy(() -> lighting.setExposure(Float.NaN)).hasMessageContaining("exposure");
    }
}
