package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Repository;
import dev.rille.testing.UserHome;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class NewGameTest {
    @TempDir
    Path folder;

    private String rille(int status, String words) throws Exception {
        try (Command command = Command.rille(folder, UserHome.environment(folder), words.split(" ", -1))) {
            assertThat(command.status()).as(command.err()).isEqualTo(status);
            return UserHome.plain(command.out() + command.err());
        }
    }

    @Test
    void aScriptGetsAllThatFollowsItsName() throws Exception {
        Files.writeString(folder.resolve("s.lua"), "print(...)");
        assertThat(rille(0, "lua s.lua -x --help -- --verbose")).isEqualTo("-x\t--help\t--\t--verbose\n");
    }

    @Test
    void aNewGameHasLaunchConfigurationsUnlessTheUserHasSome() throws Exception {
        rille(0, "new g");
        JsonNode launch = new ObjectMapper()
                .readTree(folder.resolve("g/.vscode/launch.json").toFile());
        assertThat(launch.findValuesAsText("type")).containsExactly("rille", "rille");
        assertThat(launch.at("/configurations/1/tests").asBoolean()).isTrue();

        Files.writeString(Files.createDirectories(folder.resolve("h/.vscode")).resolve("launch.json"), "mine");
        rille(0, "new h");
        assertThat(folder.resolve("h/.vscode/launch.json")).hasContent("mine");
    }

    @Test
    void theExtensionForVsCodeKnowsTheLauncher() throws Exception {
        assertThat(rille(2, "vscode --editor ./no-such-editor")).contains("./no-such-editor", "--out");
        rille(0, "vscode --out rille.vsix");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("rille.vsix"))) {
            ObjectMapper json = new ObjectMapper();
            JsonNode manifest = json.readTree(Files.readString(zip.getPath("extension/package.json")));
            assertThat(zip.getPath("extension", manifest.get("main").asText())).exists();
            JsonNode words = json.readTree(Files.readString(zip.getPath("extension/installer.json")));
            assertThat(Path.of(words.get(0).asText())).isExecutable().hasParent(Repository.root());
        }
    }

    @Test
    void aNewGameRunsAndIsNeverWrittenOver() throws Exception {
        TestHosts.needGraphics();
        rille(0, "new g");
        rille(0, "run g --headless --strict --frames 1 --screenshot s.png");
        assertThat(javax.imageio.ImageIO.read(folder.resolve("s.png").toFile()).getRGB(700, 400))
                .isEqualTo(0xFF0052AC);
        Files.writeString(folder.resolve("g/main.lua"), "mine");
        assertThat(rille(2, "new g")).contains("main.lua is already there");
        assertThat(folder.resolve("g/main.lua")).hasContent("mine");
        assertThat(rille(0, "lua g/.luals/rille.lua")).isEmpty();
        assertThat(rille(0, "api --format luals"))
                .containsPattern("---@param fade\\? number .+\nfunction play_music\\(music, fade\\) end");
    }
}
