package dev.rille.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.platform.Screenshot;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest extends FontTest {
    /** DejaVu Sans has lines of 2384 units. A and V are 1401 wide, and kerned by -131. */
    @Test
    void advancesAndKerningAreTheFonts() throws IOException {
        addDejaVu();
        start();
        long font = fonts.load("d.ttf", 20);
        assertThat(width(font, "A", 238.4f)).isCloseTo(140.1, within(1.0));
        assertThat(width(font, "AV", 238.4f)).isCloseTo(267.1, within(1.0));
    }

    @Test
    void aMissingGlyphComesFromTheFallback() throws IOException {
        addDejaVu();
        startHeadless();
        onDraw = () -> fonts.draw(Fonts.DEFAULT, "⬤", 20, 20, 100, 1, PLAIN);
        java.awt.Rectangle missing = inked(drawn());
        fonts.addFallback(Fonts.DEFAULT, fonts.load("d.ttf", 20));
        java.awt.Rectangle disc = inked(drawn());
        assertThat(disc).isNotEqualTo(missing);
        assertThat(disc.width).isCloseTo(disc.height, within(3));
        assertThat(host.screenshot().rgb((int) disc.getCenterX(), (int) disc.getCenterY()))
                .isEqualTo(WHITE);
    }

    @Test
    void arabicLettersJoin() throws IOException {
        addDejaVu();
        start();
        long font = fonts.load("d.ttf", 20);
        assertThat(width(font, "ببب", 100)).isLessThan(2 * width(font, "ب", 100));
    }

    @Test
    void linesBreakAtSpacesAtNewlinesAndInsideAWordTooLong() {
        start();
        float limit = (float) width(Fonts.DEFAULT, "mm mm", 20) + 1;
        assertThat(Stream.of("mm mm", "mm mm mm", "a\nb\r\nc", "mmmmmmmmm")
                        .map(text -> fonts.measure(Fonts.DEFAULT, text, 20, 0, limit, new Vector2f()).y))
                .containsExactly(20f, 40f, 60f, 60f);
    }

    @ParameterizedTest
    @CsvSource({"LEFT, 100, 0, 50", "CENTER, 100, 0.5, 100", "RIGHT, 100, 1, 150", "CENTER, 0, 0.5, 50"})
    void aLineIsAligned(TextAlign align, int width, double share, double x) {
        startHeadless();
        fonts.drawWrapped(Fonts.DEFAULT, "HH", 50, 10, width, align, 20, 0, PLAIN);
        java.awt.Rectangle ink = inked(drawn());
        assertThat(ink.x + share * ink.width).isCloseTo(x, within(2.5));
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "2, 4"})
    void enlargedTextHasSharpEdges(int density, int scale) {
        config.pixelDensity(density);
        startHeadless();
        drawState.transform(new Matrix3x2f().scaling(scale));
        fonts.draw(Fonts.DEFAULT, "I", 0, 0, 20, 1, PLAIN);
        Screenshot picture = drawn();
        java.awt.Rectangle stem = inked(picture);
        assertThat(stem.height).isGreaterThan(80);
        assertThat(IntStream.range(stem.x, stem.x + stem.width)
                        .filter(x -> picture.rgb(x, (int) stem.getCenterY()) != WHITE))
                .hasSizeLessThanOrEqualTo(3);
    }
}
