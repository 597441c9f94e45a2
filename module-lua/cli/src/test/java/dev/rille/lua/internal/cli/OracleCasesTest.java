package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.lua.internal.engine.LuaEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code NAME.lua} must print {@code NAME.expected}, which is the output of Lua 5.2.4. To write one, run {@code
 * lua5.2 src/test/resources/lua-cases/NAME.lua} from this module's folder.
 */
class OracleCasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/lua-cases"))) {
            return files.filter(file -> file.toString().endsWith(".lua"))
                    .sorted()
                    .toList();
        }
    }

    private static void check(Path script, int threshold) throws IOException {
        Path expected = Path.of(script.toString().replaceFirst("lua$", "expected"));
        Scripts.assertSameLines(Scripts.run(threshold, script), Files.readString(expected, ISO_8859_1));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void asUsersRunIt(Path script) throws IOException {
        check(script, LuaEngine.DEFAULT_THRESHOLD);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void translatedAsSoonAsPossible(Path script) throws IOException {
        check(script, 2);
    }
}
