package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Repository;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class TestCommandTest extends GameTest {
    /** They lie beside the library, and only this command can run them. */
    @Test
    void theBundledLibrarysTestsPass() throws Exception {
        TestHosts.needGraphics();
        Path game = Repository.path("module-lua/game/src/test/resources/library");
        try (Command test = Command.rille(folder, Map.of(), "test", game.toString())) {
            assertThat(test.status()).as(test.out() + test.err()).isZero();
            assertThat(test.out()).startsWith("ok ");
        }
    }

    @Test
    void aFailingCaseIsNamedWithItsLineAndTheNextStartsAfresh() throws Exception {
        TestHosts.needGraphics();
        write("main.lua", "n = 0 function update() n = n + 1 end");
        write("more/a_test.lua", """
                local test = require "rille.test"
                test.case("wrong", function() test.step(2) test.equal(n, 3) end)
                test.case("right", function() test.equal(n, 0) end)""");
        try (Command test = Command.rille(folder, Map.of(), "test", ".")) {
            assertThat(test.status()).isOne();
            assertThat(test.out()).isEqualTo("""
                    FAIL  more/a_test.lua: wrong
                          more/a_test.lua:2: 3 expected, got 2
                    ok    more/a_test.lua: right
                    1 passed, 1 failed
                    """);
        }
    }

    @Test
    void aCaseCanDropOnlyTheGamesOwnFiles() throws Exception {
        write("main.lua", "event_on('window.drop', function(file) got = read_file(file.path) end)");
        write("a_test.lua", """
                local test = require "rille.test"
                test.case("own", function() test.input("drop main.lua") test.step(1) assert(got) end)
                test.case("disk", function() test.input([[drop %s]]) test.step(1) end)""".formatted(folder.resolve("main.lua")));
        try (Command test = Command.rille(folder, Map.of(), "test", ".")) {
            assertThat(test.status()).isOne();
            assertThat(test.out()).contains("ok    a_test.lua: own", "a test can drop only the game's own files");
        }
    }
}
