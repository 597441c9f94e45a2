package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code NAME.lua} must print {@code NAME.expected}, which is the output of Lua 5.2.4. To write one, run {@code
 * lua5.2 src/test/resources/lua-cases/NAME.lua} from this module's folder.
 */
class OracleCasesTest {
    private static final String CASES = "src/test/resources/lua-cases/";

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(Scripts.FOLDER.resolve(CASES))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".lua"))
                    .sorted()
                    .toList();
        }
    }

    private static void check(String script, int threshold) throws IOException {
        Path expected = Scripts.FOLDER.resolve(CASES + script.replaceFirst("lua$", "expected"));
        Scripts.assertSameLines(Scripts.run(threshold, CASES + script), Files.readString(expected, ISO_8859_1));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void asUsersRunIt(String script) throws IOException {
        check(script, LuaEngine.DEFAULT_THRESHOLD);
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Tag("slow")
    void translatedAsSoonAsPossible(String script) throws IOException {
        check(script, 2);
    }
}
