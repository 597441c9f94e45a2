package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.ReloadingGameTest;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionsTest extends ReloadingGameTest {
    private static final String GAME = """
            actions = require "rille.actions"
            local OPTIONS = {
              bindings = {
                jump = { "key:space", "key:UP", "button:a" }, fire = { "mouse:left", "axis:right_trigger" },
                left = { "key:a", "axis:left_x-" }, right = { "key:d", "axis:left_x+" },
                up = { "key:w", "axis:left_y-" }, down = { "key:s", "axis:left_y+" },
              },
              axes = { move = { "left", "right", "up", "down" }, walk = { "left", "right" } },
            }
            controls = actions.new(OPTIONS)
            local function report(hook)
              for _, action in ipairs { "jump", "fire" } do
                if controls:is_pressed(action) then say(hook .. "+" .. action) end
                if controls:is_released(action) then say(hook .. "-" .. action) end
              end
            end
            function fixed_update() report("step") end
            function update() report("frame") end
            function bindings(action) return table.concat(controls:get_bindings(action), ",") end
            """;

    private void play(String events, String extra, int frames) {
        input(events.replace("; ", "\n"));
        start(GAME + extra);
        tick(frames);
    }

    private List<String> saidIn(String hook) {
        return said.stream()
                .filter(line -> line.startsWith(hook))
                .map(line -> line.substring(hook.length()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 60, 500})
    void eachPressIsSeenOnceInFramesAndOnceInSteps(int fps) {
        config.fixedDt(1.0 / fps);
        play(
                "2 gamepad_axis 1 RIGHT_TRIGGER 1; 3 gamepad_axis 1 RIGHT_TRIGGER 0; 4 gamepad_axis 1 RIGHT_TRIGGER 0.52; "
                        + "5 gamepad_axis 1 RIGHT_TRIGGER 0.48; 6 gamepad_axis 1 RIGHT_TRIGGER 0.52; 7 gamepad_disconnect 1",
                "",
                50);
        assertThat(saidIn("frame")).containsExactly("+fire", "-fire", "+fire", "-fire");
        assertThat(saidIn("step")).isEqualTo(saidIn("frame"));
    }

    @Test
    void anActionIsDownWhileAnyBindingIs() {
        play("2 key_down SPACE; 3 gamepad_down 0 A; 4 key_up SPACE; 6 gamepad_up 0 A", "", 5);
        assertThat(said).containsExactly("step+jump", "frame+jump");
        assertThat(ask("controls:is_down('jump'), controls:value('jump')")).isEqualTo("true 1");
        tick(2);
        assertThat(said).endsWith("step-jump", "frame-jump");
    }

    @Test
    void aPressInAPauseDoesNotReachTheSteps() {
        play("2 key_down SPACE; 3 key_up SPACE", "set_paused(true)", 4);
        assertThat(saidIn("frame")).containsExactly("+jump", "-jump");
        ask("set_paused(false)");
        tick(3);
        assertThat(saidIn("step")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1 key_down D; 1 key_down W, 0.70711, -0.70711, 1",
        "1 key_down D; 1 key_down A, 0, 0, 0",
        "1 gamepad_axis 0 LEFT_X 0.14; 1 gamepad_axis 0 LEFT_Y 0.14, 0, 0, 0",
        "1 gamepad_axis 0 LEFT_X -0.18; 1 gamepad_axis 0 LEFT_Y 0.24, -0.075, 0.1, 0",
        "1 gamepad_axis 0 LEFT_X -0.6, -0.5, 0, -0.5",
        "1 gamepad_axis 0 LEFT_X 1; 1 gamepad_axis 0 LEFT_Y 1, 0.70711, 0.70711, 1"
    })
    void axesHaveARoundDeadZoneAndNoFasterDiagonals(String events, double x, double y, double walk) {
        play(events, "", 2);
        assertThat(Arrays.stream(ask("controls:value('walk'), controls:value('move')")
                                .split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {walk, x, y}, within(1e-4));
    }

    @Test
    void eachPlayerHasOwnDevicesAndPrompts() {
        play("2 key_down SPACE; 3 gamepad_down 1 X; 4 key_up SPACE; 4 gamepad_down 0 A", """
                controls.gamepad = 0
                second = actions.new { bindings = OPTIONS.bindings, gamepad = 1, keyboard = false }""", 3);
        String both = "controls:is_down('jump'), controls:label('fire'), second:is_down('jump'), second:last_device()";
        assertThat(ask(both)).isEqualTo("true Left mouse button false gamepad 1");
        tick(1);
        assertThat(ask(both)).isEqualTo("true Right trigger false gamepad 1");
        assertThat(ask("controls:label('up'), controls:label('jump', 'keyboard'), actions.label('button:dpad_up')"))
                .isEqualTo("Left stick up Space D-pad up");
    }

    @Test
    void rebindingTakesTheNextPressAndHidesIt() {
        play(
                "1 gamepad_axis 0 RIGHT_X 0.3; 2 key_down ENTER; 4 gamepad_axis 0 RIGHT_X 0.45; 5 mouse_down left; "
                        + "7 mouse_up left; 9 mouse_down left",
                "function draw() if is_key_pressed(KEY_ENTER) then controls:rebind('jump', say) end end",
                8);
        assertThat(said).containsExactly("mouse:left");
        tick(1);
        assertThat(saidIn("step")).containsExactly("+jump", "+fire");
        assertThat(ask("bindings('jump'), table.unpack(controls:find_actions('mouse:left'))"))
                .isEqualTo("mouse:left,key:up,button:a jump fire");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                     | 2 key_down ESCAPE                        | nil          | key:space,key:up,button:a
            { cancel = {} }        | 2 key_down ESCAPE                        | key:escape   | key:escape,key:up,button:a
            {}                     | 2 key_down UP                            | key:up       | key:up,key:space,button:a
            { slot = 2 }           | 2 key_down J                             | key:j        | key:space,key:j,button:a
            { slot = 9 }           | 2 key_down J                             | key:j        | key:space,key:up,button:a,key:j
            { slot = 9 }           | 2 key_down UP                            | key:up       | key:space,key:up,button:a
            { device = 'gamepad' } | 2 key_down SPACE; 3 gamepad_down 2 B     | button:b     | key:space,key:up,button:b
            {} | 2 gamepad_axis 0 LEFT_X 0.6; 2 gamepad_axis 0 LEFT_Y -0.8    | axis:left_y- | key:space,key:up,axis:left_y-
            """)
    void rebindingReplacesOneBindingOrIsCancelled(String options, String events, String result, String bindings) {
        play(events, "controls:rebind('jump', say, " + options + ")", 5);
        assertThat(said).containsExactly(result);
        assertThat(host.tick()).as("the game goes on").isTrue();
        assertThat(ask("controls:rebinding(), bindings('jump'), controls:value('walk')"))
                .isEqualTo("nil " + bindings + " 0");
    }

    @Test
    void savedBindingsOutliveChangesToTheGame() {
        luaOptions.put("save-dir", folder.resolve("saves").toString());
        start(GAME + """
                controls:set_bindings("jump", { "key:1" })
                controls:set_bindings("fire", { "key:f" })
                write_save("controls", controls:get_changes())
                controls = actions.new { bindings = { jump = { "key:z" }, dash = { "key:x" }, duck = { "key:c" } } }
                local saved = read_save("controls")
                saved.duck = { "no key" }
                controls:set_changes(saved)""");
        assertThat(ask("bindings('jump'), bindings('dash'), bindings('duck'), controls:get_changes().fire"))
                .isEqualTo("key:one key:x key:c nil");
        assertThat(ask("controls:reset('jump') or bindings('jump')")).isEqualTo("key:z");
    }

    @Test
    void anEditChangesTheDefaultsAndKeepsThePlayersBindings() {
        play("2 key_down J", "function init() controls:rebind('fire') end", 3);
        String edited = GAME.replace("key:space", "key:j")
                        .replace("mouse:left\",", "mouse:right\",")
                        .replace("axes =", "dead_zone = 0.5, axes =")
                        .replace("up = {", "dash = { 'key:x' }, up = {")
                + "function init() controls:rebind('fire') end";
        saveMain(edited);
        String state = "bindings('jump'), bindings('fire'), bindings('dash'), controls.dead_zone";
        assertThat(ask(state)).isEqualTo("key:j,key:up,button:a key:j,axis:right_trigger key:x 0.5");
        saveMain(edited.replace("key:x", "key:spcae"));
        assertThat(lastLogged()).contains("bad bindings for dash", "did you mean 'key:space'?");
        assertThat(ask("bindings('dash')")).isEqualTo("key:x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            controls:is_down('jupm')                          | there is no action named jupm
            controls.is_down('jump')                          | with a colon
            controls:is_pressed('move')                       | move is an axis
            controls:set_bindings('jump', { KEY_A })          | a string such as "key:space"
            controls:set_bindings('jump', 'key:a')            | a list such as
            actions.new { jump = { 'key:a' } }                | there is no option jump
            actions.new { bindings = { a = { 'space' } } }    | begins with key:
            actions.new { bindings = {}, gamepad = 4 }        | gamepad must be from 0 to 3
            actions.new { bindings = {}, dead_zone = 0/0 }    | dead_zone must be
            actions.new { bindings = {}, axes = { a = { 'b', 'c' } } } | names b, which is no action
            controls:rebind('jump', nil, { device = 'pad' })  | device must be
            """)
    void mistakesAreNamed(String call, String message) {
        start(GAME + "say(pcall(function() " + call + " end))");
        assertThat(said).singleElement().asString().contains("false main.lua:20:", message);
    }
}
