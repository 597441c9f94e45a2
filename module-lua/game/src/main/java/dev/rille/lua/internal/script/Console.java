package dev.rille.lua.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Evaluates the lines that are typed into the terminal. It never waits for one, so it needs no thread. */
final class Console {
    private static final int MAX_FIELDS_SHOWN = 30;

    private final InputStream input;
    private final LuaState lua;
    private final Supplier<Map<LuaString, Upvalue>> locals;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private String unfinished = "";

    Console(InputStream input, LuaState lua, Supplier<Map<LuaString, Upvalue>> locals) {
        this.input = input;
        this.lua = lua;
        this.locals = locals;
    }

    /** Returns the next whole line if it has come. */
    Optional<String> nextLine() {
        try {
            while (input.available() > 0) {
                int next = input.read();
                if (next == '\n' || next < 0) {
                    String text = line.toString(UTF_8).stripTrailing();
                    line.reset();
                    return next < 0 ? Optional.empty() : Optional.of(text);
                }
                line.write(next);
            }
        } catch (IOException e) {
            // A closed terminal has no more lines.
            line.reset();
        }
        return Optional.empty();
    }

    /** Runs a line and prints its values. An unfinished statement waits for more lines, up to an empty one. */
    void evaluate(String typed) {
        String code = unfinished + (typed.startsWith("=") ? typed.substring(1) : typed);
        unfinished = "";
        Closure chunk;
        try {
            chunk = compile(lua, code, "=console");
        } catch (ScriptError e) {
            if (typed.isEmpty() || !e.getMessage().endsWith("<eof>")) {
                throw e;
            }
            unfinished = code + "\n";
            return;
        }
        chunk.upvalues()[0].set(environment());
        LuaValue[] values = Values.toArray(lua.call(chunk), 0);
        if (values.length > 0) {
            System.out.println(Arrays.stream(values).map(this::show).collect(Collectors.joining("\t")));
        }
    }

    /** Takes an expression, or statements. */
    static Closure compile(LuaState lua, String code, String name) {
        try {
            return lua.loader().load(("return " + code).getBytes(UTF_8), name);
        } catch (ScriptError e) {
            return lua.loader().load(code.getBytes(UTF_8), name);
        }
    }

    /** The globals, with the entry script's top-level locals in front of them. */
    private Table environment() {
        Table metatable = new Table();
        metatable.rawset("__index", new Builtin(lua, null, args -> {
            Upvalue local = locals.get().get(args.get(2));
            return local == null ? lua.globals().rawget(args.get(2)) : local.get();
        }));
        metatable.rawset("__newindex", new Builtin(lua, null, args -> {
            Upvalue local = locals.get().get(args.get(2));
            if (local == null) {
                lua.globals().rawset(args.get(2), args.get(3));
            } else {
                local.set(args.get(3));
            }
            return LuaValue.NONE;
        }));
        Table environment = new Table();
        environment.setMetatable(metatable);
        return environment;
    }

    private String show(LuaValue value) {
        if (!(value instanceof Table table) || lua.metamethod(value, Metamethod.TOSTRING) != null) {
            return text(value);
        }
        List<Varargs> entries = table.entries();
        List<String> fields = new ArrayList<>();
        for (Varargs entry : entries.subList(0, Math.min(entries.size(), MAX_FIELDS_SHOWN))) {
            boolean isItem = entry.arg1().raweq(fields.size() + 1);
            String key = entry.arg1() instanceof LuaString ? text(entry.arg1()) : "[" + text(entry.arg1()) + "]";
            fields.add((isItem ? "" : key + " = ")
                    + (entry.arg(2) instanceof LuaString ? '"' + text(entry.arg(2)) + '"' : text(entry.arg(2))));
        }
        return "{" + String.join(", ", fields) + (entries.size() > fields.size() ? ", ..." : "") + "}";
    }

    private String text(LuaValue value) {
        return LuaText.decode(lua.toText(value));
    }
}
