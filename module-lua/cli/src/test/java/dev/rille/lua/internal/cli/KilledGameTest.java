package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.testing.Command;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class KilledGameTest extends GameTest {
    @TempDir
    Path saves;

    @Test
    void aKillInMidWriteLeavesAWholeSave() throws Exception {
        write(
                "main.lua",
                "for i = 1, 1e9 do write_save('s', { i, ('x'):rep(5e6), i }) print('saved ' .. i) io.stdout:flush() end");
        try (Command game = Command.rille(
                folder, Map.of(), "run", ".", "--headless", "--no-reload", "--save-dir", saves.toString())) {
            game.awaitOut("saved 3");
            game.kill();
        }
        luaOptions.put("save-dir", saves.toString());
        start("local s = read_save('s') say(s[1] >= 3, s[1] == s[3], #s[2])");
        assertThat(said).containsExactly("true true 5000000");
        assertThat(saves.toFile().list()).containsExactly("s.sav");
    }
}
