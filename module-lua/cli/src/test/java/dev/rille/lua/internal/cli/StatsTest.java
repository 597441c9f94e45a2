package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class StatsTest extends GameTest {
    @Test
    void theFiguresAreThoseOfTheGameEvenIfItFails() throws Exception {
        TestHosts.needGraphics();
        write("main.lua", """
                create_body_circle(0, 0, 1) create_body_circle(9, 0, 1)
                local frames = 0
                function update()
                  frames = frames + 1
                  assert(frames <= 20)
                  garbage = ("x"):rep(1000000)
                  for _ = 1, frames == 7 and 50 or 3 do draw_rectangle(0, 0, 1, 1) end
                end""");
        try (Command game =
                Command.rille(folder, Map.of(), "run", ".", "--headless", "--frames", "30", "--stats", "s.json")) {
            assertThat(game.status()).isEqualTo(1);
        }
        JsonNode stats = new ObjectMapper().readTree(folder.resolve("s.json").toFile());
        assertThat(Stream.of("/frames", "/commands/median", "/commands/max", "/draw_calls/max", "/handles/body")
                        .map(path -> stats.at(path).asText()))
                .containsExactly("20", "3", "50", "1", "2");
        assertThat(stats.at("/allocated_bytes/median").asInt()).isBetween(990_000, 1_100_000);
        assertThat(stats.at("/frame_ms/mean").asDouble())
                .isGreaterThan(stats.at("/script_ms/mean").asDouble());
    }
}
