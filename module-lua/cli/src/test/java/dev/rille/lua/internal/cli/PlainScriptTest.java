package dev.rille.lua.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.testing.Command;
import dev.rille.testing.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's cases that depend on what this module puts around it: files, processes, the stack and the collector. */
@Tag("slow")
class PlainScriptTest {
    @ParameterizedTest
    @ValueSource(strings = {"io", "os", "debug", "weak-gc"})
    void theCommandPrintsWhatLuaPrints(String name) throws Exception {
        Path engine = Repository.path("module-lua/engine");
        String script = "src/test/resources/lua-cases/" + name;
        try (Command lua = Command.rille(engine, Map.of(), "lua", script + ".lua")) {
            assertThat(lua.status()).as(lua.err()).isZero();
            assertThat(lua.out()).isEqualTo(Files.readString(engine.resolve(script + ".expected")));
        }
    }
}
