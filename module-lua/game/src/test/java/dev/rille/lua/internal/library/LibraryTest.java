package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import org.junit.jupiter.api.Test;

class LibraryTest extends ReloadingGameTest {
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
