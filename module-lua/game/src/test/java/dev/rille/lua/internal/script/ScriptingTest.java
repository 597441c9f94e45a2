package dev.rille.lua.internal.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.event.EventBus;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptingTest extends GameTest {
    @Test
    void aColourInANumbersPlaceAndAHookThatIsNoFunctionAreNamed() {
        start("update = 5 say(select(2, pcall(draw_line, 0, 0, 9, 9, COLOR_RED)))");
        assertThat(said).containsExactly("bad argument #5 'thickness' to 'draw_line' (number expected, got a color)");
        assertThat(logged).containsExactly("WARN the hook update is a number and not a function, so it is not called");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "require('rille.rect')(0, 0, 1, 1):contains(5, 5)",
                "require('rille.timer').tween(1, {}, { x = 1 })"
            })
    void aFaultInsideTheLibraryNamesTheGamesLine(String mistake) {
        start("function update()\n" + mistake + "\nend");
        assertThatThrownBy(() -> tick(2)).hasMessageStartingWith("main.lua:2: ");
    }

    @Test
    void aBodyKeepsAnObjectAsItsValue() {
        start(
                "local b = require('rille.body').circle(0, 0, 50) b:set_value(b) say(b:value() == b, b:shatter(0, 0, 1)[1]:is_valid())");
        assertThat(said).containsExactly("true true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"local game = _G %s", "local game = {} %s return game"})
    void hooksRunInOrderAsGlobalsOrFromATable(String shape) {
        start(shape.replace("%s", """
                for name in ("get_config init load fixed_update update draw unload shutdown"):gmatch("%S+") do
                  game[name] = function() say(name) end
                end
                """));
        tick(1);
        host.stop();
        assertThat(said)
                .containsExactly("get_config", "init", "load", "fixed_update", "update", "draw", "unload", "shutdown");
    }

    @Test
    void theLoadHookAndLuasLoadStayApart() {
        write("early.lua", "return function(code) return load(code)() end");
        write("late.lua", "local load = load return function(code) return load(code)() end");
        start("""
                local early = require "early"
                function load() say("hook") end
                local late = require "late"
                function update() say(early("return 1"), late("return 2")) load() end
                """);
        tick(1);
        assertThat(said).containsExactly("hook", "1 2", "hook");
    }

    @Test
    void theFrameTableIsReusedAndHoldsTheInput() {
        input("1 mouse_move 120 80\n1 mouse_down left\n1 key_down A\n1 text hé\n1 wheel 2\n3 key_up A");
        start("""
                function get_config() return { width = 320, height = 240 } end
                function update(f)
                  first = first or f
                  local m, k = f.mouse, f.keyboard
                  say(f == first, f.screen_w, f.screen_h, m.x, m.y, m.wheel, m.left, m.buttons[0], m.buttons[6], "|",
                      k.keys[KEY_A], k.pressed_key, k.num_pressed_keys, k.pressed_char, k.pressed_chars[2], k.num_pressed_chars)
                end
                """);
        tick(3);
        assertThat(said)
                .containsExactly(
                        "true 320 240 120 80 2 1 1 0 | 1 65 1 104 233 2",
                        "true 320 240 120 80 0 2 2 0 | 2 0 0 0 nil 0",
                        "true 320 240 120 80 0 2 2 0 | 3 0 0 0 nil 0");
    }

    @Test
    void requireLooksBesideTheEntryAndThenAtTheRoot() {
        write("src/game.lua", "event_emit('say', require 'near' .. require 'lib.far' .. require 'pack')");
        write("src/near.lua", "\uFEFFreturn 'a'");
        write("near.lua", "return 'wrong'");
        write("lib/far.lua", "return 'b'".getBytes(StandardCharsets.UTF_16));
        write("pack/init.lua", "return 'c'\r\n");
        luaOptions.put("entry", "src/game.lua");
        start("");
        assertThat(said).containsExactly("abc");
    }

    @Test
    void logAddsTheFileAndTheLine() {
        start("log('plain')\nlog('warn', 42)");
        assertThat(logged).containsExactly("INFO main.lua:1: plain", "WARN main.lua:2: 42");
    }

    @Test
    void eventsReachLuaWithTheirPayloads() {
        start("""
                local box = {}
                local function hear(payload) say(type(payload), payload == box or payload) end
                say(event_on("e", hear), event_emit("e", box))
                event_emit("e", 1.5)
                say(event_off("e", hear), event_off("e", hear), event_emit("e"))
                event_on("java", say)
                """);
        host.services().events().emit("java", "héllo 😀");
        assertThat(said).containsExactly("table true", "true true", "number 1.5", "true false true", "héllo 😀");
    }

    @Test
    void javaDrivesLuaThroughEvents() {
        write("extra/tool.lua", "return 'tool'");
        write("job.lua", "say(require 'tool')");
        start(
                "for _, e in ipairs { 'ready', 'ok', 'error', 'deinit' } do event_on('lua.' .. e, function() say(e) end) end");
        EventBus events = host.services().events();
        events.emit("lua.add_path", "extra");
        events.emit("lua.do_file", "job.lua");
        events.emit("lua.set_path", "?.txt");
        events.emit("lua.do_string", "say(package.path)");
        events.emit("lua.do_string", "error('no')");
        host.close();
        assertThat(said).containsExactly("ready", "ok", "tool", "ok", "ok", "?.txt", "ok", "error", "deinit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "draw_circle(1, 'far', 3)|bad argument #2 'y' to 'draw_circle' (number expected, got string)",
                "draw_circle(1, 2)|bad argument #3 'radius' to 'draw_circle' (number expected, got no value)",
                "draw_texture(FONT_DEFAULT, 0, 0)|bad argument #1 'texture' to 'draw_texture' (texture expected, got a font handle)",
                "draw_model(7)|bad argument #1 'model' to 'draw_model' (model expected, got 7, which is not a handle)",
                "local c = create_color(1, 2, 3) destroy_color(c) clear(c)|bad argument #1 'color' to 'clear' (stale handle: this color was destroyed)",
                "create_body_rectangle(0, 0, 0, 5)|bad argument #3 'width' to 'create_body_rectangle' (must be from 0.5 to 1000000, got 0)",
                "set_body_type(create_body_circle(0, 0, 1), 3)|bad argument #2 'type' to 'set_body_type' (must be from 0 to 2, got 3)"
            })
    void aWrongArgumentNamesThePlaceTheFunctionAndTheCause(String call, String message) {
        start("function update()\n" + call + "\nend");
        assertThatThrownBy(host::tick)
                .isInstanceOf(GameException.class)
                .hasMessageContaining("main.lua:2")
                .hasMessageContaining(message);
    }

    @Test
    void builtInsCannotBeDestroyed() {
        start("""
                destroy_color(COLOR_RED) destroy_font(FONT_DEFAULT) destroy_camera3d(CAMERA3D_DEFAULT)
                say(is_valid(COLOR_RED), is_valid(FONT_DEFAULT), is_valid(CAMERA3D_DEFAULT), is_valid(0), is_valid(nil))
                local camera = create_camera3d(1, 1, 1, 0, 0, 0, 0, 1, 0, 45, CAMERA_PERSPECTIVE)
                set_active_camera3d(camera)
                destroy_camera3d(camera)
                say(get_active_camera3d() == CAMERA3D_DEFAULT)
                """);
        assertThat(said).containsExactly("true true true false false", "true");
    }

    @Test
    void savingTheScriptChangesTheRunningGame() {
        config.reload(true);
        start("function init() count = 7 end function update() end");
        writeMain("function init() count = 0 end function update() say(count) end");
        tickUntil(() -> !said.isEmpty());
        assertThat(said).containsExactly("7");
    }
}
