package dev.rille.runtime.sky.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.TaskState;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.light.Shading;
import dev.rille.runtime.light.ToneMapping;
import dev.rille.runtime.load.Tasks;
import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.sky.Skies;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SkyTest extends RuntimeTest {
    private static final int HALF = 0x80808080;
    /** A half, in sRGB. */
    private static final int GREY = 0xBCBCBC;
    /** Right, left, top, bottom, front and back. */
    private static final int[] FACES = {0xFF0000, 0x00FFFF, 0x00FF00, 0xFF00FF, 0x0000FF, 0xFFFF00};

    private Skies skies;

    @BeforeEach
    void open() {
        config.reload(true);
        startHeadless();
        skies = host.services().skies();
        lighting.setToneMapping(ToneMapping.NONE);
        lighting.setIntensity(0);
    }

    private void use(String path, byte[] file) {
        write(path, file);
        skies.set(skies.load(path));
    }

    private int towards(double x, double y, double z) {
        cameras.set(Cameras.DEFAULT, ZERO, vec(x, y, z), UP, 30, Projection.PERSPECTIVE);
        return drawn().rgb(100, 100);
    }

    /** A white ball with a radius of 90 pixels. */
    private Screenshot ball(float metallic, float roughness) {
        lighting.setShading(Shading.PHYSICAL);
        lookFromTheFront();
        long ball = models.createSphere(1.8f);
        MaterialSettings material = MaterialSettings.NONE
                .with(MaterialProperty.METALLIC, metallic)
                .with(MaterialProperty.ROUGHNESS, roughness);
        host.services().materials().set(ball, material, null);
        models.draw(ball);
        return drawn();
    }

    @Test
    void aGradientHasItsColoursAboveAroundAndBelow() {
        skies.setGradient(rgb(20, 60, 200), rgb(220, 200, 180), rgb(90, 70, 50));
        assertNear(towards(0, 1, 0), 0x143CC8);
        assertNear(towards(1, 0, 1), 0xDCC8B4);
        assertNear(towards(0, -1, 0), 0x5A4632);
        shapes.drawCube(0, -50_000, 0, 9000, 1, 9000, Colors.rgba(255, 255, 255, 255));
        assertThat(towards(0, -1, 0)).isEqualTo(WHITE);
        skies.set(0);
        assertThat(towards(0, 1, 0)).isEqualTo(BLACK);
    }

    @Test
    void aWhiteBallVanishesInEvenLight() {
        use("even.hdr", HdrFiles.panorama(8, (x, y) -> HALF));
        for (float metallic : new float[] {0, 0.5f, 1}) {
            for (float roughness : new float[] {0, 0.3f, 0.6f, 1}) {
                Screenshot picture = ball(metallic, roughness);
                IntStream.range(0, 200).forEach(x -> assertNear(picture.rgb(x, 80), GREY));
            }
        }
    }

    @Test
    void aHiddenSkyGivesLightByItsIntensityAndTheAmbientLevel() {
        skies.setGradient(PLAIN, PLAIN, PLAIN);
        skies.setVisible(false);
        skies.setIntensity(0.5f);
        assertNear(ball(0, 1).rgb(100, 100), GREY);
        skies.setIntensity(2);
        lighting.setAmbient(0.25f);
        Screenshot picture = ball(0, 1);
        assertNear(picture.rgb(100, 100), GREY);
        assertThat(picture.rgb(1, 1)).isEqualTo(BLACK);
    }

    @Test
    void aMirrorShowsWhatIsBehindTheCameraAndAMatteBallItsAverage() {
        use("above.hdr", HdrFiles.panorama(64, (x, y) -> y < 16 ? 0x80808081 : 0));
        Screenshot mirror = ball(1, 0);
        assertNear(mirror.rgb(100, 80), WHITE);
        assertNear(mirror.rgb(100, 120), BLACK);
        // An upright surface sees half of the sky.
        assertNear(ball(0, 1).rgb(100, 100), GREY);
    }

    @Test
    void aTinySunFadesEvenlyOnRoughMetal() {
        use("sun.hdr", HdrFiles.panorama(512, (x, y) -> x / 2 == 192 && y / 2 == 64 ? 0x80808089 : 0));
        for (float roughness : new float[] {0.3f, 0.45f, 0.6f}) {
            Screenshot picture = ball(1, roughness);
            assertThat(picture.rgb(100, 100) & 255).isGreaterThan(80);
            for (int x = 104; x < 160; x++) {
                assertThat(picture.rgb(x, x) & 255).isLessThanOrEqualTo((picture.rgb(x - 1, x - 1) & 255) + 1);
            }
        }
    }

    @Test
    void aPanoramaHasItsMiddleTowardsXAndCanBeTurned() {
        int[] quarters = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFF00};
        use(
                "around.png",
                Fixtures.png(
                        32,
                        IntStream.range(0, 32 * 16)
                                .map(i -> 0xFF000000 | quarters[i % 32 / 8])
                                .toArray()));
        assertThat(new int[] {towards(-1, 0, -1), towards(1, 0, -1), towards(1, 0, 1), towards(-1, 0, 1)})
                .isEqualTo(quarters);
        skies.setRotation(90);
        assertThat(towards(1, 0, -1)).isEqualTo(quarters[2]);
    }

    /** Each digit is a face of 4 by 4 pixels, whose top left quarter is white. A 6 is the back, upside down. */
    private static byte[] faces(String... rows) {
        int width = 4 * rows[0].length();
        return Fixtures.png(
                width,
                IntStream.range(0, width * 4 * rows.length)
                        .map(i -> {
                            int face = rows[i / width / 4].charAt(i % width / 4) - '0';
                            int marked = face == 6 ? 1 : 0;
                            boolean white = face < 0 || (i % 4 / 2 == marked && i / width % 4 / 2 == marked);
                            return 0xFF000000 | (white ? WHITE : FACES[Math.min(face, 5)]);
                        })
                        .toArray());
    }

    private void assertFacesInPlace() {
        assertThat(new int[] {
                    towards(2, -1, 1),
                    towards(-2, -1, -1),
                    towards(1, 2, -1),
                    towards(1, -2, 1),
                    towards(1, -1, -2),
                    towards(-1, -1, 2)
                })
                .isEqualTo(FACES);
        assertThat(new int[] {towards(-1, 1, -2), towards(1, 1, 2), towards(-1, 2, 1)})
                .containsOnly(WHITE);
    }

    @Test
    void aCubeMapIsACrossAStripOrSixFiles() {
        use("wide.png", faces(" 2  ", "1405", " 3  "));
        assertFacesInPlace();
        use("tall.png", faces(" 2 ", "140", " 3 ", " 6 "));
        assertFacesInPlace();
        use("strip.png", faces("012345"));
        assertFacesInPlace();
        List<String> others = List.of("Left", "Top", "Bottom", "Front", "Back");
        others.forEach(name -> write("day" + name + ".png", faces("" + (others.indexOf(name) + 1))));
        use("dayRight.png", faces("0"));
        assertFacesInPlace();
        edit("dayTop.png", Fixtures.png(1, 0xFF123456));
        assertNear(towards(0, 1, 0), 0x123456);
    }

    @Test
    void flatAndOldHdrFilesAreReadInTheirDirection() {
        use("old.hdr", HdrFiles.of("+Y 2 +X 4", 128, 0, 0, 129, 1, 1, 1, 3, 0, 128, 0, 129, 1, 1, 1, 3));
        assertThat(towards(0, -1, 0)).isEqualTo(0xFF0000);
        assertThat(towards(0, 1, 0)).isEqualTo(0x00FF00);
    }

    @Test
    void onlyAnHdrSkyIsToneMapped() {
        lighting.setToneMapping(ToneMapping.REINHARD);
        use("one.hdr", HdrFiles.panorama(8, (x, y) -> 0x80808081));
        assertNear(towards(1, 0, 0), GREY);
        use("one.png", Fixtures.png(1, -1));
        assertThat(towards(1, 0, 0)).isEqualTo(WHITE);
    }

    @Test
    void aSkyLoadsInTheBackgroundAndGoesWithItsHandle() {
        write("even.hdr", HdrFiles.panorama(8, (x, y) -> HALF));
        Tasks tasks = host.services().tasks();
        long task = tasks.load(HandleKind.SKY, "even.hdr");
        tickUntil(() -> tasks.state(task).orElseThrow() == TaskState.DONE);
        skies.set(tasks.result(task));
        assertNear(towards(1, 0, 0), GREY);
        skies.destroy(tasks.result(task));
        assertThat(towards(1, 0, 0)).isEqualTo(BLACK);
    }
}
