package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class MemoryTest extends GameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            while true do all[#all + 1] = { 1, 2, 3 } end
            while true do pcall(function() all = { all, 1 } end) end
            for i = 1, 20000 do all = { all, 'x' .. i } end
            local text = 'x' while true do text = table.concat { text, text } end
            """)
    void aScriptThatFillsTheHeapIsToldSo(String body) throws Exception {
        TestHosts.needGraphics();
        write("main.lua", "all = {} function update() " + body + " end");
        try (Command game = Command.java(
                folder,
                Map.of(),
                "-XX:+UseSerialGC",
                "-Xmn8m",
                "-Xmx96m",
                "dev.rille.lua.internal.cli.Main",
                "run",
                ".",
                "--headless",
                "--no-reload",
                "--frames",
                "100000")) {
            assertThat(game.status()).isEqualTo(1);
            assertThat(game.err())
                    .startsWith("rille: ")
                    .contains("not enough memory")
                    .doesNotContain("internal error", "Exception");
        }
    }

    @Test
    void canvasesBeyondTheLimitAreRefusedUntilOneGoes() {
        start("""
                local last
                for _ = 1, 4 do last = create_canvas(16384, 16384) end
                say(select(2, pcall(create_canvas, 1, 1)))
                destroy_texture(last)
                say(is_valid(create_canvas(1, 1)))""");
        assertThat(said)
                .containsExactly(
                        "create_canvas: the textures and canvases would take more than 4 GB together; a reload keeps those that frames have made, and F5 restarts",
                        "true");
    }
}
