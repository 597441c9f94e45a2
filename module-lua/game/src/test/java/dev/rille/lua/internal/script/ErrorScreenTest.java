package dev.rille.lua.internal.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.platform.WindowSettings;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorScreenTest extends ReloadingGameTest {
    /** The texts on the error screen, with a bar between them. */
    private String screenOf(String script) {
        config.window(WindowSettings.DEFAULT.withSize(1600, 900));
        start(script);
        tickUntil(() -> !logged.isEmpty());
        StringBuilder screen = new StringBuilder();
        for (CommandReader command = host.services().commands().read(Phase.OVERLAY); command.next(); ) {
            if (command.type() == CommandType.DRAW_TEXT) {
                screen.append(command.text()).append('|');
            }
        }
        return screen.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5                                        | 1.5
            nil                                        | nil
            print                                      | function
            {1, 2, hp = 3, ["a b"] = {{}}}             | {1, 2, hp = 3, ["a b"] = {...}}
            {("x"):rep(50):byte(1, 50)}                | {120, 120, 120, 120, 120, 120, ... 50 items}
            "Zoë\\n"                                   | "Zoë\\n"
            "\\0\\255"                                 | "\\x00\\xFF"
            {("€"):rep(100)}                           | {"€€€€€€..." (300 bytes)}
            create_body_circle(0, 0, 5)                | <body>
            rgba(255, 0, 16, 255)                      | <color #FF0010FF>
            setmetatable({a = 1}, trap)                | {a = 1}
            """)
    void aValueIsShownBrieflyAndRunsNoMetamethod(String value, String shown) {
        String screen = screenOf("trap = {__tostring = say, __pairs = say, __index = say, __len = say} "
                + "function update() local it = " + value + " error('stop') end");
        assertThat(screen).contains("|locals at main.lua:1:|it|" + shown + "|");
        assertThat(said).isEmpty();
    }

    @Test
    void hotCodeHasItsLocalsAndUpvaluesButTheLogDoesNot() {
        String screen = screenOf("""
                local limit = 3000000
                local function check(n) local twice = 2 * n if n == limit then return twice + nothing end end
                function update() for n = 1, limit do check(n) end end""");
        assertThat(screen).contains("main.lua:2:|n|3000000|twice|6000000|upvalues:|limit|3000000|stack traceback:");
        assertThat(lastLogged()).doesNotContain("6000000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coroutine.wrap(function() local mine = 7 error('stop') end)()",
                "local mine = 6 local mine = 7 require('rille.timer').after('soon')",
                "local mine = 7 draw_circle({})"
            })
    void theLocalsAreThoseOfTheGamesInnermostFunction(String body) {
        assertThat(screenOf("function update() " + body + " end")).contains("locals at main.lua:1:|mine|7|");
    }

    @Test
    void ofTooManyLocalsThoseOfTheFailingLineAndTheLastAreShown() {
        String locals =
                IntStream.range(0, 150).mapToObj(i -> "local v" + i + " = " + i).collect(Collectors.joining(" "));
        assertThat(screenOf("function update() " + locals + "\nerror('stop' .. v3) end"))
                .contains(" of 150)|v3|3|", "|v149|149|stack traceback:")
                .doesNotContain("|v0|");
    }
}
