package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.SectionedCode;
import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Parser;
import dev.rille.lua.internal.engine.syntax.SyntaxError;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Table;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Makes functions from source text and from dumps. */
public final class ChunkLoader {
    private final LuaState state;
    /** One object for each field name, so that tables can compare names by identity. */
    private final Map<LuaString, WeakReference<LuaString>> names = new WeakHashMap<>();

    /** Code that has one of these names may use {@link Environments}. */
    List<LuaString> environmentNames = List.of();

    ChunkLoader(LuaState state) {
        this.state = state;
        Arrays.stream(Metamethod.values()).forEach(event -> intern(event.key()));
    }

    private LuaString intern(LuaString name) {
        if (environmentNames.contains(name)) {
            state.tracksEnvironments = true;
        }
        WeakReference<LuaString> known = names.get(name);
        LuaString same = known == null ? null : known.get();
        if (same == null) {
            names.put(name, new WeakReference<>(name));
        }
        return same == null ? name : same;
    }

    /** Loads text or a dump with the globals as its environment. */
    public Closure load(byte[] source, String name) {
        return load(source, LuaText.of(name), "bt", UnaryOperator.identity());
    }

    /**
     * Loads a chunk with the globals as its environment.
     *
     * @param mode has "b" to allow a dump and "t" to allow text
     * @param globalTargets gives the global that an assignment to a global really sets
     * @throws ScriptError with Lua's message, if it does not load
     */
    public Closure load(byte[] source, LuaString name, String mode, UnaryOperator<LuaString> globalTargets) {
        boolean dump = Dump.isDump(source);
        if (!mode.contains(dump ? "b" : "t")) {
            throw failure(
                    LuaText.of("attempt to load a " + (dump ? "binary" : "text") + " chunk (mode is '" + mode + "')"));
        }
        Chunk chunk = new Chunk(name, source);
        return compile(chunk, () -> {
            Dump.Contents contents = dump ? Dump.read(source) : new Dump.Contents(chunk, Parser.chunk(source));
            return close(contents.chunk(), FunctionCode.of(contents.function(), this::intern, globalTargets));
        });
    }

    /** Loads text as {@link #load} does, so that its statements can run one by one. */
    public SectionedChunk loadSections(byte[] source, LuaString name, UnaryOperator<LuaString> globalTargets) {
        Chunk chunk = new Chunk(name, source);
        return compile(chunk, () -> {
            Expression.Function syntax = Parser.chunk(source);
            SectionedCode code = new SectionedCode(syntax, this::intern, globalTargets);
            return new SectionedChunk(close(chunk, code.code), syntax, code.sections);
        });
    }

    private Closure close(Chunk chunk, FunctionCode code) {
        Upvalue[] upvalues = new Upvalue[code.upvalues.size()];
        Table globals = Environments.of(state.current().coroutine);
        Arrays.setAll(upvalues, i -> new Upvalue(upvalues.length == 1 ? globals : LuaValue.NIL));
        return new Closure(new Proto(state, chunk, code), upvalues);
    }

    private interface Compilation<T> {
        T run() throws IOException;
    }

    private <T> T compile(Chunk chunk, Compilation<T> compilation) {
        LuaString name = chunk.name();
        try {
            return compilation.run();
        } catch (SyntaxError e) {
            throw failure(new ByteBuilder()
                    .add(chunk.shortName())
                    .add(":" + e.line() + ": ")
                    .add(e.description())
                    .build());
        } catch (IOException e) {
            String label = Dump.isDump(LuaText.bytes(name))
                    ? "binary string"
                    : LuaText.decode(name).replaceFirst("^[@=]", "");
            throw failure(LuaText.of(label + ": " + e.getMessage() + " precompiled chunk"));
        } catch (StackOverflowError e) {
            throw failure(new ByteBuilder()
                    .add(chunk.shortName())
                    .add(": function or expression too complex")
                    .build());
        }
    }

    private ScriptError failure(LuaString message) {
        return new ScriptError(message, state.current());
    }
}
