package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UiTextFieldTest extends UiGameTest {
    private static final String ACCENTED = "e\u0301";
    private static final String FAMILY = "👩\u200D👩\u200D👧";

    private void field(String text, String options) {
        show("local text = '" + text + "'", "text = report(ui.text_field('', text, " + options + "))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BACKSPACE                                              | one two thre_
            HOME DELETE RIGHT                                      | n_e two three
            CTRL+LEFT CTRL+LEFT                                    | one _two three
            HOME CTRL+RIGHT                                        | one_ two three
            CTRL+BACKSPACE                                         | one two _
            CTRL+SHIFT+LEFT                                        | one two _
            SHIFT+HOME RIGHT                                       | one two three_
            CTRL+A                                                 | _
            CTRL+SHIFT+LEFT CTRL+X HOME CTRL+V                     | three_one two
            CTRL+A CTRL+C END LEFT_SUPER+V                         | one two threeone two three_
            CTRL+BACKSPACE CTRL+BACKSPACE CTRL+Z CTRL+Z            | one two three_
            CTRL+BACKSPACE CTRL+BACKSPACE CTRL+Z CTRL+Z CTRL+Y     | one two _
            """)
    void keysEdit(String keys, String expected) {
        field("one two three", "nil");
        press(keys.replace("CTRL", "LEFT_CONTROL").replace("SHIFT", "LEFT_SHIFT"));
        send("text _");
        assertThat(last().strip()).isEqualTo(expected);
    }

    @Test
    void theCaretKeepsAccentsAndEmojiWhole() {
        field("é" + ACCENTED + FAMILY + "🇳🇴👍🏽", "nil");
        press("BACKSPACE BACKSPACE BACKSPACE LEFT DELETE BACKSPACE");
        assertThat(said)
                .containsExactly("é" + ACCENTED + FAMILY + "🇳🇴", "é" + ACCENTED + FAMILY, "é" + ACCENTED, "é", "");
    }

    @Test
    void theLimitCutsAPasteBetweenCharacters() {
        field("ü", "{ max_length = 5 }");
        host.services().window().setClipboard("a\nb" + ACCENTED);
        press("LEFT_CONTROL+V");
        send("text xyz");
        assertThat(said).containsExactly("üa b", "üa bx");
    }

    @Test
    void whatFollowsEnterInOneFrameGoesIntoTheClearedText() {
        show(
                "local text, _, sent = ''",
                "text, _, sent = ui.text_field('', text) if sent then say(text) text = '' end");
        send("text ab", "key_down BACKSPACE", "key_repeat BACKSPACE", "text c", "key_down ENTER", "text d");
        send("key_up ENTER");
        press("ENTER");
        assertThat(said).containsExactly("c", "d");
    }

    @Test
    void aFilterKeepsTheCaretAndUndo() {
        show("text = ''", "text = ui.text_field('', text):upper():gsub('%d', '') say(text)");
        send("text ab");
        press("LEFT");
        send("text 1");
        send("text c");
        assertThat(last()).isEqualTo("ACB");
        press("LEFT_CONTROL+Z");
        assertThat(last()).isEqualTo("AB");
    }

    @Test
    void aPasswordIsDrawnAsStarsAndIsNotCopied() {
        show(SAY_TEXTS + "text = 'éa'", "text = report(ui.text_field('', text, { password = true }))");
        host.services().window().setClipboard("x");
        press("LEFT_CONTROL+A LEFT_CONTROL+C");
        click(90, 10);
        press("LEFT_CONTROL+V");
        assertThat(last()).isEqualTo("***");
        assertThat(said).containsOnlyOnce("éax");
    }

    @Test
    void theMouseSelectsAWordOrARange() {
        field("one two", "nil");
        click(8, 10);
        click(8, 10);
        send("text 1");
        drag(90, 10, 0, 10);
        send("text 2");
        assertThat(said).containsExactly("1 two", "2");
    }

    @Test
    void longTextScrollsToTheCaret() {
        field("a".repeat(200), "nil");
        click(10, 10);
        send("text _");
        assertThat(last().indexOf('_')).isBetween(170, 195);
    }

    @Test
    void aGamepadTypesOnTheScreen() {
        field("", "nil");
        pad("A A DPAD_RIGHT A DPAD_LEFT DPAD_DOWN DPAD_DOWN DPAD_DOWN A DPAD_UP A");
        pad("DPAD_DOWN DPAD_RIGHT DPAD_RIGHT A DPAD_RIGHT A");
        assertThat(said).containsExactly("q", "qw", "qwZ", "qw", "done qw");
    }
}
