package dev.rille.lua.internal.reload.trace;

import static java.util.Objects.requireNonNullElse;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Tracer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Knows what the functions of the standard library do to their arguments, and tells them from the host's functions. */
final class Builtins {
    private static final Pattern LIBRARY = Pattern.compile(
            "(string|table|math|coroutine|os|io|debug|bit|bit32|utf8|package|json)\\..*|file:.*|ipairs iterator");

    /** These depend on, or change, something outside Lua. */
    private static final Set<String> OUTWARD =
            Set.of("print", "math.random", "math.randomseed", "os.time", "os.clock", "os.date");

    private final LuaState lua;
    private final Set<String> baseFunctions = new HashSet<>();
    private final Map<String, Boolean> isHostFunction = new HashMap<>();
    private final Consumer<String> fileReads;

    /** The globals must hold only the standard library so far. */
    Builtins(LuaState lua, Consumer<String> fileReads) {
        this.lua = lua;
        this.fileReads = fileReads;
        Heap.forEachEntry(lua.globals(), (name, value) -> baseFunctions.add(name.tojstring()));
        // Their results must follow the file, as that of io.open does.
        baseFunctions.addAll(List.of("read_file", "file_exists", "get_file_info"));
        // These depend only on their arguments, and a height map calls them a million times, which is too much to log.
        baseFunctions.addAll(List.of("noise", "fbm"));
    }

    boolean isHostFunction(Builtin builtin) {
        return builtin.qualifiedName() != null
                && isHostFunction.computeIfAbsent(
                        builtin.qualifiedName(),
                        name -> OUTWARD.contains(name)
                                || !(baseFunctions.contains(name)
                                        || LIBRARY.matcher(name).matches()));
    }

    @Nullable
    Varargs call(Builtin builtin, Arguments args, Recorder recorder) {
        String name = requireNonNullElse(builtin.qualifiedName(), "");
        LuaValue first = args.get(1);
        if (first instanceof Table table && !name.isEmpty()) {
            announce(name, table, args, recorder);
        } else if (name.equals("string.gsub") && args.get(3) instanceof Table replacements) {
            recorder.readAll(replacements);
        } else if (name.equals("coroutine.resume")
                || (builtin.upvalue() != null && builtin.upvalue().get() instanceof Coroutine)) {
            recorder.resumes(name.isEmpty() ? builtin : first);
        } else if (name.equals("module")) {
            recorder.watch(lua.globals());
        } else if (first instanceof LuaString path && readsFile(name, args)) {
            fileReads.accept(LuaText.decode(path));
        }
        Varargs results = builtin.body().call(args);
        LuaValue result = results == null ? LuaValue.NIL : results.arg1();
        switch (name) {
            case "table.pack", "table.new", "get_file_info" -> recorder.made(result);
            case "json.decode" -> forEachTableIn(result, recorder::made);
            case "coroutine.create", "coroutine.wrap" -> recorder.made(result, first);
            case "io.open" -> recorder.effects.leftOpen += result.isnil() ? 0 : 1;
            case "io.close", "file:close" -> recorder.effects.leftOpen--;
            default -> {}
        }
        return results;
    }

    /** Each table is visited before its values are looked at, since the visit may change them. */
    private static void forEachTableIn(LuaValue value, Consumer<Table> visit) {
        Set<LuaValue> seen = new HashSet<>();
        Deque<LuaValue> waiting = new ArrayDeque<>(List.of(value));
        while (!waiting.isEmpty()) {
            if (waiting.remove() instanceof Table table && seen.add(table)) {
                visit.accept(table);
                Heap.forEachEntry(table, (key, inner) -> waiting.add(inner));
            }
        }
    }

    private static boolean readsFile(String name, Arguments args) {
        return switch (name) {
            case "dofile", "loadfile", "io.lines", "read_file", "file_exists", "get_file_info" -> true;
            case "io.open" -> args.isNil(2) || args.get(2).tojstring().matches("rb?");
            default -> false;
        };
    }

    private static void announce(String name, Table table, Arguments args, Recorder recorder) {
        LuaValue second = args.get(2);
        switch (name) {
            case "rawget" -> {
                if (second.isvalidkey()) {
                    recorder.read(table, second);
                }
            }
            case "rawset" -> {
                if (second.isvalidkey()) {
                    recorder.write(table, second, args.get(3), false);
                }
            }
            case "json.encode" ->
                forEachTableIn(table, each -> {
                    recorder.readAll(each);
                    recorder.read(each, Tracer.METATABLE);
                });
            case "rawlen", "table.getn" -> recorder.readLength(table);
            case "getmetatable" -> recorder.read(table, Tracer.METATABLE);
            case "setmetatable", "debug.setmetatable" -> recorder.write(table, Tracer.METATABLE, LuaValue.NIL, false);
            case "next",
                    "ipairs iterator",
                    "table.unpack",
                    "table.concat",
                    "table.maxn",
                    "table.foreach",
                    "table.foreachi" -> recorder.readAll(table);
            case "table.insert" -> {
                recorder.readLength(table);
                if (args.count() == 2) {
                    recorder.write(table, LuaValue.valueOf(table.rawlen() + 1), second, false);
                } else {
                    recorder.watch(table);
                }
            }
            case "table.clear" -> recorder.watch(table);
            case "table.move" -> {
                recorder.readAll(table);
                recorder.watch(args.isNil(5) ? table : args.get(5));
            }
            case "table.remove", "table.sort" -> {
                recorder.readAll(table);
                recorder.watch(table);
            }
            default -> {}
        }
    }
}
