package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UiWidgetsTest extends UiGameTest {
    private static final String MANY = "local index, items = 1, {} for i = 1, 10000 do items[i] = i end";

    @Test
    void aButtonIsPressedByEachDeviceUnlessItIsDisabledOrTheMouseLeavesIt() {
        show("", "button('a') button('off', { disabled = true }) button('b')");
        press("ENTER DOWN SPACE");
        pad("DPAD_DOWN A");
        click(50, 30);
        drag(50, 10, 150, 10);
        click(50, 50);
        assertThat(said).containsExactly("a", "b", "a", "b");
    }

    @Test
    void aHeldEnterPressesOnce() {
        show("", "button('a')");
        send("key_down ENTER");
        send("key_repeat ENTER");
        assertThat(said).containsExactly("a");
    }

    @Test
    void aCheckboxTogglesWithEachDevice() {
        show("local on", "on = report(ui.checkbox('On', on))");
        click(60, 10);
        press("SPACE");
        pad("A");
        assertThat(said).containsExactly("true", "false", "true");
    }

    @Test
    void aSliderTakesRoundStepsAndStaysInItsRange() {
        show(
                "local v = 0.2",
                "v = report(ui.slider('', v, 0, 1, { step = 0.1 })) exact = exact or v == 0.3 and say('exact')");
        send("key_down RIGHT");
        send("key_up RIGHT", "key_down HOME");
        pad("DPAD_LEFT");
        drag(50, 10, 190, 150);
        assertThat(said).containsExactly("0.3", "exact", "0", "0.5", "1");
    }

    @Test
    void aSliderThatShowsWholeNumbersTakesOnlyThose() {
        show("local v = 3", "v = report(ui.slider('', v, 1, 10, { format = '%d' }))");
        press("RIGHT");
        click(23, 10);
        assertThat(said).startsWith("4").allMatch(value -> value.matches("\\d+"));
    }

    @Test
    void aLongLabelEndsInAnEllipsis() {
        show(SAY_TEXTS, "ui.checkbox(('é'):rep(50), true)");
        assertThat(last()).matches("é{5,15}\\.\\.\\.");
    }

    @Test
    void aDropDownChoosesWithEachDeviceAndClosesWithoutChoosing() {
        show("local i = 1", "i = report(ui.dropdown('', i, { 'a', 'b', 'c' })) button('below')");
        press("ENTER DOWN ENTER ENTER DOWN ESCAPE");
        pad("A DPAD_DOWN A");
        click(50, 10);
        click(50, 30);
        click(50, 10);
        click(150, 150);
        click(50, 30);
        assertThat(said).containsExactly("2", "3", "1", "below");
    }

    @Test
    void tabsSwitchFromAnywhere() {
        show("local i = 1", "i = report(ui.tabs(i, { 'a', 'b', 'c' })) button('below')");
        press("RIGHT DOWN LEFT_CONTROL+TAB");
        pad("RIGHT_BUMPER LEFT_BUMPER A");
        click(50, 10);
        assertThat(said).containsExactly("2", "3", "1", "3", "below", "2");
    }

    @Test
    void aListScrollsToItsSelectionAndIsLeftAtItsEnd() {
        show(MANY, "index = report(ui.list(index, items, { height = 100 })) button('below')");
        press("DOWN END ENTER");
        click(20, 90);
        click(20, 90);
        press("DOWN ENTER");
        assertThat(said).containsExactly("2", "10000", "done 10000", "done 10000", "below");
    }

    @Test
    void aListScrollsByItsBarAndTheWheel() {
        show(MANY, "index = report(ui.list(index, items, { height = 100 }))");
        drag(96, 5, 96, 190);
        click(20, 92);
        send("wheel 100000");
        click(20, 24);
        assertThat(said).containsExactly("10000", "2");
    }

    @Test
    void aListDescribesOnlyTheRowsInView() {
        show(MANY, "ui.list(5000, items, { rows = 3, describe = function(item) say(item) return item end })");
        assertThat(said).containsExactly("4998", "4999", "5000");
    }

    @Test
    void aListsIndexStaysOnAnItem() {
        show("local i, items = 2, { 1, 2 }", "i = report(ui.list(i, items)) table.remove(items)");
        tick(2);
        assertThat(said).containsExactly("1", "nil");
    }

    @Test
    void aDialogTakesAllInputAndGivesTheFocusBack() {
        show("local open", """
                button('a')
                if ui.button('open') then open = true end
                if open then ui.dialog('', function() button('inside') open = not ui.is_cancelled() end) end""");
        press("DOWN ENTER");
        click(50, 10);
        press("UP ENTER");
        pad("B");
        press("UP ENTER");
        assertThat(said).containsExactly("inside", "a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ui.button()                             | bad argument 'label' to 'ui.button' (string expected, got nil)
            ui.button('a', { widht = 1 })           | bad option 'widht' to 'ui.button' (no such option
            ui.label('a', { width = 0/0 })          | bad option 'width' to 'ui.label' (number expected
            ui.slider('a', 1, 2, 1)                 | bad argument 'high' to 'ui.slider'
            ui.slider('a', 1, 0, 1, { format = '%' }) | bad option 'format' to 'ui.slider'
            ui.row({})                              | bad argument 'body' to 'ui.row'
            ui.image('a.png')                       | bad argument 'texture' to 'ui.image'
            ui.set_theme { panel = {} }             | bad option 'texture' to 'ui.set_theme'
            ui.set_theme { font = COLOR_RED }       | bad option 'font' to 'ui.set_theme'
            ui.draw() ui.label('a')                 | ui.label cannot be called once the widgets are drawn
            """)
    void aMistakeIsReportedAtTheGamesLine(String call, String message) {
        start("local ui = require 'rille.ui'\nfunction update() say(select(2, pcall(function()\n" + call
                + "\nend))) end");
        tick(1);
        assertThat(last()).startsWith("main.lua:3: " + message);
    }
}
