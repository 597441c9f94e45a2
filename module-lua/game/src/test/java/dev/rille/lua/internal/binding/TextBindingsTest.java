package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.BmFontSamples;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TextBindingsTest extends GameTest {
    /** Each character is a white square of 10 pixels. */
    private static final String SQUARES =
            "font = load_grid_font('f.png', 'aé€😀 1\uFFFD', 1, 1) style = { size = 10, spacing = 0 } ";

    @BeforeEach
    void writeSquares() {
        write("f.png", Fixtures.png(8, -1, -1, -1, -1, -1, -1, -1, 0));
    }

    @Test
    void positionsCountBytes() {
        start(SQUARES + """
                for x = 4, 44, 10 do say(get_text_index(font, "aé€😀", x + 2, 5, style)) end
                say(get_text_index(font, { COLOR_RED, "é", 1, COLOR_BLUE, "€" }, 21, 5, style))
                for _, i in ipairs { -1, 3, 4, 10, 11, 2 ^ 30 } do say(get_text_position(font, "aé€😀", i, style)) end
                say(get_text_index(font, "\\xE2\\x82a", 11, 5, style))""");
        assertThat(said)
                .containsExactly(
                        "2 1", "4 2", "7 4", "11 7", "11 nil", "4 4", "0 0 10", "10 0 10", "20 0 10", "30 0 10",
                        "40 0 0", "40 0 0", "3 3");
    }

    @Test
    void bytesThatAreNotUtf8AreReadAsInAnyOtherText() {
        int[] bytes = {0x61, 0x80, 0x90, 0xA0, 0xBF, 0xC0, 0xC3, 0xE0, 0xE2, 0xED, 0xF0, 0xF4, 0xF5};
        Random random = new Random(1);
        List<byte[]> texts = IntStream.range(0, 500)
                .mapToObj(i -> {
                    byte[] text = new byte[5];
                    IntStream.range(0, 5).forEach(at -> text[at] = (byte) bytes[random.nextInt(bytes.length)]);
                    return text;
                })
                .toList();
        start(texts.stream()
                .map(text -> IntStream.range(0, 5)
                        .mapToObj(at -> "\\" + (text[at] & 0xFF))
                        .collect(Collectors.joining()))
                .map(text -> "same('" + text + "')")
                .collect(Collectors.joining(
                        " ",
                        "local function same(t) say(measure_styled_text(FONT_DEFAULT, t) == measure_text(FONT_DEFAULT, t)) end ",
                        "")));
        assertThat(said).hasSize(500).containsOnly("true");
    }

    @Test
    void aListHasColoursAndAStyleHasAnOutline() {
        Screenshot frame = draw(SQUARES + """
                style.outline, style.outline_color, style.width = 10, COLOR_GREEN, 25
                draw_styled_text(font, { "a", COLOR_RED, "😀", COLOR_BLUE, 1 }, 10, 10, style)""");
        assertThat(List.of(frame.rgb(5, 5), frame.rgb(15, 15), frame.rgb(25, 15), frame.rgb(15, 25)))
                .containsExactly(GREEN, WHITE, RED, BLUE);
    }

    @Test
    void aFontObjectWrapsAndHasMetrics() {
        start("""
                local font = require("rille.font").load_grid("f.png", "aé ", 1, 1)
                say(table.concat(font:lines("aé aaa", 25, 10), "|"), font:metrics(10))""");
        assertThat(said).containsExactly("aé|aa|a 10 0 10");
    }

    @Test
    void aBmFontHasItsOwnSizeHoweverItIsLoaded() {
        write("f.fnt", BmFontSamples.TEXT);
        write("a.png", Fixtures.quadrants());
        write("b.png", Fixtures.quadrants());
        start("load_async('font', 'f.fnt', function(f) say(f == load_font('f.fnt'), get_font_metrics(f)) end)");
        tickUntil(() -> !said.isEmpty());
        assertThat(said).containsExactly("true 2 1 3");
    }

    @Test
    void aWrongListIsNamed() {
        start("""
                say(pcall(draw_styled_text, FONT_DEFAULT, { { 1, 0, 0 }, "a" }, 0, 0))
                say(pcall(draw_styled_text, FONT_DEFAULT, nil, 0, 0))
                say(pcall(draw_styled_text, FONT_DEFAULT, "a", 0, 0, { outline = -1 }))""");
        assertThat(said)
                .satisfiesExactly(
                        list -> assertThat(list).contains("'text'", "string or color expected in item 1, got table"),
                        nothing -> assertThat(nothing).contains("'text'", "string or list expected, got nil"),
                        outline -> assertThat(outline).contains("bad option 'outline'", "from 0 to 256"));
    }
}
