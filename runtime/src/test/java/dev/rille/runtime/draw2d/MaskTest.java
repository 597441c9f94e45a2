package dev.rille.runtime.draw2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.awt.Rectangle;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MaskTest extends RuntimeTest {
    private final long red = rgb(255, 0, 0);

    @BeforeEach
    void open() {
        startHeadless();
    }

    private void mask(boolean inverted, int x, int y, int width, int height) {
        drawState.beginMask(inverted);
        shapes.drawRectangle(x, y, width, height, red);
        drawState.useMask();
    }

    private void fill() {
        shapes.drawRectangle(0, 0, 200, 200, PLAIN);
    }

    @Test
    void drawsShowOnlyInsideAndTheMaskItselfDoesNotShow() {
        mask(false, 20, 30, 40, 50);
        shapes.drawRectangle(0, 0, 200, 60, PLAIN);
        drawState.endMask();
        assertThat(inked(drawn())).isEqualTo(new Rectangle(20, 30, 40, 30));

        mask(false, 20, 30, 40, 50);
        drawState.endMask();
        shapes.drawRectangle(100, 100, 5, 5, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(100, 100, 5, 5));
    }

    @Test
    void aMaskEndsWithTheFrame() {
        mask(true, 0, 0, 200, 150);
        fill();
        assertThat(inked(drawn())).isEqualTo(new Rectangle(0, 150, 200, 50));
        fill();
        assertThat(inked(drawn())).isEqualTo(new Rectangle(0, 0, 200, 200));
    }

    @Test
    void nestedMasksIntersect() {
        mask(false, 20, 20, 100, 100);
        mask(true, 0, 0, 200, 90);
        drawState.setBlendMode(BlendMode.REPLACE);
        fill();
        drawState.endMask();
        shapes.drawRectangle(0, 0, 30, 30, red);
        Screenshot picture = drawn();
        assertThat(inked(picture)).isEqualTo(new Rectangle(20, 20, 100, 100));
        assertThat(new int[] {picture.rgb(25, 25), picture.rgb(60, 89), picture.rgb(60, 90)})
                .containsExactly(0xFF0000, BLACK, WHITE);
    }

    @Test
    void aTexturesAlphaMakesASoftMask() {
        long texture = textures.create(3, 1);
        textures.setPixel(texture, 1, 0, Colors.rgba(0, 0, 0, 64));
        textures.setPixel(texture, 2, 0, Colors.rgba(0, 0, 0, 255));
        for (boolean inverted : new boolean[] {false, true}) {
            drawState.beginMask(inverted);
            textures.draw(texture, 0, 0, 10, 0, PLAIN);
            drawState.useMask();
            fill();
            Screenshot picture = drawn();
            int flip = inverted ? WHITE : 0;
            assertThat(new int[] {picture.rgb(5, 5), picture.rgb(15, 5), picture.rgb(25, 5)})
                    .containsExactly(flip, 0x404040 ^ flip, WHITE ^ flip);
        }
    }

    @Test
    void aCanvasHasMasksOfItsOwn() {
        long canvas = textures.createCanvas(60, 80);
        mask(false, 0, 0, 25, 200);
        drawState.beginCanvas(canvas);
        mask(false, 10, 5, 40, 70);
        mask(false, 0, 0, 60, 20);
        fill();
        drawState.endCanvas();
        textures.draw(canvas, 0, 0, 1, 0, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(10, 5, 15, 15));
        textures.draw(canvas, 0, 0, 1, 0, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(10, 5, 40, 15));
    }

    @Test
    void aMaskAppliesToAGamesShaderAndFollowsTheTransform() {
        write("green.fs", "out vec4 finalColor;\nvoid main() { finalColor = vec4(0.0, 1.0, 0.0, 1.0); }\n");
        drawState.setShader(shaders.load("green.fs", null));
        drawState.transform(new Matrix3x2f().scaling(2));
        mask(false, 10, 10, 30, 30);
        mask(false, 20, 0, 50, 50);
        fill();
        Screenshot picture = drawn();
        assertThat(inked(picture)).isEqualTo(new Rectangle(40, 20, 40, 60));
        assertThat(picture.rgb(50, 50)).isEqualTo(0x00FF00);
    }

    @Test
    void aScissorLeavesNothingOfAnEarlierMask() {
        mask(false, 0, 0, 200, 200);
        drawState.endMask();
        drawState.beginScissor(0, 0, 50, 50);
        mask(false, 40, 40, 50, 50);
        drawState.endScissor();
        fill();
        assertThat(inked(drawn())).isEqualTo(new Rectangle(40, 40, 10, 10));
    }

    @Test
    void callsOutOfTurnSayWhatIsMissing() {
        assertThatThrownBy(drawState::useMask).hasMessageContaining("begin_mask missing");
        assertThatThrownBy(drawState::endMask).hasMessageContaining("no mask to end");
        drawState.beginMask(false);
        assertThatThrownBy(drawState::endMask).hasMessageContaining("use_mask missing");
        drawState.useMask();
        drawState.beginCanvas(textures.createCanvas(4, 4));
        assertThatThrownBy(drawState::endMask).hasMessageContaining("end_canvas missing");
        drawState.endCanvas();
        for (int depth = 2; depth <= 16; depth++) {
            mask(false, depth, 0, 100, 100);
        }
        assertThatThrownBy(() -> drawState.beginMask(false)).hasMessageContaining("more than 16 deep");
    }

    @Test
    void replacingThroughASoftMaskLeavesNoHole() {
        shapes.drawRectangle(0, 0, 200, 200, red);
        drawState.beginMask(false);
        shapes.drawGradient(0, 0, 200, 200, Colors.rgba(0, 0, 0, 0), rgb(0, 0, 0), true);
        drawState.useMask();
        drawState.setBlendMode(BlendMode.REPLACE);
        fill();
        Screenshot picture = drawn();
        assertThat(new int[] {picture.rgb(90, 5), picture.rgb(110, 5)}).containsExactly(0xFF0000, WHITE);
    }

    @Test
    void aMaskThatIsNeverUsedGetsOneWarning() {
        onDraw = () -> drawState.beginMask(false);
        tick(3);
        assertThat(logged).singleElement().asString().contains("begin_mask has no use_mask");
    }
}
