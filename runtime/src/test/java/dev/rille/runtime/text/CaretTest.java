package dev.rille.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaretTest extends FontTest {
    private final TextStyle style = new TextStyle();
    private long font;

    /** Each character is 10 by 10 pixels. */
    private void startWithSquares() {
        write("f.png", png("#######"));
        start();
        font = fonts.loadGrid("f.png", "abc אבג", 1, 1);
        style.size(10);
    }

    private void startWithDejaVu() throws IOException {
        addDejaVu();
        start();
        font = fonts.load("d.ttf", 40);
    }

    private Vector3f position(String text, int index) {
        return fonts.position(font, text, index, style, new Vector3f());
    }

    /** DejaVu Sans has 1901 units above the baseline and 483 below. */
    @Test
    void metricsAreTheFonts() throws IOException {
        startWithDejaVu();
        assertThat(hundredths(fonts.metrics(font, 23.84f, new Vector3f()))).containsExactly(1901, 483, 2384);
    }

    @Test
    void aMinusSignStaysWithItsNumber() {
        start();
        assertThat(fonts.wrap(Fonts.DEFAULT, "word -50", 20, 0, 60)).containsExactly("word", "-50");
    }

    @Test
    void wrappedLinesLackTheirEnds() {
        startWithSquares();
        assertThat(fonts.wrap(font, "ab c abcab\r\n\nc", 10, 0, 40)).containsExactly("ab c", "abca", "b", "", "c");
        assertThat(fonts.wrap(font, "a \r\nb\n", 10, 0, 0)).containsExactly("a ", "b", "");
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 0, 0, 10",
        "2, 20, 0, 10",
        "3, 30, 0, 10",
        "4, 10, 10, 10",
        "6, 30, 10, 0",
        "7, 30, 10, 0",
        "8, 30, 20, 0",
        "99, 30, 20, 0"
    })
    void positionsFollowWrappingAndAlignment(int index, float x, float y, float width) {
        startWithSquares();
        style.width(30).align(TextAlign.RIGHT);
        assertThat(position("abc ab\r\n", index)).isEqualTo(vec(x, y, width));
    }

    @ParameterizedTest
    @CsvSource({
        "4, 5, 0, 0",
        "6, 5, 1, 0",
        "1e30, 5, 3, -1",
        "-9, 15, 4, -1",
        "14, 15, 5, 5",
        "99, 15, 6, -1",
        "16, -5, 2, -1",
        "16, 99, 8, -1",
        "NaN, NaN, 0, -1"
    })
    void aPointHasANearestCaretAndMayHaveACharacter(float x, float y, int caret, int character) {
        startWithSquares();
        style.width(30);
        assertThat(fonts.caretAt(font, "abc ab\r\n", x, y, style)).isEqualTo(caret);
        assertThat(fonts.characterAt(font, "abc ab\r\n", x, y, style)).isEqualTo(character);
    }

    @Test
    void rightToLeftTextRunsFromTheRight() {
        startWithSquares();
        assertThat(IntStream.range(0, 4).mapToObj(i -> position("aאבג", i)))
                .containsExactly(vec(0, 0, 10), vec(40, 0, -10), vec(30, 0, -10), vec(20, 0, -10));
        assertThat(fonts.characterAt(font, "aאבג", 12, 5, style)).isEqualTo(3);
        assertThat(fonts.caretAt(font, "אבג", -5, 5, style)).isEqualTo(3);
        style.width(30);
        assertThat(position("אבג אב", 0)).isEqualTo(vec(30, 0, -10));
    }

    @Test
    void aLigatureIsSharedAndACharacterIsNeverSplit() throws IOException {
        startWithDejaVu();
        assertThat((double) position("لا", 1).x).isCloseTo(width(font, "لا", 40) / 2, within(0.01));
        assertThat(caretsIn("لا")).containsExactly(2, 1, 0);
        assertThat(caretsIn("q\u0301\u0323x😀")).containsExactly(0, 3, 4, 6);
        assertThat(caretsIn("🇩🇪🇫🇷👩\u200D🚀👍🏽")).containsExactly(0, 4, 8, 13, 17);
        assertThat(caretsIn("ж\tж")).containsExactly(0, 1, 2, 3);
        assertThat(position("q\u0301x", 1)).isEqualTo(position("q\u0301x", 0));
    }

    private List<Integer> caretsIn(String text) {
        return IntStream.range(-5, 300)
                .mapToObj(x -> fonts.caretAt(font, text, (float) x, 5, style))
                .distinct()
                .toList();
    }

    @Test
    void theCharacterFoundAtAPointIsDrawnThere() throws IOException {
        startWithDejaVu();
        String parts = "AV fi-\t\n\r\u00AD\u0301\u200D\u202Eלאبلا😀漢";
        Random random = new Random(1);
        int found = 0;
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(random.nextInt(12), 0, parts.length())
                    .mapToObj(i -> parts.substring(i, i + 1))
                    .collect(Collectors.joining());
            style.width(60f * random.nextInt(3)).align(TextAlign.values()[random.nextInt(3)]);
            float x = random.nextFloat(80);
            float y = random.nextFloat(60);
            assertThat(position(text, fonts.caretAt(font, text, x, y, style)).isFinite())
                    .isTrue();
            int index = fonts.characterAt(font, text, x, y, style);
            if (index >= 0) {
                Vector3f at = position(text, index);
                assertThat(x).isCloseTo(at.x + at.z / 2, within(Math.abs(at.z) / 2 + 0.01f));
                assertThat(y).isBetween(at.y, at.y + 40);
                found++;
            }
        }
        assertThat(found).isGreaterThan(200);
    }
}
