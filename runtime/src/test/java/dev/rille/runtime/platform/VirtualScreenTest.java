package dev.rille.runtime.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.text.Fonts;
import java.awt.Rectangle;
import java.util.Set;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VirtualScreenTest extends RuntimeTest {
    private static final String SHADER =
            "in vec2 fragTexCoord; uniform sampler2D texture0; uniform float blue; out vec4 c;\n"
                    + "void main() { c = texture(texture0, fragTexCoord); %s; }";

    private Window window() {
        return host.services().window();
    }

    private void fillScreen(long color) {
        host.services().commands().clear(color);
    }

    @ParameterizedTest
    @CsvSource({
        "200,200,1,WHOLE,20,60,160,80",
        "211,81,1,WHOLE,25,0,160,80",
        "200,200,1,FIT,0,50,200,100",
        "200,200,2,WHOLE,0,100,400,200",
        "40,40,1,WHOLE,0,10,40,20"
    })
    void thePictureIsCentredAndTheMouseFollows(
            int width, int height, int density, Scaling scaling, int left, int top, int across, int down) {
        config.pixelDensity(density);
        startHeadless();
        window().setVirtualSize(80, 40, scaling);
        tick(1);
        window().setSize(width, height);
        host.inputFeed().moveMouse((float) left / density, (float) top / density);
        fillScreen(PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(left, top, across, down));

        host.inputFeed().moveMouse((left + across / 2f) / density, (float) (top + down) / density);
        tick(1);
        var input = host.services().input();
        assertThat(new Vector2f(input.mouseX(), input.mouseY())).isEqualTo(new Vector2f(40, 40));
        assertThat(input.mouseDelta(new Vector2f())).isEqualTo(new Vector2f(40, 40));
        assertThat(host.services().screen().width()).isEqualTo(80);
        assertThat(window().size().width()).isEqualTo(width);
    }

    @Test
    void everyKindOfDrawingIsMadeOfWholeVirtualPixels() {
        config.window(WindowSettings.DEFAULT.withSize(200, 200).withFlags(Set.of(WindowFlag.MSAA_4X_HINT)));
        startHeadless();
        window().setVirtualSize(40, 40, Scaling.WHOLE);
        shapes.drawSphere(0, 0, 0, 1, rgb(255, 0, 0));
        shapes.drawCircle(8, 30, 6.3f, PLAIN);
        fonts.draw(Fonts.DEFAULT, "Hi", 2, 2, 14, 0, PLAIN);
        Screenshot picture = drawn();
        assertThat(inked(picture).width).isGreaterThan(50);
        for (int at = 0; at < 200 * 200; at++) {
            int x = at % 200;
            int y = at / 200;
            assertThat(picture.rgb(x, y)).isEqualTo(picture.rgb(x - x % 5, y - y % 5));
        }
    }

    @Test
    void theScissorAndCamerasUseVirtualPixelsAndTheOverlayTheWindows() {
        startHeadless();
        window().setVirtualSize(50, 20, Scaling.WHOLE);
        drawState.beginScissor(10, 2, 5, 3);
        shapes.drawRectangle(0, 0, 50, 20, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(40, 68, 20, 12));

        lookFromTheFront();
        shapes.drawCube(1, 1, 0, 2, 2, 2, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(100, 60, 40, 40));
        assertThat(hundredths(cameras.worldToScreen(cameras.active(), vec(1, 1, 0), new Vector3f())))
                .startsWith(3000, 500);

        host.services().commands().overlay(() -> shapes.drawRectangle(1, 2, 3, 5, PLAIN));
        assertThat(inked(drawn())).isEqualTo(new Rectangle(1, 2, 3, 5));

        window().removeVirtualSize();
        shapes.drawRectangle(1, 2, 3, 5, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(1, 2, 3, 5));
    }

    @Test
    void fittedStripesAreSharpAndEquallyWide() {
        startHeadless();
        window().setVirtualSize(60, 60, Scaling.FIT);
        for (int x = 1; x < 59; x += 2) {
            shapes.drawRectangle(x, 0, 1, 60, PLAIN);
        }
        Screenshot picture = drawn();
        double factor = 200 / 60.0;
        for (int stripe = 1; stripe < 59; stripe += 2) {
            double light = 0;
            for (int x = (int) ((stripe - 0.5) * factor); x < (int) ((stripe + 1.5) * factor); x++) {
                light += (picture.rgb(x, 100) & 255) / 255.0;
            }
            assertThat(light).isBetween(factor - 0.15, factor + 0.15);
            assertThat(picture.rgb((int) ((stripe + 0.5) * factor), 100)).isEqualTo(WHITE);
        }
    }

    @Test
    void thePostShaderRunsOnTheWindowsPixelsOfThePictureAndReloads() {
        config.reload(true);
        write(
                "post.fs",
                SHADER.formatted("c.b = fragTexCoord.y < 0.5 ? blue * step(1.0, mod(gl_FragCoord.x, 2.0)) : 0.0"));
        startHeadless();
        window().setVirtualSize(50, 20, Scaling.WHOLE);
        long shader = shaders.load("post.fs", null);
        shaders.setPostShader(shader);
        shaders.setValue(shader, "blue", 1);
        onDraw = () -> shapes.drawRectangle(0, 0, 1, 1, rgb(255, 0, 0));
        Screenshot picture = drawn();
        assertThat(new int[] {picture.rgb(0, 60), picture.rgb(1, 63), picture.rgb(1, 64), picture.rgb(1, 100)})
                .containsExactly(0xFF0000, 0xFF00FF, 0x0000FF, BLACK);
        assertThat(inked(picture)).isEqualTo(new Rectangle(0, 60, 200, 40));

        edit("post.fs", SHADER.formatted("c = c.grba").getBytes(UTF_8));
        assertThat(drawn().rgb(3, 63)).isEqualTo(0x00FF00);

        window().removeVirtualSize();
        assertThat(inked(drawn())).isEqualTo(new Rectangle(0, 0, 1, 1));
        assertThat(drawn().rgb(0, 0)).isEqualTo(0x00FF00);

        shaders.destroy(shader);
        assertThat(drawn().rgb(0, 0)).isEqualTo(0xFF0000);
    }

    @Test
    void aSizeOutOfRangeIsRefused() {
        start();
        assertThatThrownBy(() -> window().setVirtualSize(320, 4097, Scaling.FIT))
                .hasMessageContaining("height")
                .hasMessageContaining("from 1 to 4096");
        assertThat(host.services().screen().width()).isEqualTo(200);
    }
}
