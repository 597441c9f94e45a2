package dev.rille.runtime.color;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorsTest extends RuntimeTest {
    @BeforeEach
    void startHost() {
        start();
    }

    private void assertChannels(long color, int... channels) {
        int packed = colors.packed(color);
        assertThat(new int[] {packed >>> 24, (packed >> 16) & 255, (packed >> 8) & 255, packed & 255})
                .containsExactly(channels);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120 | 1   | 1   | 255 | 0   | 255 | 0   | 255
            -30 | 0.5 | 0.8 | 9   | 204 | 102 | 153 | 9
            30  | 1.2 | 1   | 255 | 255 | 128 | 0   | 255
            0   | 0.5 | 1.5 | 300 | 255 | 128 | 128 | 255
            0   | -1  | 0.2 | 255 | 51  | 51  | 51  | 255
            """)
    void aHueWrapsAndTheOtherLevelsAreClamped(
            double hue, double saturation, double value, int alpha, int r, int g, int b, int a) {
        assertChannels(Colors.hsv(hue, saturation, value, alpha), r, g, b, a);
    }

    @ParameterizedTest
    @CsvSource({"'#f80', 255, 136, 0, 255", "11223380, 17, 34, 51, 128"})
    void hexadecimalDigitsGiveTheChannels(String text, int r, int g, int b, int a) {
        assertChannels(Colors.hex(text), r, g, b, a);
    }

    @Test
    void aBlendMixesEveryChannel() {
        assertChannels(colors.blend(Colors.rgba(0, 100, 200, 0), rgb(100, 100, 0), 0.25), 25, 100, 150, 64);
    }

    @ParameterizedTest
    @CsvSource({"0, 1.5, 9", "5, -1, 5"})
    void aBlendStopsAtItsEnds(int from, double share, int grey) {
        assertChannels(colors.blend(rgb(from, from, from), rgb(9, 9, 9), share), grey, grey, grey, 255);
    }
}
