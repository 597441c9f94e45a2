package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.testing.Needs;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random scripts must print what Lua 5.2 prints. {@code -Drille.seeds=N} tries N times as many. */
@Tag("slow")
class RandomScriptsTest {
    private static final int SCALE = Integer.getInteger("rille.seeds", 1);

    private static String oracle(String script, String first, String last) throws IOException {
        Needs.program("lua5.2");
        Process lua = new ProcessBuilder("lua5.2", script, first, last)
                .directory(Scripts.FOLDER.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(lua.getInputStream().readAllBytes(), ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({"text,1,4000,200", "programs,1,300,200", "programs,1001,150,1", "programs,2001,150,3"})
    void printWhatLuaPrints(String name, int firstSeed, int count, int threshold) throws IOException {
        String script = "src/test/resources/lua-random/" + name + ".lua";
        String first = Integer.toString(firstSeed);
        String last = Integer.toString(firstSeed + count * SCALE - 1);
        String expected = oracle(script, first, last);
        assertThat(expected.lines().count()).isGreaterThan(count);
        Scripts.assertSameLines(Scripts.run(threshold, script, first, last), expected);
    }
}
