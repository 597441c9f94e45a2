package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.engine.desktop.SystemShell;
import dev.rille.lua.internal.engine.lib.Shell;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Translator;
import dev.rille.testing.Repository;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Runs Lua files in an engine with nothing around it. */
final class Scripts {
    /** Scripts are named from here, since their names show in what they print. */
    static final Path FOLDER = Repository.path("module-lua/engine");

    private Scripts() {}

    /** Returns what the script wrote, a character for each byte, after checking that it ended well. */
    static String run(Translator translator, String script, String... arguments) throws IOException {
        return run(translator, lua -> {}, script, arguments);
    }

    static String run(Translator translator, Consumer<LuaState> prepare, String script, String... arguments)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        try (LuaEngine engine =
                new LuaEngine(new ModuleFolder(InputStream.nullInputStream(), out, errors), translator)) {
            LuaState lua = engine.state();
            prepare.accept(lua);
            // Some cases loop until a finalizer runs, and the JVM can optimise away all of such a loop's garbage.
            var unused = timer.scheduleWithFixedDelay(lua::suggestCollection, 200, 200, TimeUnit.MILLISECONDS);
            Varargs given =
                    LuaValue.varargsOf(Arrays.stream(arguments).map(LuaText::of).toArray(LuaValue[]::new));
            Table arg = Table.listOf(given);
            arg.rawset(0, LuaText.of(script));
            lua.globals().rawset("arg", arg);
            LuaValue chunk = lua.loader().load(Files.readAllBytes(FOLDER.resolve(script)), "@" + script);
            // Lua has a C function at the bottom of its stack, which tracebacks show.
            lua.call(new Builtin(lua, null, args -> lua.call(chunk, given)));
        } finally {
            timer.shutdownNow();
        }
        assertThat(errors.toString(UTF_8)).isEmpty();
        return out.toString(ISO_8859_1);
    }

    /** Compares line by line, so that a failure shows the first difference and not two whole outputs. */
    static void assertSameLines(String actual, String expected) {
        String[] got = actual.split("\n", -1);
        String[] wanted = expected.split("\n", -1);
        int line = Arrays.mismatch(got, wanted);
        if (line >= 0) {
            assertThat(line < got.length ? got[line] : null)
                    .as("line %d", line + 1)
                    .isEqualTo(line < wanted.length ? wanted[line] : null);
        }
    }

    private record ModuleFolder(InputStream input, OutputStream output, ByteArrayOutputStream errors)
            implements Surroundings {
        @Override
        public void warn(String message) {
            errors.writeBytes(message.getBytes(UTF_8));
        }

        @Override
        public byte[] readScript(String path) throws IOException {
            // The engine leaves a byte order mark to its surroundings.
            return Files.readString(FOLDER.resolve(path), ISO_8859_1)
                    .replaceFirst("^\\xEF\\xBB\\xBF", "")
                    .getBytes(ISO_8859_1);
        }

        @Override
        public SeekableByteChannel open(String path, Set<StandardOpenOption> options) throws IOException {
            return Files.newByteChannel(FOLDER.resolve(path), options);
        }

        @Override
        public void remove(String path) throws IOException {
            Files.delete(FOLDER.resolve(path));
        }

        @Override
        public void rename(String from, String to) throws IOException {
            Files.move(FOLDER.resolve(from), FOLDER.resolve(to), StandardCopyOption.ATOMIC_MOVE);
        }

        @Override
        public String temporaryFile() throws IOException {
            return Files.createTempFile("lua_", "").toString();
        }

        @Override
        public Optional<Shell> shell() {
            return Optional.of(new SystemShell());
        }
    }
}
