package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Repository;
import dev.rille.testing.UserHome;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which save folder a game gets, through the command line. */
@Tag("slow")
class GameIdTest extends GameTest {
    private static final String COUNT_RUNS =
            "write_save('runs', (read_save('runs') or 0) + 1) print(read_save('runs'))";

    private String rille(String words) throws Exception {
        try (Command command = Command.rille(folder, UserHome.environment(folder), words.split(" ", -1))) {
            assertThat(command.status()).as(command.err()).isZero();
            return UserHome.plain(command.out() + command.err()).strip();
        }
    }

    private String play(String game) throws Exception {
        TestHosts.needGraphics();
        return rille("run " + game + " --headless --frames 0");
    }

    @Test
    void anOldGameTakesItsSavesAlongAndANewOneOfTheSameNameHasItsOwn() throws Exception {
        write("old/game/main.lua", COUNT_RUNS);
        assertThat(play("old/game")).isEqualTo("1");
        write("old/game/rille.properties", "id = moon \r\n");
        assertThat(rille("package old/game --out old.zip")).contains("a folder named 'moon'");
        assertThat(play("old.zip")).isEqualTo("2");
        rille("new new/game");
        write("new/game/main.lua", COUNT_RUNS);
        assertThat(play("new/game")).isEqualTo("1");
        assertThat(UserHome.saves(folder).toFile().list())
                .hasSize(3)
                .contains("game", "moon")
                .anyMatch(name -> name.matches("game-\\p{XDigit}{8}"));
    }

    @Test
    void aPackageOfFormat2Plays() throws Exception {
        Files.copy(Repository.storedSample("package-2.zip"), folder.resolve("two.zip"));
        Files.writeString(
                Files.createDirectories(UserHome.saves(folder).resolve("Öld game"))
                        .resolve("note"),
                "earlier");
        assertThat(play("two.zip")).isEqualTo("format 2\tearlier");
        assertThat(UserHome.saves(folder).resolve("möon-2/s.sav")).exists();
    }
}
