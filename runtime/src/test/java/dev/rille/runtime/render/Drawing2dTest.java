package dev.rille.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.text.Fonts;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class Drawing2dTest extends RuntimeTest {
    @BeforeEach
    void writeImage() {
        write("four.png", Fixtures.quadrants());
    }

    @Test
    void phasesAreDrainedInOrderWhateverTheCallOrder() {
        startHeadless();
        shapes.drawRectangle(0, 0, 100, 200, Palette.RED.color());
        shapes.drawCube(0, 1, 0, 2, 2, 2, Palette.GREEN.color());
        drawState.clear(Palette.BLUE.color());
        Screenshot frame = drawn();
        assertThat(List.of(frame.rgb(90, 100), frame.rgb(110, 100), frame.rgb(199, 0)))
                .containsExactly(RED, GREEN, BLUE);
    }

    @Test
    void shapesTexturesAndTextKeepTheirCallOrder() {
        write("grey.png", Fixtures.png(1, 0xFF808080));
        startHeadless();
        fonts.draw(Fonts.DEFAULT, "MMMM", 0, 0, 40, 1, PLAIN);
        textures.draw(textures.load("four.png"), 0, 0, 100, 0, PLAIN);
        shapes.drawRectangle(50, 50, 100, 100, Palette.BLUE.color());
        textures.draw(textures.load("grey.png"), 90, 90, 20, 0, PLAIN);
        shapes.drawCircle(100, 100, 4, Palette.RED.color());
        Screenshot frame = drawn();
        assertThat(IntStream.range(0, 100).map(x -> frame.rgb(x, 20))).containsOnly(0xFF0000);
        assertThat(List.of(frame.rgb(60, 60), frame.rgb(91, 91), frame.rgb(100, 100)))
                .containsExactly(BLUE, 0x808080, RED);
    }

    @Test
    void aTextureTurnsClockwiseAboutItsCorner() {
        startHeadless();
        textures.draw(textures.load("four.png"), 100, 50, 10, 90, PLAIN);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(80, 50, 20, 20));
        assertThat(List.of(frame.rgb(95, 55), frame.rgb(95, 65), frame.rgb(85, 55)))
                .containsExactly(0xFF0000, 0x00FF00, 0x0000FF);
    }

    @Test
    void aDrawKeepsTheTransformTintAndResourceOfItsCall() {
        startHeadless();
        long texture = textures.load("four.png");
        long sprite = sprites2d.create(texture);
        long tint = colors.create(0, 128, 255, 255);
        textures.destroy(texture);
        sprites2d.setTransform(sprite, 10, 10, 5, 0);
        sprites2d.draw(sprite, tint);
        sprites2d.setTransform(sprite, 100, 100, 5, 0);
        sprites2d.draw(sprite, PLAIN);
        colors.destroy(tint);
        sprites2d.destroy(sprite);
        sprites2d.create("assets/sprites/star.png");
        Screenshot frame = drawn();
        assertThat(List.of(frame.rgb(17, 17), frame.rgb(107, 107))).containsExactly(0x0080FF, WHITE);
    }

    @Test
    void alphaBlendsOverWhatIsBelow() {
        write("half.png", Fixtures.png(1, 0x80FF0000));
        startHeadless();
        drawState.clear(rgb(0, 0, 200));
        textures.draw(textures.load("half.png"), 0, 0, 9, 0, PLAIN);
        shapes.drawRectangle(20, 0, 9, 9, Colors.rgba(0, 255, 0, 64));
        Screenshot frame = drawn();
        assertNear(frame.rgb(4, 4), 0x800064);
        assertNear(frame.rgb(24, 4), 0x004096);
    }

    @Test
    void aCircleHasItsArea() {
        startHeadless();
        shapes.drawCircle(100, 100, 80, Palette.WHITE.color());
        Screenshot frame = drawn();
        long covered = IntStream.range(0, 200 * 200)
                .filter(i -> frame.rgb(i % 200, i / 200) == WHITE)
                .count();
        assertThat((double) covered).isCloseTo(Math.PI * 80 * 80, within(60.0));
    }

    @Test
    void textFillsTheBoxThatWasMeasured() {
        startHeadless();
        int width = (int) fonts.measure(Fonts.DEFAULT, "HÉgH", 60, 1, 0, new Vector2f()).x;
        fonts.draw(Fonts.DEFAULT, "HÉgH", 20, 30, 60, 1, Palette.RED.color());
        Screenshot frame = drawn();
        java.awt.Rectangle ink = inked(frame);
        assertThat(ink.getMinX()).isBetween(20.0, 26.0);
        assertThat(20 + width - ink.getMaxX()).isBetween(0.0, 6.0);
        assertThat(ink.getMinY()).isBetween(29.0, 34.0);
        assertThat(ink.getMaxY()).isBetween(86.0, 91.0);
        assertThat(frame.rgb(ink.x + 2, 60)).isEqualTo(RED);
    }

    @Test
    @Tag("slow")
    void textGoesOnWhenTheGlyphAtlasFillsUp() {
        startHeadless();
        fonts.draw(Fonts.DEFAULT, "H", 0, 0, 60, 1, PLAIN);
        for (int size = 400; size <= 500; size++) {
            fonts.draw(Fonts.DEFAULT, "W", 1000, 0, size, 1, PLAIN);
        }
        fonts.draw(Fonts.DEFAULT, "H", 100, 0, 60, 1, PLAIN);
        Screenshot frame = drawn();
        assertThat(inked(frame).width).isGreaterThan(100);
        assertThat(IntStream.range(0, 6000)
                        .filter(i -> frame.rgb(i % 100, i / 100) != frame.rgb(100 + i % 100, i / 100)))
                .isEmpty();
    }

    @Test
    void aFileThatFailsIsLoggedOnceAndGetsAStandIn() {
        write("bad.png", "not an image");
        write("bad.ttf", "not a font");
        startHeadless();
        long texture = textures.load("bad.png");
        assertThat(List.of(
                        handles.isValid(texture),
                        handles.isValidStrict(texture),
                        handles.isValidStrict(sprites2d.create("bad.png"))))
                .containsExactly(true, false, false);
        assertThat(fonts.measure(fonts.load("bad.ttf", 20), "abc", 20, 1, 0, new Vector2f()))
                .isEqualTo(fonts.measure(Fonts.DEFAULT, "abc", 20, 1, 0, new Vector2f()));
        textures.draw(texture, 0, 0, 1, 0, PLAIN);
        Screenshot frame = drawn();
        assertThat(List.of(frame.rgb(2, 2), frame.rgb(10, 2))).containsExactly(0xFF00FF, BLACK);
        assertThat(logged).hasSize(2);
        assertThat(logged.get(0)).startsWith("ERROR bad.png: not an image");
        assertThat(logged.get(1)).startsWith("ERROR bad.ttf: not a TTF or OTF font");
    }

    @Test
    void aGamesOwnFileHidesAStarterAsset() {
        write("assets/sprites/star.png", Fixtures.quadrants());
        start();
        assertThat(Stream.of("star", "logo")
                        .map(name -> textures.load("assets/sprites/" + name + ".png"))
                        .map(texture -> textures.width(texture) + " " + textures.height(texture)))
                .containsExactly("2 2", "128 128");
    }

    @Test
    void twoHostsDrawSideBySide() {
        startHeadless();
        onDraw = () -> drawState.clear(Palette.RED.color());
        try (Host other = Host.open(new HostConfig().devices(Devices.HEADLESS))) {
            other.start();
            other.services().shapes().drawRectangle(0, 0, 9, 9, Palette.BLUE.color());
            other.tick();
            tick(1);
            assertThat(other.screenshot().rgb(1, 1)).isEqualTo(BLUE);
        }
        tick(1);
        assertThat(host.screenshot().rgb(1, 1)).isEqualTo(RED);
    }
}
