package dev.rille.lua.internal.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;

/** How the names from LuaJIT fit into a game. What they compute is in the engine's {@code lua-cases}. */
class LuaJitNamesTest extends GameTest {
    @Test
    void aGameHasThemAndIsStillLua52() {
        start("say(bit.bnot(0), require('bit') == bit, ('>I2'):pack(0x4142), _VERSION, jit, bit32.bnot(0) > 0)");
        assertThat(said).containsExactly("-1 true AB Lua 5.2 nil true");
    }

    @Test
    void aGamesOwnModulesWin() {
        write("bit.lua", "return { name = 'own bit' }");
        write("ffi.lua", "return 'own ffi'");
        write("table/new.lua", "return 'own new'");
        start("say(require('bit').name, require('ffi'), require('table.new'), bit.band(6, 3))");
        assertThat(said).containsExactly("own bit own ffi own new 2");
    }

    @Test
    void aGamesOwnDefinitionsWin() {
        start("""
                bit = 1
                function setfenv() return "own setfenv" end
                function table.move() return "own move" end
                function string.pack() return "own pack" end
                function update() say(bit, setfenv(), table.move(), (""):pack(), require("bit").bor(1, 2)) end
                """);
        tick(1);
        assertThat(said).containsExactly("1 own setfenv own move own pack 3");
    }

    @Test
    void theFfiIsMissingAndTheErrorSaysWhatToUse() {
        start("say((pcall(require, 'ffi')), (pcall(require, 'jit'))) function update() require 'ffi' end");
        assertThat(said).containsExactly("false false");
        assertThatThrownBy(() -> tick(1)).hasMessageContainingAll("module 'ffi' not found", "no FFI", "string.pack");
    }

    @Test
    void aGameThatNeverNamesSetfenvStillReusesClosures() {
        start("local function make() return function() end end local a = make() say(a == make())");
        assertThat(said).containsExactly("true");
    }
}
