package dev.rille.lua.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.input.InputScript;
import java.util.List;

/** Plays a game that has {@code ui}, on a screen of 200 by 200. Rows are 20 high, with no gaps or margins. */
abstract class UiGameTest extends GameTest {
    static final String PRELUDE = """
            local ui = require "rille.ui"
            ui.set_theme { size = 12, row_height = 20, gap = 0, padding = 0, radius = 0, button = COLOR_RED,
              button_hover = COLOR_RED, fill = COLOR_GREEN, field = COLOR_BLUE, focus = COLOR_WHITE }
            local TOP = { anchor = ANCHOR_TOP_LEFT, width = 100 }
            local function button(label, options) if ui.button(label, options) then say(label) end end
            local function report(value, changed, done)
              if changed then say(value) end
              if done then say("done", value) end
              return value
            end
            """;

    static final String SAY_TEXTS = "function draw_text(_, text) say(text) end ";

    /** Starts a game with these statements in a column of 100 pixels at the top left, and runs its first frame. */
    void show(String topLevel, String widgets) {
        start(game(topLevel, widgets));
        tick(1);
    }

    static String game(String topLevel, String widgets) {
        return PRELUDE + topLevel + "\nfunction update() clear(COLOR_BLACK) ui.column(TOP, function()\n" + widgets
                + "\nend) end";
    }

    /** Runs one frame with these lines of an input file. */
    void send(String... events) {
        for (String event : events) {
            InputScript.parse("input", ("1 " + event).getBytes(UTF_8)).play(1, host.inputFeed());
        }
        tick(1);
    }

    /** Presses keys in turn, such as "DOWN LEFT_CONTROL+A". */
    void press(String keys) {
        for (String chord : keys.split(" ", -1)) {
            List<String> names = List.of(chord.split("\\+", -1));
            send(names.stream().map("key_down "::concat).toArray(String[]::new));
            send(names.stream().map("key_up "::concat).toArray(String[]::new));
        }
    }

    void pad(String buttons) {
        for (String button : buttons.split(" ", -1)) {
            send("gamepad_connect 0", "gamepad_down 0 " + button);
            send("gamepad_up 0 " + button);
        }
    }

    void click(int x, int y) {
        send("mouse_move " + x + " " + y, "mouse_down left");
        send("mouse_up left");
    }

    void drag(int fromX, int fromY, int toX, int toY) {
        send("mouse_move " + fromX + " " + fromY, "mouse_down left");
        send("mouse_move " + toX + " " + toY);
        send("mouse_up left");
    }

    String last() {
        return said.get(said.size() - 1);
    }
}
