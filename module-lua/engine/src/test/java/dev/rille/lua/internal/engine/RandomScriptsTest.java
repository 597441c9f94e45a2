package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.engine.jit.JvmTranslator;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.Region;
import dev.rille.lua.internal.engine.vm.Translator;
import dev.rille.testing.Needs;
import java.io.IOException;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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
    @CsvSource({
        "text,1,4000,200",
        "programs,1,300,200",
        "programs,1001,150,1",
        "programs,2001,150,3",
        "programs,3001,150,2000000000"
    })
    void printWhatLuaPrints(String name, int firstSeed, int count, int threshold) throws IOException {
        compare(name, firstSeed, count, new JvmTranslator(threshold));
    }

    /** A region from another thread arrives when the interpreter has gone on, and perhaps has seen other types. */
    @Test
    void printTheSameWhenRegionsArriveLate() throws IOException {
        Random delays = new Random(1);
        compare("programs", 4001, 150, new Translator() {
            @Override
            public CompletableFuture<Region> translate(HotCode code) {
                int delay = delays.nextInt(4);
                return new CompletableFuture<>() {
                    private int looks;

                    @Override
                    public boolean isDone() {
                        return looks++ >= delay && (super.isDone() || complete(JvmTranslator.define(code)));
                    }
                };
            }

            @Override
            public int threshold() {
                return 2;
            }
        });
    }

    private static void compare(String name, int firstSeed, int count, Translator translator) throws IOException {
        String script = "src/test/resources/lua-random/" + name + ".lua";
        String first = Integer.toString(firstSeed);
        String last = Integer.toString(firstSeed + count * SCALE - 1);
        String expected = oracle(script, first, last);
        assertThat(expected.lines().count()).isGreaterThan(count);
        Scripts.assertSameLines(Scripts.run(translator, script, first, last), expected);
    }
}
