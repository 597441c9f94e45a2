package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.lua.internal.engine.desktop.BackgroundTranslator;
import dev.rille.lua.internal.engine.jit.JvmTranslator;
import dev.rille.lua.internal.engine.lib.GameLibrary;
import dev.rille.lua.internal.engine.vm.Chunk;
import dev.rille.lua.internal.engine.vm.Debugger;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.engine.vm.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code NAME.lua} must print {@code NAME.expected}, which is the output of Lua 5.2.4. To write one, run {@code
 * lua5.2 src/test/resources/lua-cases/NAME.lua} from this module's folder. The cases in {@code luajit} and {@code
 * lua54} are for what only games have, and their output is that of {@code luajit} and {@code lua5.4}.
 */
class OracleCasesTest {
    private static final String CASES = "src/test/resources/lua-cases/";

    static List<String> cases() throws IOException {
        Path folder = Scripts.FOLDER.resolve(CASES);
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".lua") && !name.startsWith("support/"))
                    .sorted()
                    .toList();
        }
    }

    private static void check(String script, Translator translator) throws IOException {
        check(script, translator, lua -> {});
    }

    private static void check(String script, Translator translator, Consumer<LuaState> attach) throws IOException {
        Path expected = Scripts.FOLDER.resolve(CASES + script.replaceFirst("lua$", "expected"));
        Consumer<LuaState> prepare = script.contains("/") ? attach.andThen(GameLibrary::open) : attach;
        Scripts.assertSameLines(
                Scripts.run(translator, prepare, CASES + script), Files.readString(expected, ISO_8859_1));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void asUsersRunIt(String script) throws IOException {
        check(script, new BackgroundTranslator(200));
    }

    /** Each stop unwinds the Java stack, and no script may notice that. */
    @ParameterizedTest
    @MethodSource("cases")
    @Tag("slow")
    void underADebuggerThatStopsOften(String script) throws IOException {
        check(script, new JvmTranslator(2), lua -> {
            lua.setSampler((frame, weight) -> {});
            lua.debug(new Debugger() {
                @Override
                public boolean hasBreakpoint(Chunk chunk, int line) {
                    return line % 3 == 0;
                }

                @Override
                public boolean shouldStop(Frame frame, boolean startsLine) {
                    return true;
                }

                @Override
                public void stopped(Frame frame) {
                    lua.requestSample(1);
                }

                @Override
                public void interrupted(Frame frame) {}

                @Override
                public boolean wantsCaughtErrors() {
                    return true;
                }

                @Override
                public void caught(ScriptError error) {}
            });
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Tag("slow")
    void translatedAsSoonAsPossible(String script) throws IOException {
        check(script, new JvmTranslator(2));
    }
}
