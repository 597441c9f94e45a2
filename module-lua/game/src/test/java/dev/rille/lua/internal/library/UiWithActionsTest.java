package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UiWithActionsTest extends UiGameTest {
    private static final String CONTROLS = """
            controls = require("rille.actions").new { bindings = {
              jump = { "key:space", "button:a" }, fire = { "mouse:left" }, duck = { "key:down", "axis:left_y+" } } }
            function fixed_update()
              for _, action in ipairs { "jump", "fire", "duck" } do
                if controls:is_pressed(action) then say("action", action) end
              end
            end
            local function row(action)
              if ui.button(controls:label(action)) then say(action) controls:rebind(action, say) end
            end
            local function rows() for _, action in ipairs { "fire", "jump", "duck" } do row(action) end end
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rows()",
                "if not controls:rebinding() then ui.column(rows) end",
                "ui.column({ disabled = controls:rebinding() ~= nil }, rows)",
                "rows() if controls:rebinding() then ui.dialog('Press', function() button('Cancel') end) end"
            })
    void aRebindingTakesItsKeyAndLeavesTheFocusOnItsRow(String menu) {
        show(CONTROLS, menu);
        press("DOWN ENTER DOWN ENTER ENTER ENTER");
        assertThat(said).containsExactly("jump", "key:down", "jump", "key:enter", "jump");
    }

    @Test
    void whatIsStillHeldAfterARebindingDoesNotMoveTheFocus() {
        show(CONTROLS, "rows()");
        pad("A");
        send("gamepad_axis 0 LEFT_Y 0.52");
        send("gamepad_axis 0 LEFT_Y 1");
        tick(26);
        send("gamepad_axis 0 LEFT_Y 0");
        pad("A");
        send("key_down DOWN");
        send("key_repeat DOWN");
        press("ENTER");
        assertThat(said).containsExactly("fire", "axis:left_y+", "fire", "key:down", "fire");
    }

    @Test
    void aClickOnAButtonPressesItAndAnyOtherIsBound() {
        show(CONTROLS, """
                rows()
                if controls:rebinding() then
                  ui.dialog('', function() if ui.button('Cancel') then controls:cancel_rebind() end end)
                end""");
        click(50, 30);
        click(100, 100);
        tick(1);
        click(50, 30);
        click(50, 30);
        assertThat(said).containsExactly("jump", "nil", "jump", "mouse:left");
    }

    @Test
    void aPressThatAWidgetUsedFiresNoAction() {
        show(
                CONTROLS + "set_fixed_step(1 / 20) open = true",
                "open = open and not is_key_pressed(KEY_P) if open then button('a') button('b') end");
        press("SPACE DOWN");
        pad("A");
        click(50, 10);
        send("gamepad_axis 0 LEFT_Y 1");
        press("P");
        tick(6);
        press("SPACE");
        tick(6);
        assertThat(said).containsExactly("a", "b", "a", "action jump");
    }

    @Test
    void aBoundExitKeyDoesNotCloseTheWindow() {
        show(
                CONTROLS + "event_on('window.close', function() say('close') refuse_close() end)",
                "if is_key_pressed(KEY_P) then controls:set_bindings('jump', { 'key:escape', 'key:return' }) end");
        press("ESCAPE P ESCAPE ENTER");
        assertThat(said).containsExactly("close", "action jump", "action jump");
    }
}
