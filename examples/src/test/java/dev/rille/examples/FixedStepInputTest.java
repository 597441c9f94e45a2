package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedStepInputTest extends GameTest {
    private static final String COUNTER = """
            local function counter()
              local n, text = { 0, 0, 0, 0, 0, 0, 0, 0 }, ""
              return function()
                for i, seen in ipairs {
                  is_key_pressed(KEY_A), is_key_released(KEY_A),
                  is_mouse_button_pressed(MOUSE_BUTTON_LEFT), is_mouse_button_released(MOUSE_BUTTON_LEFT),
                  is_gamepad_button_pressed(3, GAMEPAD_BUTTON_A), is_gamepad_button_released(3, GAMEPAD_BUTTON_A),
                } do n[i] = n[i] + (seen and 1 or 0) end
                n[7], n[8], text = n[7] + get_mouse_wheel(), n[8] + get_mouse_delta(), text .. get_typed_text()
              end, function() say(table.concat(n, " "), text) end
            end
            for _, hook in ipairs { "fixed_update", "update", "draw" } do
              local count, report = counter()
              _G[hook] = count
              event_on("report", report)
            end
            """;

    @ParameterizedTest
    @CsvSource({"10, 1", "30, 1", "60, 1", "144, 1", "1000, 1", "60, 0.1", "60, 7"})
    void everyHookSeesEachEventOnce(int rate, double scale) {
        StringBuilder lines = new StringBuilder();
        for (int i = 1; i <= 5; i++) {
            for (String event : new String[] {
                "key_down A",
                "mouse_down left",
                "gamepad_down 3 A",
                "wheel 2",
                "mouse_move " + 7 * i + " 0",
                "char " + (96 + i)
            }) {
                lines.append(3 * i + " " + event + "\n");
            }
            for (String event : new String[] {"key_up A", "mouse_up left", "gamepad_up 3 A"}) {
                lines.append(3 * i + i % 2 + " " + event + "\n");
            }
        }
        input(lines.toString());
        config.fixedDt(1.0 / rate);
        start(COUNTER + "set_time_scale(" + scale + ")");
        tick(220);
        host.services().events().emit("report", null);
        assertThat(said).hasSize(3).containsOnly("5 5 5 5 5 5 10 35 abcde");
    }

    @ParameterizedTest
    @CsvSource({"set_paused(on)", "set_time_scale(on and 0 or 1)"})
    void aPauseKeepsItsInputFromTheStepsButForReleases(String pause) {
        input("""
                1 key_down A
                2 key_down B
                2 wheel 1
                2 char 120
                2 mouse_move 9 9
                3 key_up B
                3 key_up A
                4 key_down C
                6 key_up C""");
        start("""
                local frames = 0
                local function state(key)
                  return is_key_pressed(key) and "pressed" or is_key_released(key) and "released"
                    or is_key_down(key) and "down" or "up"
                end
                function fixed_update()
                  say(state(KEY_A), state(KEY_B), state(KEY_C), get_mouse_wheel() + get_mouse_delta() + #get_typed_text())
                end
                function update() frames = frames + 1 local on = frames < 4 %s end""".formatted(pause));
        tick(6);
        assertThat(said).containsExactly("pressed up up 0", "released up down 0", "up up released 0");
    }

    @Test
    void aKeyIsHeldInEveryStepOfItsFrame() {
        input("1 key_down A");
        config.fixedDt(3.0 / 60);
        start("function fixed_update() say(is_key_pressed(KEY_A), is_key_down(KEY_A)) end");
        tick(1);
        assertThat(said).containsExactly("true true", "false true", "false true");
    }

    @Test
    void aFrameTableThatWasKeptShowsTheStep() {
        input("2 key_down A");
        config.fixedDt(2.0 / 60);
        start("""
                local kept
                function fixed_update() if kept then say(kept.keyboard.keys[KEY_A]) end end
                function update(frame) kept = frame say(frame.keyboard.keys[KEY_A]) end""");
        tick(2);
        assertThat(said).containsExactly("0", "1", "2", "1");
    }
}
