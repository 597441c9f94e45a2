package dev.rille.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.export.Reference;
import dev.rille.lua.internal.api.export.WrapperClass;
import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.library.BundledModules;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LuaSourcesTest {

    /** Run with {@code -Drille.regenerate} to write the file anew. */
    private static void assertGenerated(Path file, String text) throws IOException {
        if (System.getProperty("rille.regenerate") != null) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
        assertThat(file)
                .content(UTF_8)
                .as("%s; write it anew with -Drille.regenerate", file)
                .isEqualTo(text);
    }

    @Test
    void theReferenceIsUpToDate() throws IOException {
        Path docs = Repository.path("docs");
        Map<String, String> files = new Reference(GameApi.topics(), BundledModules.names()).files();
        for (Map.Entry<String, String> file : files.entrySet()) {
            assertGenerated(docs.resolve(file.getKey()), file.getValue());
        }
        assertThat(docs.resolve("reference").toFile().list()).allMatch(name -> files.containsKey("reference/" + name));
    }

    @Test
    void theAnnotationsOfTheObjectModulesAgreeWithTheGlobalFunctions() throws IOException {
        Path library = Repository.path("module-lua/game/src/main/resources/dev/rille/lua/internal/library");
        List<ApiFunction> globals = GameApi.topics().stream()
                .flatMap(topic -> topic.functions().stream())
                .toList();
        for (String module : BundledModules.names()) {
            Path file = library.resolve(module.replace("rille.", "") + ".lua");
            assertGenerated(file, WrapperClass.annotated(module, Files.readString(file), globals));
        }
        assertThat(library.resolve("body.lua"))
                .content(UTF_8)
                .contains("---@field position fun(self: rille.Body): number, number ");
    }

    /** The API's names come from the declarations, so a misspelt one is an unknown global. */
    @Test
    void luacheckFindsNothing() throws Exception {
        Needs.program("luacheck");
        List<String> command = new ArrayList<>(List.of("luacheck"));
        // Not the whole checkout, where the tutorial has its readers make their own games.
        command.addAll(
                List.of(".github", "examples", "loader", "module-lua", "runtime", "--no-color", "--read-globals"));
        for (Topic<Game> topic : GameApi.topics()) {
            topic.functions().forEach(function -> command.add(function.name()));
            topic.constantGroups()
                    .forEach(group -> command.addAll(group.values().keySet()));
        }
        try (Command luacheck = new Command(Repository.root(), Map.of(), command)) {
            assertThat(luacheck.status()).as(luacheck.out() + luacheck.err()).isZero();
            assertThat(luacheck.out()).contains("showcase/main.lua");
        }
    }
}
