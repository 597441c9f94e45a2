package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the focus goes when one menu or scene follows another. */
class UiMenusTest extends UiGameTest {
    private static final String MENUS = """
            local MENUS = { Pause = { "Resume", "Quit" }, Sure = { "No", "Yes" } }
            local NEXT, title = { Quit = "Sure", No = "Pause", Yes = "Pause" }, "Pause"
            local function items()
              for _, label in ipairs(MENUS[title]) do
                if ui.button(label) then say(label) title = NEXT[label] return end
              end
            end
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ui.dialog(title, items)",
                "ui.panel(function() ui.title(title) items() end)",
                "items()",
                "ui.panel({ id = title }, items)",
                "if title == 'Pause' then ui.panel(items)\nelse ui.dialog('', items) end"
            })
    void aNewMenuStartsAtItsTopAndAnEarlierOneWhereItWasLeft(String menu) {
        show(MENUS, menu);
        for (String keys : new String[] {"DOWN ENTER", "DOWN ENTER", "ENTER", "ENTER"}) {
            press(keys);
            tick(1);
        }
        assertThat(said).containsExactly("Quit", "Yes", "Quit", "No");
    }

    @Test
    void aTitleThatCountsOrEchoesKeepsTheFocus() {
        show("local frames, name = 0, ''", """
                frames = frames + 1
                ui.title(name .. ' ' .. frames)
                button('a') button('b')
                name = report(ui.text_field('', name))""");
        press("DOWN ENTER ENTER DOWN");
        send("text x");
        tick(2);
        send("text y");
        assertThat(said).containsExactly("b", "b", "x", "xy");
    }

    @Test
    void aMenuThatWasClosedStartsAtItsTop() {
        show("local open = true", "if open then button('a') button('b') end open = open ~= is_key_pressed(KEY_P)");
        press("DOWN P");
        tick(2);
        press("P ENTER");
        assertThat(said).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"update", "draw"})
    void onlyTheTopSceneGetsInputAndAPopGivesTheFocusBack(String method) {
        start(PRELUDE + """
                local scene = require "rille.scene"
                local below, above = scene.new(), scene.new()
                function below:METHOD()
                  ui.dialog("", TOP, function()
                    button("first")
                    if ui.button("more") then say("more") scene.push(above) end
                    if ui.is_cancelled() then say("wrong scene") end
                  end)
                end
                function above:METHOD()
                  button("top")
                  if ui.is_cancelled() then scene.pop() end
                end
                scene.switch(below)
                function update() scene.update_top(0) end
                function draw() scene.draw_all() end""".replace("METHOD", method));
        tick(3);
        press("DOWN ENTER");
        tick(2);
        click(50, 30);
        press("ENTER ESCAPE ENTER");
        assertThat(said).containsExactly("more", "top", "more");
    }

    @Test
    void aLongDialogOpensAtItsTopAndScrollsByKeys() {
        show("", """
                ui.dialog('', function()
                  ui.area({ height = 300 }, function(_, y) say(y) end)
                  ui.button('Accept') ui.button('Decline')
                end)""");
        assertThat(last()).isEqualTo("0");
        press("DOWN DOWN DOWN UP");
        assertThat(last()).isEqualTo("-40");
        press("UP UP UP");
        assertThat(last()).isEqualTo("0");
    }
}
