package dev.rille.runtime.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SmoothShapesTest extends RuntimeTest {
    @BeforeEach
    void open() {
        startHeadless();
        drawState.setSmoothShapes(true);
    }

    /** The sum of all pixels' brightness, in whole pixels. */
    private double ink() {
        Screenshot picture = drawn();
        return IntStream.range(0, 200 * 200)
                        .map(at -> picture.rgb(at % 200, at / 200) & 0xFF)
                        .sum()
                / 255.0;
    }

    @Test
    void aPixelOnAnEdgeShowsTheShareThatIsCovered() {
        shapes.drawRectangle(10.25f, 10, 20.25f, 20, PLAIN);
        Screenshot picture = drawn();
        assertNear(picture.rgb(10, 20), 0xBFBFBF);
        assertNear(picture.rgb(30, 20), 0x808080);
        assertThat(inked(picture)).isEqualTo(new java.awt.Rectangle(10, 10, 21, 20));
        assertThat(picture.rgb(20, 10)).isEqualTo(WHITE);
    }

    @Test
    void aCirclesEdgeFollowsTheDistanceUnderAZoomAndInLaterFrames() {
        tick(2);
        drawState.transform(new Matrix3x2f().scaling(10));
        shapes.drawCircle(10, 10, 6, PLAIN);
        Screenshot picture = drawn();
        for (int at = 0; at < 200 * 200; at++) {
            int x = at % 200;
            int y = at / 200;
            double share = Math.max(0, Math.min(1, 60.5 - Math.hypot(x - 99.5, y - 99.5)));
            assertThat((picture.rgb(x, y) & 0xFF) / 255.0).isCloseTo(share, within(0.12));
        }
    }

    /** A part that is covered twice, or not at all, changes the sum of a translucent shape. */
    @Test
    void eachShapeCoversItsArea() {
        long half = Colors.rgba(255, 255, 255, 128);
        Map<Double, Runnable> byArea = Map.of(
                Math.PI * (50 * 50 - 45 * 45),
                () -> shapes.drawArc(100, 100, 50, 50, 0, 360, 5, half),
                Math.PI * 50 * 30,
                () -> shapes.drawArc(100, 100, 50, 30, 0, 360, 0, half),
                Math.PI * 50 * 50 * 0.75,
                () -> shapes.drawArc(100, 100, 50, 50, 10, 280, 0, half),
                100 * 60 - (4 - Math.PI) * 100,
                () -> shapes.drawRoundedRectangle(20.3f, 20.6f, 100, 60, 10, 0, half),
                100 * 60 - 96 * 56.0,
                () -> shapes.drawRoundedRectangle(20.3f, 20.6f, 100, 60, 0, 2, half),
                0.5 * 100 * 70,
                () -> shapes.drawTriangle(10, 10, 40, 80, 110, 10, half),
                150 * 0.25,
                () -> shapes.drawLine(10, 10, 130, 100, 0.25f, half),
                100 * 100 - 0.5 * 100 * 50,
                () -> shapes.drawPolygon(new float[] {9, 9, 109, 9, 59, 59, 109, 109, 9, 109}, 5, half),
                200 * 3.0,
                () -> shapes.drawPolyline(new float[] {10, 10, 70, 90, 150, 30}, 3, 3, false, half));
        byArea.forEach((area, drawing) -> {
            drawing.run();
            assertThat(ink() * 255 / 128).isCloseTo(area, withinPercentage(2));
        });
    }

    @Test
    void itCanBeTurnedOffBetweenTwoShapes() {
        shapes.drawRectangle(10.25f, 0, 5, 5, PLAIN);
        drawState.setSmoothShapes(false);
        shapes.drawRectangle(10.25f, 10, 5, 5, PLAIN);
        Screenshot picture = drawn();
        assertNear(picture.rgb(10, 2), 0xBFBFBF);
        assertThat(picture.rgb(10, 12)).isEqualTo(WHITE);
    }

    @Test
    void edgesStaySmoothUnderAShaderThatIgnoresTheColour() {
        write("flash.fs", "out vec4 finalColor;\nvoid main() { finalColor = vec4(1.0); }\n");
        drawState.setShader(shaders.load("flash.fs", null));
        shapes.drawCircle(50, 50, 20, rgb(9, 9, 9));
        assertThat(ink()).isCloseTo(Math.PI * 400, withinPercentage(1));
    }
}
