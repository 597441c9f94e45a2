package dev.rille.lua.internal.api.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.library.BundledModules;
import dev.rille.lua.testing.GameTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference leaves nothing out. LuaSourcesTest holds its files to it, and DocsTest runs their examples. */
class ReferenceTest extends GameTest {
    private static Reference reference() {
        return new Reference(GameApi.topics(), BundledModules.names());
    }

    private static List<String> gaps(Page page) {
        List<String> gaps = new ArrayList<>();
        if (!isSentence(page.introduction())
                || page.example().isBlank()
                || page.guides().isEmpty()) {
            gaps.add(page.name() + " needs an introduction, an example and a guide");
        }
        for (Page.Function function : Stream.concat(page.functions().stream(), page.callbacks().stream())
                .toList()) {
            addGaps(function.name(), function.description(), function.parameters(), gaps);
            addGaps(function.name(), function.description(), function.results(), gaps);
            function.parameters().stream()
                    .filter(each -> each.optional()
                            && (each.byDefault() == null
                                    || each.byDefault().text().isBlank()))
                    .forEach(each -> gaps.add(function.name() + ": " + each.name() + " needs a default"));
        }
        page.types().forEach(type -> addGaps(type.name(), type.description(), type.fields(), gaps));
        page.constants().forEach(group -> addGaps(group.name(), group.description(), List.of(), gaps));
        return gaps.stream().distinct().toList();
    }

    private static void addGaps(String owner, String description, List<Page.Value> values, List<String> gaps) {
        if (!isSentence(description)) {
            gaps.add(owner + " needs a description");
        }
        values.stream()
                .filter(each -> each.type().isBlank() || !isSentence(each.description()))
                .forEach(each -> gaps.add(owner + ": " + each.name() + " needs a type and a description"));
    }

    private static boolean isSentence(String text) {
        return text.matches("[^a-z].*\\.");
    }

    @Test
    void everythingHasADescriptionAndEachOptionalParameterADefault() {
        assertThat(reference().pages().stream().flatMap(page -> gaps(page).stream()))
                .isEmpty();
    }

    @Test
    void whatAModuleLeavesOutIsFound() {
        Page page = ModulePage.of("rille.sample", """
                ---A sample.
                ---```lua
                ---print(1)
                ---```

                ---Waits.
                ---@param seconds? number How long.
                ---@param done? fun(late: boolean): string Called at the end. Default: `nil`.
                ---@return boolean? late True if it took longer.
                function sample.wait(seconds, done, quiet) end

                function sample.stop() end
                """, List.of());
        assertThat(gaps(page))
                .containsExactlyInAnyOrder(
                        "sample.wait: seconds needs a default",
                        "sample.wait: quiet needs a type and a description",
                        "sample.stop needs a description");
        assertThat(page.example()).isEqualTo("print(1)\n");
        assertThat(page.functions().get(0).parameters().get(1))
                .isEqualTo(new Page.Value(
                        "done",
                        "fun(late: boolean): string",
                        "Called at the end.",
                        true,
                        new Parameter.Default("nil", true)));
        assertThat(page.functions().get(0).results())
                .containsExactly(new Page.Value("late", "boolean", "True if it took longer.", true, null));
    }

    @Test
    void eachFieldOfEachModuleIsOnItsPage() {
        start("for name in ('" + String.join(" ", BundledModules.names()) + "'):gmatch('%S+') do" + """
                  local module = require(name)
                  for key in pairs(type(module) == "table" and module or {}) do
                    if key ~= "__index" then say(name .. " " .. key) end
                  end
                end""");
        assertThat(said).contains("rille.timer tween", "rille.body position");
        assertThat(reference().pages().stream()
                        .flatMap(page -> Stream.concat(
                                        page.functions().stream()
                                                .map(function -> function.name().replaceFirst(".*[.:]", "")),
                                        page.types().stream()
                                                .flatMap(type -> type.fields().stream())
                                                .map(Page.Value::name))
                                .map(key -> page.name() + " " + key)))
                .containsAll(said);
    }

    /** A link to the second of two like headings would lead to the first. */
    @Test
    void noPageRepeatsAHeading() {
        reference()
                .files()
                .forEach((file, text) -> assertThat(text.lines()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> Markdown.anchor(line.replaceFirst("#+ ", ""))))
                        .as(file)
                        .doesNotHaveDuplicates());
    }
}
