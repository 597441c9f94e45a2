package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ProfileOptionTest extends GameTest {
    @Test
    void aGameThatFailsLeavesItsProfile() throws Exception {
        TestHosts.needGraphics();
        write("main.lua", "function update() error('broken') end");
        try (Command game =
                Command.rille(folder, Map.of(), "run", ".", "--headless", "--frames", "3", "--profile", "out/p.json")) {
            assertThat(game.status()).isEqualTo(1);
            assertThat(game.out()).startsWith("Lua ran ");
        }
        JsonNode file = new ObjectMapper().readTree(folder.resolve("out/p.json").toFile());
        assertThat(file.get("$schema").asText()).isEqualTo("https://www.speedscope.app/file-format-schema.json");
        assertThat(file.at("/profiles/0/type").asText()).isEqualTo("sampled");
    }

    @Test
    void aPathThatCannotBeWrittenIsRefusedBeforeTheGameRuns() throws Exception {
        write("main.lua", "print('ran')");
        try (Command game = Command.rille(folder, Map.of(), "run", ".", "--headless", "--profile", ".")) {
            assertThat(game.status()).isEqualTo(2);
            assertThat(game.err()).contains(".: it is a folder");
            assertThat(game.out()).isEmpty();
        }
    }
}
