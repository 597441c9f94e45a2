package dev.rille.runtime.draw2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.Test;

class SortingTest extends RuntimeTest {
    private record Box(int layer, int y, int x, int turn, boolean adds, boolean clipped, long color) {}

    private void draw(Box box) {
        drawState.push();
        drawState.transform(new Matrix3x2f().translation(box.x, box.y).rotate(box.turn));
        drawState.setBlendMode(box.adds ? BlendMode.ADDITIVE : BlendMode.ALPHA);
        if (box.clipped) {
            drawState.beginScissor(0, 0, 100, 200);
        } else {
            drawState.endScissor();
        }
        shapes.drawRectangle(0, 0, 60, 40, box.color);
        drawState.pop();
    }

    private static int[] pixels(Screenshot picture) {
        return IntStream.range(0, 200 * 200)
                .map(at -> picture.rgb(at % 200, at / 200))
                .toArray();
    }

    @Test
    void thePictureIsThatOfCallsInTheSortedOrder() {
        startHeadless();
        Random random = new Random(1);
        List<Box> boxes = Stream.generate(() -> new Box(
                        random.nextInt(3) - 1,
                        20 * random.nextInt(9),
                        random.nextInt(160),
                        random.nextInt(3),
                        random.nextInt(5) == 0,
                        random.nextInt(5) == 0,
                        rgb(random.nextInt(99), random.nextInt(99), random.nextInt(99))))
                .limit(77)
                .toList();
        boxes.stream()
                .sorted(Comparator.comparingInt(Box::layer).thenComparingInt(Box::y))
                .forEach(this::draw);
        int[] expected = pixels(drawn());

        drawState.beginSorting();
        for (Box box : boxes) {
            drawState.setDrawOrder(box.layer, box.y);
            draw(box);
        }
        drawState.endSorting();
        assertThat(pixels(drawn())).isEqualTo(expected);
    }

    @Test
    void aDrawKeepsTheSettingsOfItsCallAndSoDoThoseAfterTheEnd() {
        startHeadless();
        drawState.beginSorting();
        drawState.setDrawOrder(2, 0);
        shapes.drawRectangle(0, 0, 10, 10, PLAIN);
        drawState.transform(new Matrix3x2f().translation(50, 0));
        drawState.setDrawOrder(1, 0);
        shapes.drawRectangle(0, 0, 10, 10, rgb(255, 0, 0));
        drawState.transform(new Matrix3x2f().translation(50, 0));
        drawState.endSorting();
        shapes.drawRectangle(0, 0, 10, 10, rgb(0, 0, 255));
        Screenshot picture = drawn();
        assertThat(new int[] {picture.rgb(5, 5), picture.rgb(55, 5), picture.rgb(105, 5)})
                .containsExactly(WHITE, 0xFF0000, 0x0000FF);
    }

    @Test
    void sortingsNestAndEndWithTheFrame() {
        startHeadless();
        drawState.beginSorting();
        drawState.setDrawOrder(5, 0);
        drawState.beginSorting();
        drawState.setDrawOrder(-1, 0);
        shapes.drawRectangle(0, 0, 10, 10, rgb(0, 0, 255));
        drawState.setDrawOrder(-2, 0);
        shapes.drawRectangle(0, 0, 20, 20, rgb(255, 0, 0));
        drawState.endSorting();
        drawState.setDrawOrder(4, 0);
        shapes.drawRectangle(0, 0, 30, 30, PLAIN);
        Screenshot picture = drawn();
        assertThat(new int[] {picture.rgb(5, 5), picture.rgb(15, 15), picture.rgb(25, 25)})
                .containsExactly(0x0000FF, 0xFF0000, WHITE);
    }

    @Test
    void discardedCommandsStayDiscarded() {
        startHeadless();
        drawState.beginSorting();
        shapes.drawRectangle(0, 0, 200, 200, PLAIN);
        host.services().commands().discard();
        shapes.drawRectangle(0, 0, 10, 10, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new java.awt.Rectangle(0, 0, 10, 10));
    }

    @Test
    void callsOutOfTurnSayWhatIsMissing() {
        start();
        assertThatThrownBy(() -> drawState.setDrawOrder(1, 0)).hasMessageContaining("begin_sorting missing");
        assertThatThrownBy(drawState::endSorting).hasMessageContaining("not being sorted");
        drawState.beginSorting();
        assertThatThrownBy(() -> drawState.setDrawOrder(0, Double.NaN)).hasMessageContaining("got nan");
        drawState.beginMask(false);
        assertThatThrownBy(() -> drawState.setDrawOrder(1, 0)).hasMessageContaining("a canvas or a mask has begun");
    }

    @Test
    void aDrawKeepsTheUniformsOfItsCall() {
        startHeadless();
        write(
                "red.fs",
                "uniform float red;\nout vec4 finalColor;\nvoid main() { finalColor = vec4(red / 255.0, 1.0, 0.0, 1.0); }\n");
        long shader = shaders.load("red.fs", null);
        shaders.setValue(shader, "red", 10);
        for (int first : new int[] {10, 40}) {
            drawState.setShader(shader);
            drawState.beginSorting();
            for (int i = 0; i < 4; i++) {
                if (i > 0) {
                    shaders.setValue(shader, "red", 10 + 10 * i);
                }
                drawState.setDrawOrder(-i, 0);
                shapes.drawRectangle(10 * i, 0, 10, 10, PLAIN);
            }
            drawState.endSorting();
            shapes.drawRectangle(40, 0, 10, 10, PLAIN);
            Screenshot picture = drawn();
            assertThat(IntStream.range(0, 5).map(i -> picture.rgb(10 * i, 5) >> 16))
                    .containsExactly(first, 20, 30, 40, 40);
        }
    }

    @Test
    void whatComesBeforeTheFirstOrderIsDrawnFirst() {
        startHeadless();
        long canvas = textures.createCanvas(10, 10);
        drawState.beginSorting();
        drawState.beginCanvas(canvas);
        drawState.clear(PLAIN);
        drawState.endCanvas();
        drawState.setDrawOrder(-5, -5);
        textures.draw(canvas, 0, 0);
        assertThat(drawn().rgb(5, 5)).isEqualTo(WHITE);
    }
}
