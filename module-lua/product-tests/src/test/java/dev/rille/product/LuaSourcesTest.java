package dev.rille.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.export.ApiFormat;
import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.binding.GameApi;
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

    /** Run with {@code -Drille.regenerate} to write the page anew. */
    @Test
    void theReferencePageIsUpToDate() throws IOException {
        Path page = Repository.path("docs/reference.md");
        String generated = ApiFormat.MARKDOWN.write(GameApi.topics());
        if (System.getProperty("rille.regenerate") != null) {
            Files.writeString(page, generated);
        }
        assertThat(page).content(UTF_8).isEqualTo(generated);
    }

    /** The API's names come from the declarations, so a misspelt one is an unknown global. */
    @Test
    void luacheckFindsNothing() throws Exception {
        Needs.program("luacheck");
        List<String> command = new ArrayList<>(List.of("luacheck", ".", "--no-color", "--read-globals"));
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
