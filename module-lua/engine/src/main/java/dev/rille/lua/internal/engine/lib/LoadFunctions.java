package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Calls;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.ScriptError;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code load}, {@code loadfile} and {@code dofile}. */
public final class LoadFunctions {
    private final Surroundings surroundings;

    LoadFunctions(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    void open(Library globals) {
        globals.add("load", args -> {
            boolean isText = Values.isText(args.get(1));
            LuaString name = args.isNil(2) ? isText ? args.string(1) : LuaText.of("=(load)") : args.string(2);
            String mode = args.text(3, "bt");
            LuaValue source = isText ? args.string(1) : args.function(1);
            return attempt(
                    args,
                    4,
                    () -> args.state().loader().load(read(args, source), name, mode, UnaryOperator.identity()));
        });
        globals.alias("loadstring", "load");
        globals.add("loadfile", args -> {
            String path = args.isNil(1) ? null : args.text(1);
            String mode = args.text(2, "bt");
            return attempt(args, 3, () -> loadFile(args, path, mode));
        });
        globals.add(
                "dofile",
                args -> Calls.call(
                        args.frame(), loadFile(args, args.isNil(1) ? null : args.text(1), "bt"), LuaValue.NONE));
    }

    private static Varargs attempt(Arguments args, int environment, Supplier<Closure> load) {
        try {
            Closure chunk = load.get();
            if (args.count() >= environment && chunk.upvalues().length > 0) {
                chunk.upvalues()[0].set(args.get(environment));
            }
            return chunk;
        } catch (ScriptError e) {
            return LuaValue.varargsOf(LuaValue.NIL, e.caught());
        }
    }

    private static byte[] read(Arguments args, LuaValue source) {
        if (source instanceof LuaString text) {
            return LuaText.bytes(text);
        }
        ByteBuilder pieces = new ByteBuilder();
        while (true) {
            args.poll();
            LuaValue piece = args.state().call(source).arg1();
            if (!piece.isnil() && !Values.isText(piece)) {
                throw args.error("reader function must return a string");
            }
            if (piece.isnil() || Values.toText(piece).m_length == 0) {
                return LuaText.bytes(pieces.build());
            }
            pieces.addText(piece);
        }
    }

    Closure loadFile(Arguments args, @Nullable String path, String mode) {
        try {
            byte[] file = path == null ? surroundings.input().readAllBytes() : surroundings.readScript(path);
            return args.state()
                    .loader()
                    .load(
                            withoutShebang(file),
                            LuaText.of(path == null ? "=stdin" : "@" + path),
                            mode,
                            UnaryOperator.identity());
        } catch (IOException e) {
            throw new ScriptError(LuaText.of("cannot open " + path + ": " + IoFailures.reason(e)), args.frame());
        }
    }

    /** Drops a first line that starts with {@code #}, and keeps the numbers of the other lines. */
    public static byte[] withoutShebang(byte[] file) {
        if (file.length == 0 || file[0] != '#') {
            return file;
        }
        int end = 0;
        while (end < file.length && file[end] != '\n') {
            end++;
        }
        boolean dumpFollows = end + 1 < file.length && file[end + 1] == 0x1B;
        return Arrays.copyOfRange(file, dumpFollows ? end + 1 : end, file.length);
    }
}
