package dev.rille.lua.internal.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.lua.testing.GameTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SandboxTest extends GameTest {
    @TempDir
    Path outside;

    @BeforeEach
    void giveASaveFolder() {
        luaOptions.put("save-dir", outside.resolve("saves").toString());
    }

    @Test
    void aGameCannotReachJavaOrStartPrograms() {
        start("say(luajava, os.execute, io.popen, os.getenv('PATH'), (pcall(require, 'java.lang.System')))");
        assertThat(said).containsExactly("nil nil nil nil false");
    }

    @Test
    void ioReadsTheGameAndWritesOnlyToTheSaveFolder() {
        write("data/level.txt", "shipped");
        start("""
                say(io.open("data/level.txt"):read("*a"))
                io.open("data/level.txt", "w"):write("edited"):close()
                say(io.open("data/level.txt"):read("*a"))
                io.open("unclosed.txt", "w"):write("kept")
                say(os.remove("main.lua"))
                """);
        host.close();
        assertThat(said).containsExactly("shipped", "edited", "nil main.lua: No such file or directory 2");
        assertThat(folder.resolve("data/level.txt")).hasContent("shipped");
        assertThat(outside.resolve("saves/data/level.txt")).hasContent("edited");
        assertThat(outside.resolve("saves/unclosed.txt")).hasContent("kept");
    }

    @Test
    void noPathLeadsElsewhere() throws IOException {
        Path secret = Files.writeString(outside.resolve("secret.lua"), "return 1");
        start("""
                for _, path in ipairs { "../secret.lua", "a/../../secret.lua", [[%s]] } do
                  say(io.open(path), io.open(path, "w"), loadfile(path), os.remove(path), (os.rename(path, "mine")))
                end
                """.formatted(secret));
        assertThat(said).hasSize(3).containsOnly("nil nil nil nil nil");
        assertThat(secret).hasContent("return 1");
    }

    @Test
    void exitEndsTheGameThroughItsShutdownAndLeavesTheJvm() {
        start(
                "function update() pcall(os.exit) say('went on') end function draw() say('drew') end function shutdown() say('shutdown') end");
        assertThat(host.tick()).isFalse();
        host.stop();
        assertThat(said).containsExactly("shutdown");
    }

    @Test
    void anErrorNamesTheVariableAndItsTracebackHoldsNoJava() {
        start("local function move(player)\n  return player.body.x\nend\nfunction update()\n  move({})\nend");
        assertThatThrownBy(host::tick).hasMessage("""
                main.lua:2: attempt to index field 'body' (a nil value)
                stack traceback:
                \tmain.lua:2: in function 'move'
                \tmain.lua:5: in function <main.lua:4>""");
    }

    @Test
    void aLibraryKeepsLuasLoadEvenWhileTheEntryScriptRuns() {
        write("lib.lua", "return function(code) return load(code)() end");
        start("local evaluate = require 'lib' function load() end say(evaluate('return 7'))");
        assertThat(said).containsExactly("7");
    }
}
