package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LibraryTest extends ReloadingGameTest {
    static Stream<Path> gamesWithTests() throws IOException {
        try (Stream<Path> games = Files.list(Path.of("games"))) {
            return Stream.concat(games.sorted(), Stream.of(Path.of("src/test/resources/library"))).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("gamesWithTests")
    void aGamesOwnTestsPass(Path game) throws Exception {
        Needs.graphics();
        try (Command test =
                Command.rille(folder, Map.of(), "test", game.toAbsolutePath().toString())) {
            assertThat(test.status()).as(test.out() + test.err()).isZero();
            assertThat(test.out()).startsWith("ok ");
        }
    }

    @Test
    void aFailingCaseIsNamedWithItsLineAndTheNextStartsAfresh() throws Exception {
        Needs.graphics();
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
    void timersKeepTheirOrderAndRunOnInTheNewCode() {
        String script = """
                local timer = require "rille.timer"
                timer.every(0, function() say("top") end)
                function init()
                  timer.every(0, function() say("%s") end)
                end""";
        start(script.formatted("old"));
        saveMain(script.formatted("new"));
        saveMain(script.formatted("refused") + " error('no')");
        said.clear();
        tick(1);
        assertThat(said).containsExactly("top", "new");
    }
}
