package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest extends GameTest {
    private static final String WIDTH =
            "local function width(font, text, size) return (measure_text(font, text, size, 0)) end ";

    private void addDejaVu() throws IOException {
        write("d.ttf", Files.readAllBytes(Needs.file(Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"))));
    }

    private double number(int index) {
        return Double.parseDouble(said.get(index));
    }

    /** DejaVu Sans has lines of 2384 units. A and V are 1401 wide, and kerned by -131. */
    @Test
    void advancesAndKerningAreTheFonts() throws IOException {
        addDejaVu();
        start(WIDTH + "local f = load_font('d.ttf') say(width(f, 'A', 238.4)) say(width(f, 'AV', 238.4))");
        assertThat(number(0)).isCloseTo(140.1, within(1.0));
        assertThat(number(1)).isCloseTo(267.1, within(1.0));
    }

    @Test
    void aMissingGlyphComesFromTheFallback() throws IOException {
        addDejaVu();
        startHeadless("""
                function draw()
                  if get_time() > 0.02 then add_font_fallback(FONT_DEFAULT, load_font("d.ttf")) end
                  draw_text(FONT_DEFAULT, "⬤", 20, 20, 100)
                end""");
        tick(1);
        java.awt.Rectangle missing = inked(host.screenshot());
        tick(1);
        java.awt.Rectangle disc = inked(host.screenshot());
        assertThat(disc).isNotEqualTo(missing);
        assertThat(disc.width).isCloseTo(disc.height, within(3));
        assertThat(host.screenshot().rgb((int) disc.getCenterX(), (int) disc.getCenterY()))
                .isEqualTo(WHITE);
    }

    @Test
    void arabicLettersJoin() throws IOException {
        addDejaVu();
        start(WIDTH + "local f = load_font('d.ttf') say(width(f, 'ببب', 100)) say(width(f, 'ب', 100))");
        assertThat(number(0)).isLessThan(2 * number(1));
    }

    @Test
    void linesBreakAtSpacesAtNewlinesAndInsideAWordTooLong() {
        start(WIDTH + """
                local limit = width(FONT_DEFAULT, "mm mm", 20) + 1
                for _, text in ipairs { "mm mm", "mm mm mm", "a\\nb\\r\\nc", "mmmmmmmmm" } do
                  say((select(2, measure_text(FONT_DEFAULT, text, 20, 0, limit))))
                end""");
        assertThat(said).containsExactly("20", "40", "60", "60");
    }

    @ParameterizedTest
    @CsvSource({"LEFT, 100, 0, 50", "CENTER, 100, 0.5, 100", "RIGHT, 100, 1, 150", "CENTER, 0, 0.5, 50"})
    void aLineIsAligned(String align, int width, double share, double x) {
        java.awt.Rectangle ink =
                inked(draw("draw_text_box(FONT_DEFAULT, 'HH', 50, 10, " + width + ", ALIGN_" + align + ", 20, 0)"));
        assertThat(ink.x + share * ink.width).isCloseTo(x, within(2.5));
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "2, 4"})
    void enlargedTextHasSharpEdges(int density, int scale) {
        config.pixelDensity(density);
        Screenshot picture = draw("scale(" + scale + ") draw_text(FONT_DEFAULT, 'I', 0, 0, 20)");
        java.awt.Rectangle stem = inked(picture);
        assertThat(stem.height).isGreaterThan(80);
        assertThat(IntStream.range(stem.x, stem.x + stem.width)
                        .filter(x -> picture.rgb(x, (int) stem.getCenterY()) != WHITE))
                .hasSizeLessThanOrEqualTo(3);
    }
}
