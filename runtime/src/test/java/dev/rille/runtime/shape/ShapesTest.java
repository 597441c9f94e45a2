package dev.rille.runtime.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShapesTest extends RuntimeTest {
    private static int area(Screenshot picture) {
        return (int) IntStream.range(0, 40000)
                .filter(i -> picture.rgb(i % 200, i / 200) != BLACK)
                .count();
    }

    private static Arguments shape(String name, int area, Consumer<Shapes> drawing) {
        return Arguments.of(Named.of(name, drawing), area);
    }

    static List<Arguments> areas() {
        float[] corner = {20, 20, 120, 20, 120, 120};
        float[] square = {20, 20, 120, 20, 120, 120, 20, 120};
        float[] notched = {0, 0, 100, 0, 50, 50, 100, 100, 0, 100};
        float[] anticlockwise = {0, 0, 0, 100, 100, 0};
        return List.of(
                shape("frame", 1400, s -> s.drawRoundedRectangle(10, 10, 100, 50, 0, 5, PLAIN)),
                shape("rounded rectangle", 5227, s -> s.drawRoundedRectangle(10, 10, 100, 60, 30, 0, PLAIN)),
                shape("ring", 8796, s -> s.drawArc(100, 100, 80, 80, 0, 360, 20, PLAIN)),
                shape("ellipse", 7540, s -> s.drawArc(100, 100, 80, 30, 0, 360, 0, PLAIN)),
                shape("sector", 5027, s -> s.drawArc(100, 100, 80, 80, 0, 90, 0, PLAIN)),
                shape("arc", 4398, s -> s.drawArc(100, 100, 80, 80, 90, 270, 20, PLAIN)),
                shape("line", 2000, s -> s.drawLine(20, 20, 140, 180, 10, PLAIN)),
                shape("open polyline", 2000, s -> s.drawPolyline(corner, 3, 10, false, PLAIN)),
                shape("closed polyline", 4000, s -> s.drawPolyline(square, 4, 10, true, PLAIN)),
                shape("concave polygon", 7500, s -> s.drawPolygon(notched, 5, PLAIN)),
                shape("anticlockwise polygon", 5000, s -> s.drawPolygon(anticlockwise, 3, PLAIN)));
    }

    @ParameterizedTest
    @MethodSource("areas")
    void aShapeHasItsArea(Consumer<Shapes> drawing, int expected) {
        startHeadless();
        drawing.accept(shapes);
        assertThat(area(drawn())).isCloseTo(expected, withinPercentage(2));
    }

    @Test
    void aGradientIsHalfWayInItsMiddle() {
        startHeadless();
        shapes.drawGradient(0, 0, 200, 200, rgb(200, 0, 0), rgb(0, 0, 100), true);
        Screenshot picture = drawn();
        assertNear(picture.rgb(0, 7), 0xC80000);
        assertNear(picture.rgb(100, 150), 0x640032);
    }

    @Test
    void aTranslucentPolylineIsEvenAtItsCorners() {
        startHeadless();
        shapes.drawPolyline(new float[] {20, 20, 120, 20, 120, 120}, 3, 10, false, Colors.rgba(255, 255, 255, 128));
        Screenshot picture = drawn();
        assertThat(IntStream.range(0, 40000)
                        .map(i -> picture.rgb(i % 200, i / 200))
                        .distinct())
                .containsExactlyInAnyOrder(BLACK, 0x808080);
    }

    @Test
    void aCircleUnderATransformThatOverflowedIsLeftOut() {
        startHeadless();
        shapes.drawRectangle(0, 0, 5, 5, PLAIN);
        for (float factor : new float[] {1e30f, 1e30f, 0}) {
            drawState.transform(new Matrix3x2f().scaling(factor));
        }
        shapes.drawCircle(50, 50, 10, PLAIN);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(0, 0, 5, 5));
    }
}
