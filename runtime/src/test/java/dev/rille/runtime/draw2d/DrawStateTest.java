package dev.rille.runtime.draw2d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.text.Fonts;
import java.util.List;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawStateTest extends RuntimeTest {
    private static final String SHADER =
            "uniform vec3 paint;\nout vec4 finalColor;\nvoid main() { finalColor = vec4(%s, 1.0); }\n";

    /** Draws a rectangle of 20 by 10 at the origin. */
    private void assertRectangleLandsAt(int x, int y, int width, int height) {
        shapes.drawRectangle(0, 0, 20, 10, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new java.awt.Rectangle(x, y, width, height));
    }

    @Test
    void aScaleActsInsideATranslation() {
        startHeadless();
        drawState.transform(new Matrix3x2f().translation(100, 50));
        drawState.transform(new Matrix3x2f().scaling(2, 3));
        assertRectangleLandsAt(100, 50, 40, 30);
    }

    @Test
    void aRotationIsClockwise() {
        startHeadless();
        drawState.transform(new Matrix3x2f().translation(100, 50));
        drawState.transform(new Matrix3x2f().rotation((float) Math.PI / 2));
        assertRectangleLandsAt(90, 50, 10, 20);
    }

    @Test
    void aPopGoesBackToThePush() {
        startHeadless();
        drawState.transform(new Matrix3x2f().translation(5, 5));
        drawState.push();
        drawState.transform(new Matrix3x2f().scaling(4));
        drawState.pop();
        assertRectangleLandsAt(5, 5, 20, 10);
    }

    @Test
    void aScissorIgnoresTheTransform() {
        startHeadless();
        drawState.transform(new Matrix3x2f().scaling(5));
        drawState.beginScissor(30, 20, 150, 10);
        assertRectangleLandsAt(30, 20, 70, 10);
    }

    @Test
    void aScissorEnds() {
        startHeadless();
        drawState.beginScissor(0, 0, 1, 1);
        drawState.endScissor();
        assertRectangleLandsAt(0, 0, 20, 10);
    }

    @Test
    void aCameraPutsItsTargetAtItsOffset() {
        startHeadless();
        long camera = cameras2d.create();
        cameras2d.set(camera, 20, 10, 100, 100, 2, 0);
        drawState.transform(cameras2d.transform(camera));
        assertRectangleLandsAt(60, 80, 40, 20);
    }

    @ParameterizedTest
    @CsvSource({"ALPHA, 404040", "ADDITIVE, C0C0C0", "MULTIPLIED, 202020", "SUBTRACTIVE, 404040", "SCREEN, A0A0A0"})
    void aBlendModeCombines(BlendMode mode, String expected) {
        startHeadless();
        drawState.clear(rgb(128, 128, 128));
        drawState.setBlendMode(mode);
        shapes.drawRectangle(0, 0, 9, 9, rgb(64, 64, 64));
        assertNear(drawn().rgb(4, 4), Integer.parseInt(expected, 16));
    }

    @Test
    void aCanvasIsUprightKeepsItsPixelsAndBlendsAsADirectDrawWould() {
        startHeadless();
        long canvas = textures.createCanvas(50, 50);
        drawState.beginCanvas(canvas);
        shapes.drawRectangle(0, 0, 10, 20, Colors.rgba(200, 0, 0, 128));
        drawState.endCanvas();
        onDraw = () -> textures.draw(canvas, 100, 100, 1, 0, PLAIN);
        tick(3);
        assertThat(inked(host.screenshot())).isEqualTo(new java.awt.Rectangle(100, 100, 10, 20));
        assertNear(host.screenshot().rgb(105, 105), 0x640000);
    }

    @Test
    void aMisspeltUniformIsAWarningOnceAndAnUnusedOneIsNone() {
        write("s.fs", "uniform float amounts[2]; out vec4 result; void main() { result = vec4(1); }");
        startHeadless();
        long shader = shaders.load("s.fs", null);
        for (String name : List.of("amounts", "amounts[1]", "amount", "amount")) {
            shaders.setValue(shader, name, 1);
        }
        tick(1);
        assertThat(logged).singleElement().asString().contains("s.fs: it has no uniform named 'amount'");
    }

    @Test
    void aUniformHoldsFromItsCallOn() {
        write("s.fs", SHADER.formatted("paint"));
        startHeadless();
        long shader = shaders.load("s.fs", null);
        drawState.setShader(shader);
        shaders.setValue(shader, "paint", 1, 0, 0);
        shapes.drawRectangle(0, 0, 10, 10, PLAIN);
        shaders.setValue(shader, "paint", 0, 0, 1);
        shapes.drawRectangle(10, 0, 10, 10, PLAIN);
        drawState.setShader(0);
        shapes.drawRectangle(20, 0, 10, 10, PLAIN);
        Screenshot picture = drawn();
        assertThat(List.of(picture.rgb(5, 5), picture.rgb(15, 5), picture.rgb(25, 5)))
                .containsExactly(0xFF0000, 0x0000FF, WHITE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"r", "g", "b", "a"})
    void aShaderFindsAGlyphsCoverageInEveryChannel(String channel) {
        write(
                "s.fs",
                "in vec2 fragTexCoord; uniform sampler2D texture0;\n"
                        + SHADER.formatted("vec3(textureLod(texture0, fragTexCoord, 0.0)." + channel + ")"));
        startHeadless();
        fonts.draw(Fonts.DEFAULT, "R", 10, 0, 40, 0, PLAIN);
        drawState.setShader(shaders.load("s.fs", null));
        fonts.draw(Fonts.DEFAULT, "R", 10, 50, 40, 0, PLAIN);
        drawState.setShader(0);
        fonts.draw(Fonts.DEFAULT, "R", 10, 100, 40, 0, PLAIN);
        Screenshot picture = drawn();
        assertThat(inked(picture).height).isGreaterThan(120);
        for (int y = 0; y < 50; y++) {
            for (int x = 0; x < 50; x++) {
                assertNear(picture.rgb(x, y + 50), picture.rgb(x, y));
                assertNear(picture.rgb(x, y + 100), picture.rgb(x, y));
            }
        }
    }

    @Test
    void aShaderReloadsAndABrokenOneNamesItsLineAndKeepsTheOld() {
        write("s.fs", SHADER.formatted("paint"));
        config.reload(true);
        startHeadless();
        long shader = shaders.load("s.fs", null);
        shaders.setValue(shader, "paint", 1, 0, 0);
        onDraw = () -> {
            drawState.setShader(shader);
            shapes.drawRectangle(0, 0, 200, 200, PLAIN);
        };
        tick(1);
        write("s.fs", SHADER.formatted("paint.bgr"));
        tickUntil(() -> host.screenshot().rgb(100, 190) == 0x0000FF);
        write("s.fs", SHADER.formatted("no_such_name"));
        tickUntil(() -> logged.toString().contains("no_such_name"));
        assertThat(logged.toString()).contains("s.fs:3");
        tick(1);
        assertThat(host.screenshot().rgb(100, 190)).isEqualTo(0x0000FF);
    }

    @Test
    void onADenseDisplayDrawsAndScissorKeepTheGamesUnits() {
        config.pixelDensity(2);
        startHeadless();
        drawState.beginScissor(20, 10, 100, 15);
        shapes.drawRectangle(0, 0, 50, 50, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new java.awt.Rectangle(40, 20, 60, 30));
        assertThat(host.services().screen().width()).isEqualTo(200);
        assertThat(host.services().window().pixelDensity()).isEqualTo(2);
    }

    @Test
    void lightAddedToAnEmptyCanvasCanBeRead() {
        startHeadless();
        long canvas = textures.createCanvas(4, 4);
        drawState.beginCanvas(canvas);
        drawState.setBlendMode(BlendMode.ADDITIVE);
        shapes.drawRectangle(0, 0, 4, 4, rgb(128, 0, 0));
        drawState.endCanvas();
        assertThat(textures.pixel(canvas, 1, 1)).isEqualTo(Colors.rgba(255, 0, 0, 128));
    }
}
