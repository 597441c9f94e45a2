package dev.rille.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3x2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PixelFontTest extends FontTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void atMultiplesOfItsEmEveryGlyphIsAsItWasDesigned(int times) throws IOException {
        addPebble();
        startHeadless();
        String text =
                IntStream.range('!', 127).mapToObj(Character::toString).collect(Collectors.joining("", "To ", ""));
        fonts.drawWrapped(fonts.load("pebble.fnt", 10), text, 0, 0, 200, TextAlign.LEFT, 10f * times, 0, PLAIN);
        String designed = corner(200, 200);
        fonts.drawWrapped(fonts.loadPixel("pebble.ttf", 8), text, 0, 0, 200, TextAlign.LEFT, 8f * times, 0, PLAIN);
        assertThat(corner(200, 200)).contains("#").isEqualTo(designed);
    }

    /** The expected values are those of LÖVE 11.4 with mono hinting. */
    @Test
    void metricsAreWholePixels() throws IOException {
        addDejaVu();
        start();
        long font = fonts.loadPixel("d.ttf", 17);
        assertThat(fonts.metrics(font, 17, new Vector3f())).isEqualTo(vec(16, 5, 20));
        assertThat(width(font, "Hello, hills 123", 17)).isEqualTo(125);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 1, 0", "3, 0.8, 0", "1, 1.7, 0", "1, 3, 90", "1, 2, 30"})
    void nothingIsAntialiased(int density, float zoom, float degrees) throws IOException {
        addPebble();
        config.pixelDensity(density);
        startHeadless();
        drawState.transform(
                new Matrix3x2f().translation(60.3f, 50.5f).scale(zoom).rotate((float) Math.toRadians(degrees)));
        fonts.drawWrapped(
                fonts.loadPixel("pebble.ttf", 8), "Hi é ж\nToo", 0.5f, 0.25f, 0, TextAlign.CENTER, 11, 0.3f, PLAIN);
        assertThat(corner(200, 200)).contains("#").doesNotContain("?");
    }

    @Test
    void centredTextStaysOnTheGamesPixels() throws IOException {
        addPebble();
        config.pixelDensity(2);
        startHeadless();
        fonts.drawWrapped(fonts.loadPixel("pebble.ttf", 8), "'", 0, 0, 5, TextAlign.CENTER, 8, 0, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new java.awt.Rectangle(2, 2, 2, 4));
    }
}
