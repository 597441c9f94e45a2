package dev.rille.runtime.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Scaling;
import dev.rille.runtime.testing.RuntimeTest;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.Test;

class CanvasReadingTest extends RuntimeTest {
    private static final long PURE_RED = rgb(255, 0, 0);
    private static final long PURE_BLUE = rgb(0, 0, 255);

    private long canvas;

    private void startWithCanvas() {
        startHeadless();
        canvas = textures.createCanvas(100, 70);
    }

    private void paint(float x, float y, long color) {
        drawState.beginCanvas(canvas);
        shapes.drawRectangle(x, y, 1, 1, color);
        drawState.endCanvas();
    }

    private int read(int x, int y) {
        return colors.packed(textures.pixel(canvas, x, y));
    }

    @Test
    void eachReadSeesTheDrawsBeforeItEvenInsideTheCanvas() {
        startWithCanvas();
        assertThat(read(99, 69)).isZero();
        drawState.beginCanvas(canvas);
        drawState.transform(new Matrix3x2f().translate(90, 60));
        shapes.drawRectangle(9, 9, 1, 1, PURE_RED);
        assertThat(read(99, 69)).isEqualTo(0xFF0000FF);
        shapes.drawRectangle(9, 9, 1, 1, PURE_BLUE);
        assertThat(read(99, 69)).isEqualTo(0x0000FFFF);
        assertThat(read(99, 0)).isZero();
        drawState.endCanvas();
        tick(1);
        paint(99, 69, PURE_RED);
        tick(1);
        assertThat(read(99, 69)).isEqualTo(0xFF0000FF);
    }

    @Test
    void aReadChangesNothingOfTheFrame() {
        write("flat.fs", "uniform vec4 color; out vec4 c; void main() { c = color; }");
        startWithCanvas();
        long shader = shaders.load("flat.fs", null);
        shaders.setValue(shader, "color", 0, 1, 0, 1);
        paint(0, 0, PURE_RED);
        tick(1);

        textures.draw(canvas, 0, 0);
        drawState.setShader(shader);
        shapes.drawRectangle(5, 0, 1, 1, PLAIN);
        drawState.setShader(0);
        shaders.setValue(shader, "color", 1, 1, 1, 1);
        paint(0, 0, PURE_BLUE);
        paint(1, 0, Colors.rgba(255, 255, 255, 128));
        assertThat(read(1, 0)).isEqualTo(0xFFFFFF80);
        textures.draw(canvas, 0, 100);

        var picture = drawn();
        assertThat(new int[] {picture.rgb(0, 0), picture.rgb(5, 0), picture.rgb(0, 100), picture.rgb(1, 100)})
                .containsExactly(0xFF0000, 0x00FF00, 0x0000FF, 0x808080);
        assertThat(read(1, 0)).isEqualTo(0xFFFFFF80);
    }

    @Test
    void aMaskGoesOnThroughAReadAndFitsAVirtualScreen() {
        startWithCanvas();
        host.services().window().setVirtualSize(100, 70, Scaling.WHOLE);
        drawState.beginCanvas(canvas);
        drawState.beginMask(false);
        shapes.drawRectangle(0, 0, 10, 5, PLAIN);
        assertThat(read(0, 0)).isZero();
        shapes.drawRectangle(0, 5, 10, 5, PLAIN);
        drawState.useMask();
        shapes.drawRectangle(0, 0, 100, 70, PURE_RED);
        assertThat(new int[] {read(9, 9), read(10, 9)}).containsExactly(0xFF0000FF, 0);
        drawState.endMask();
        drawState.endCanvas();

        drawState.beginMask(false);
        shapes.drawRectangle(4, 3, 50, 50, PLAIN);
        drawState.useMask();
        assertThat(read(0, 0)).isEqualTo(0xFF0000FF);
        textures.draw(canvas, 0, 0);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(8, 36, 12, 14));
    }

    @Test
    void droppedCommandsLeaveNoTraceThoughTheyWereRead() {
        startWithCanvas();
        paint(0, 0, PURE_RED);
        assertThat(read(0, 0)).isEqualTo(0xFF0000FF);
        host.services().commands().discard();
        paint(1, 0, PURE_BLUE);
        assertThat(new int[] {read(0, 0), read(1, 0)}).containsExactly(0, 0x0000FFFF);
    }

    @Test
    void aPngIsUprightAndHasStraightAlpha() throws IOException {
        startWithCanvas();
        paint(3, 66, Colors.rgba(255, 0, 255, 51));
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(textures.toPng(canvas)));
        assertThat(new int[] {png.getWidth(), png.getHeight(), png.getRGB(3, 66), png.getRGB(3, 3)})
                .containsExactly(100, 70, 0x33FF00FF, 0);
    }

    @Test
    void withNoGraphicsOnlyOtherTexturesCanBeRead() throws IOException {
        start();
        long texture = textures.create(2, 1);
        textures.setPixel(texture, 1, 0, Colors.rgba(1, 2, 3, 4));
        assertThat(ImageIO.read(new ByteArrayInputStream(textures.toPng(texture)))
                        .getRGB(1, 0))
                .isEqualTo(0x04010203);
        assertThatThrownBy(() -> textures.pixel(textures.createCanvas(1, 1), 0, 0))
                .hasMessageContaining("graphics card");
        assertThatThrownBy(() -> textures.toPng(textures.createCanvas(8193, 8192)))
                .hasMessageContaining("8192 by 8192");
    }
}
