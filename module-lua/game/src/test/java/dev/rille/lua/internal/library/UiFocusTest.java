package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UiFocusTest extends UiGameTest {
    private static final String SPACE_IN_STEPS =
            "function fixed_update() if is_key_pressed(KEY_SPACE) then say('step', ui.has_keyboard()) end end";

    @Test
    void theFocusMovesAcrossAGridAndScrollsIntoView() {
        show("", "for y = 1, 30 do ui.row(function() for x = 1, 3 do button(x .. ',' .. y, { grow = 1 }) end end) end");
        press("RIGHT DOWN ENTER RIGHT RIGHT ENTER UP UP ENTER");
        click(10, 190);
        assertThat(said).containsExactly("2,2", "3,2", "3,30", "1,30");
    }

    @Test
    void textAloneScrollsByKeys() {
        start(PRELUDE + """
                function update()
                  ui.area({ height = 300 }, function(_, y) say(y) end)
                end""");
        tick(1);
        press("DOWN DOWN");
        assertThat(last()).isEqualTo("-40");
    }

    @Test
    void aHeldStickRepeatsAlsoInAPause() {
        show("set_time_scale(0)", "for i = 1, 9 do button(i) end");
        send("gamepad_connect 0", "gamepad_axis 0 LEFT_Y 1");
        tick(15);
        pad("A");
        tick(90);
        pad("A");
        assertThat(said).containsExactly("2", "9");
    }

    @Test
    void labelsThatRepeatOrChangeKeepTheFocus() {
        show("local on, frames = {}, 0", """
                frames = frames + 1
                if frames % 3 == 0 then ui.button('Off') end
                for i = 1, 3 do
                  if ui.button(on[i] and 'On' or 'Off', { focus = i == 2 }) then on[i] = not on[i] say(i) end
                end
                if ui.button('Frame ' .. frames) then say('clock') end""");
        press("ENTER ENTER ENTER DOWN ENTER DOWN ENTER");
        assertThat(said).containsExactly("2", "2", "2", "3", "clock");
    }

    @Test
    void theFocusFollowsALabelInALoopAndStaysNearARemovedButton() {
        show("local names = { 'a', 'b', 'c' }", """
                for _, name in ipairs(names) do button(name) end
                if is_key_pressed(KEY_I) then table.insert(names, 1, 'new') end
                if is_key_pressed(KEY_R) then table.remove(names) end""");
        press("DOWN I ENTER DOWN R ENTER");
        assertThat(said).containsExactly("b", "b");
    }

    @Test
    void aHudTakesTheMouseOnlyWhereItIs() {
        show("TOP.mouse_only = true", """
                if is_mouse_button_released(MOUSE_BUTTON_LEFT) then say(ui.has_mouse(), ui.has_keyboard()) end
                button('hud')""");
        press("SPACE");
        click(150, 150);
        drag(50, 10, 150, 150);
        drag(150, 150, 50, 10);
        click(50, 10);
        assertThat(said).containsExactly("false false", "true false", "false false", "true false", "hud");
    }

    @Test
    void aLateFixedStepStillLearnsThatAClosedMenuTookTheKey() {
        show(
                "set_fixed_step(0.2) local open = true " + SPACE_IN_STEPS,
                "if open and ui.button('a') then open = false end");
        press("SPACE");
        tick(30);
        press("SPACE");
        tick(30);
        assertThat(said).containsExactly("step true", "step false");
    }

    @Test
    void escapeClosesTheWindowOnlyWhenTheWidgetsHaveNoUseForIt() {
        show("local open = true event_on('window.close', function() say('close') refuse_close() end)", """
                ui.text_field('', '')
                if open then ui.dialog('', function() if ui.is_cancelled() then open = false say('back') end end) end""");
        press("ESCAPE ESCAPE");
        assertThat(said).containsExactly("back");
        press("ESCAPE");
        assertThat(said).containsExactly("back", "close");
    }

    @Test
    void theFocusAndTheCaretLastThroughAnErrorAndItsFix() {
        config.reload(true);
        String field = "ui.row(function() text = report(ui.text_field('', text)) %s end)";
        show("local text = 'ac'", "button('a')\n" + field.formatted(""));
        press("DOWN LEFT");
        writeMain(game("local text = 'ac'", "button('a')\n" + field.formatted("ui.row(function() error('oops') end)")));
        tickUntil(() -> logged.toString().contains("oops"));
        logged.clear();
        writeMain(game(
                "local text = 'ac'", "\nui.row(function() button('new') end)\nbutton('b')\n" + field.formatted("")));
        tickUntil(() -> logged.toString().contains("reloaded"));
        send("text b");
        assertThat(said).containsExactly("abc");
    }
}
