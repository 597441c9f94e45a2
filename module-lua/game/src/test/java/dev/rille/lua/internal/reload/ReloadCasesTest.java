package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays the cases in {@code resources/reload}. A case starts with {@code == name}, and each of its files with {@code --
 * path}. Then come its steps, each on a line that starts with {@code >}:
 *
 * <ul>
 *   <li>{@code > show EXPRESSIONS -> TEXT} checks values, and {@code > do CODE} runs code, as the game would;
 *   <li>{@code > tick N} plays frames, and {@code > pixel X Y RRGGBB} checks the last one;
 *   <li>{@code > edit PATH: OLD => NEW} replaces text, where {@code \n} is a line break, and reloads. More edits may
 *       follow an {@code &&};
 *   <li>{@code > comment PATH}, {@code > move PATH PATH} and {@code > delete PATH} also reload;
 *   <li>{@code > log TEXT} checks the last entry of the log. A warning or an error that no step checks fails the case.
 * </ul>
 */
@Tag("slow")
class ReloadCasesTest extends ReloadingGameTest {
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final List<String> expectedEntries = new ArrayList<>();

    static Stream<Named<String>> cases() throws IOException {
        List<Named<String>> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Repository.path("module-lua/game/src/test/resources/reload"))) {
            for (Path file : files.sorted().toList()) {
                Arrays.stream(Files.readString(file).split("(?m)^== ", -1))
                        .skip(1)
                        .forEach(text ->
                                cases.add(Named.of(text.lines().findFirst().orElseThrow(), text)));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void play(String text) throws IOException {
        String[] parts = text.split("(?m)^> ", -1);
        Arrays.stream(parts[0].split("(?m)^-- (?=\\S+\\.\\w+$)", -1)).skip(1).forEach(file -> {
            String[] nameAndText = file.split("\n", 2);
            sources.put(nameAndText[0], nameAndText[1]);
            write(nameAndText[0], nameAndText[1]);
        });
        luaOptions.put("seed", "1");
        if (text.contains("> pixel")) {
            startHeadless(sources.get("main.lua"));
        } else {
            start(sources.get("main.lua"));
        }
        for (int i = 1; i < parts.length; i++) {
            String[] step = parts[i].strip().split(" ", 2);
            try {
                take(step[0], step[1]);
            } catch (AssertionError e) {
                throw new AssertionError("at '" + parts[i].strip() + "', with the log " + logged + e.getMessage(), e);
            }
        }
        assertThat(logged)
                .filteredOn(entry -> !entry.startsWith("INFO") && !expectedEntries.contains(entry))
                .isEmpty();
    }

    private void take(String verb, String rest) {
        String[] words = rest.split(" ", -1);
        switch (verb) {
            case "show" -> assertThat(ask(rest.split(" -> ", 2)[0])).isEqualTo(rest.split(" -> ", 2)[1]);
            case "do" -> host.services().events().emit("lua.do_string", rest);
            case "tick" -> tick(Integer.parseInt(rest));
            case "pixel" ->
                assertThat("%06X"
                                .formatted(
                                        host.screenshot().rgb(Integer.parseInt(words[0]), Integer.parseInt(words[1]))))
                        .isEqualTo(words[2]);
            case "edit" -> save(() -> store(edit(rest)));
            case "comment" -> save(() -> store(Map.of(rest, "-- a comment\n\n" + sources.get(rest))));
            case "move" -> save(() -> move(words[0], words[1]));
            case "delete" ->
                save(() -> assertThat(folder.resolve(rest).toFile().delete()).isTrue());
            case "log" -> {
                assertThat(lastLogged()).contains(rest);
                expectedEntries.add(lastLogged());
            }
            default -> throw new IllegalArgumentException(verb);
        }
    }

    private Map<String, String> edit(String edits) {
        Map<String, String> edited = new LinkedHashMap<>();
        for (String edit : edits.replace("\\n", "\n").split("\\s+&& ", -1)) {
            String path = edit.split(": ", 2)[0];
            String[] change = edit.split(": ", 2)[1].split(" =>( |$)", 2);
            String source = edited.getOrDefault(path, sources.get(path));
            assertThat(source).contains(change[0]);
            edited.put(path, source.replace(change[0], change[1]));
        }
        return edited;
    }

    private void store(Map<String, String> edited) {
        sources.putAll(edited);
        edited.forEach((path, text) -> {
            if (path.equals("main.lua")) {
                writeMain(text);
            } else {
                write(path, text);
            }
        });
    }

    private void move(String from, String to) {
        sources.put(to, sources.get(from));
        folder.resolve(to).toFile().getParentFile().mkdirs();
        assertThat(folder.resolve(from).toFile().renameTo(folder.resolve(to).toFile()))
                .isTrue();
    }
}
