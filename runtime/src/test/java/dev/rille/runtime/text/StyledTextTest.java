package dev.rille.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StyledTextTest extends FontTest {
    private final TextStyle style = new TextStyle();

    private long dots() {
        write("f.png", png("m#m.m"));
        startHeadless();
        return fonts.loadImage("f.png", "o ");
    }

    @Test
    void spansFollowTheirCharactersThroughWrappingAndAreTinted() {
        long font = dots();
        style.width(3).align(TextAlign.RIGHT).color(rgb(255, 0, 255));
        fonts.draw(
                font,
                "ooo oo",
                0,
                0,
                style.addSpan(1, PURE_RED)
                        .addSpan(2, PURE_RED)
                        .addSpan(2, PURE_BLUE)
                        .addSpan(5, PLAIN));
        fonts.draw(font, "ooo", 0, 2, 1, PLAIN);
        assertThat(corner(3, 3)).isEqualTo("mrb .bm ###");
    }

    @Test
    void spansChangeNothingButTheColour() throws IOException {
        addDejaVu();
        startHeadless();
        long font = fonts.load("d.ttf", 30);
        String text = "AVAV ببب To wrap";
        fonts.drawWrapped(font, text, 0, 0, 150, TextAlign.CENTER, 30, 0, PLAIN);
        Screenshot plain = drawn();
        IntStream.range(0, text.length()).forEach(i -> style.addSpan(i, i % 2 == 0 ? PURE_RED : PLAIN));
        onDraw = () -> fonts.draw(font, text, 0, 0, style.width(150).align(TextAlign.CENTER));
        Screenshot coloured = drawn();
        assertThat(reds(coloured)).isEqualTo(reds(plain));
        assertThat(corner(200, 200)).contains("r", "#");
    }

    private static int[] reds(Screenshot picture) {
        return IntStream.range(0, 200 * 200)
                .map(i -> picture.rgb(i % 200, i / 200) >> 16)
                .toArray();
    }

    @Test
    void aPixelOutlineHasTheFontsPixelsAndCoversNoGlyph() {
        long font = dots();
        style.outline(1).outlineColor(PURE_RED);
        fonts.draw(font, "oo\no", 1, 1, style);
        assertThat(corner(5, 4)).isEqualTo("rrrr. r##r. r#rr. rrr..");
        fonts.draw(font, "o", 2, 2, style.size(2).addSpan(0, Colors.rgba(0, 0, 0, 0)));
        assertThat(corner(7, 4)).isEqualTo("rrrrrr. rrrrrr. rr..rr. rr..rr.");
        fonts.draw(font, "o", 2, 2, style.clearSpans().color(Colors.rgba(0, 0, 0, 0)));
        assertThat(corner(7, 1)).as("faded out").isEqualTo(".......");
    }

    @Test
    void aSmoothOutlineGrowsTheTextByItsThicknessAndHasNoHoles() {
        startHeadless();
        style.size(60).spacing(-3);
        fonts.draw(Fonts.DEFAULT, "ee.", 40, 40, style);
        Rectangle bare = inked(drawn());
        long fill = whitePixels(host.screenshot());
        fonts.draw(Fonts.DEFAULT, "ee.", 40, 40, style.outline(12).outlineColor(PURE_RED));
        Screenshot picture = drawn();
        Rectangle grown = inked(picture);
        assertThat(grown.x).isCloseTo(bare.x - 12, within(1));
        assertThat(grown.height).isCloseTo(bare.height + 24, within(1));
        assertThat(whitePixels(picture)).isEqualTo(fill);
        assertThat(IntStream.range(bare.y, bare.y + bare.height).map(y -> picture.rgb(bare.x + 12, y) >> 16))
                .containsOnly(255);
    }

    private static long whitePixels(Screenshot picture) {
        return IntStream.range(0, 200 * 200)
                .filter(i -> picture.rgb(i % 200, i / 200) == WHITE)
                .count();
    }

    @Test
    void aRefusedStyleLeavesNothingForTheNextText() {
        long font = dots();
        style.addSpan(0, PURE_RED);
        assertThatThrownBy(() -> fonts.draw(font, "o".repeat((1 << 20) + 1), 0, 0, style))
                .hasMessageContaining("text");
        assertThatThrownBy(() -> fonts.draw(font, "o", 0, 0, style.outline(Float.NaN)))
                .hasMessageContaining("outline");
        assertThatThrownBy(() -> style.addSpan(-1, PURE_RED)).hasMessageContaining("start");
        fonts.draw(font, "o", 0, 0, 1, PLAIN);
        assertThat(corner(1, 1)).isEqualTo("#");
    }
}
