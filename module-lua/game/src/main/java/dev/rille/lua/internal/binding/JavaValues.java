package dev.rille.lua.internal.binding;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.LuajValues;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.module.ScriptFunction;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Converts values between Java and Lua, in the way that the Javadoc of {@code LuaModule} tells. */
public final class JavaValues {
    private static final int DEEPEST = 200;

    private final LuaState lua;
    private final Consumer<Runnable> fromJava;
    private final JavaFailures failures;

    /** A Java value that stands for a Lua one, and turns into that very one again. */
    interface Mirror {
        LuaState lua();

        LuaValue original();
    }

    private record LuaCall(JavaValues values, LuaValue original) implements ScriptFunction, Mirror {
        @Override
        public LuaState lua() {
            return values.lua;
        }

        @Override
        public @Nullable Object call(@Nullable Object... arguments) {
            return values.evaluate(() -> lua().call(
                            original,
                            LuaValue.varargsOf(
                                    Arrays.stream(arguments).map(values::toLua).toArray(LuaValue[]::new))));
        }
    }

    private record JavaCall(JavaValues values, String name, ScriptFunction function) implements Builtin.Body {
        @Override
        public Varargs call(Arguments args) {
            try {
                return values.toLua(
                        function.call(IntStream.rangeClosed(1, args.count()).mapToObj(args::get).toList().stream()
                                .map(values::toJava)
                                .toArray()));
            } catch (ScriptError e) {
                throw e;
            } catch (GameException | LoadException | IllegalArgumentException e) {
                throw args.error(values.failures.note(name + ": " + e.getMessage(), e));
            } catch (RuntimeException e) {
                throw args.error(values.failures.note(name + ": " + e, e));
            }
        }
    }

    /** {@code fromJava} runs Lua, and throws its error as a {@link GameException}. */
    public JavaValues(LuaState lua, Consumer<Runnable> fromJava, JavaFailures failures) {
        this.lua = lua;
        this.fromJava = fromJava;
        this.failures = failures;
    }

    JavaFailures failures() {
        return failures;
    }

    /** Runs Lua for the embedding program, and converts the first result. */
    public @Nullable Object evaluate(Supplier<Varargs> work) {
        LuaValue[] result = {LuaValue.NIL};
        fromJava.accept(() -> result[0] = work.get().arg1());
        return toJava(result[0]);
    }

    public LuaValue toLua(@Nullable Object value) {
        return toLua("a Java function", value);
    }

    /** The name is what a function is called in its errors. */
    public LuaValue toLua(String name, @Nullable Object value) {
        return toLua(name, value, new IdentityHashMap<>(1), 0);
    }

    private LuaValue toLua(String name, @Nullable Object value, IdentityHashMap<Object, LuaValue> made, int depth) {
        if (value == null) {
            return LuaValue.NIL;
        }
        if (value instanceof Mirror mirror && mirror.lua() == lua) {
            return mirror.original();
        }
        if (value instanceof ScriptFunction function) {
            return new Builtin(lua, name, new JavaCall(this, name, function));
        }
        if (value instanceof Map
                || value instanceof Collection
                || (value.getClass().isArray() && !(value instanceof byte[]))) {
            return made.containsKey(value) ? made.get(value) : table(value, made, deeper(depth));
        }
        return plain(value);
    }

    private static LuaValue plain(Object value) {
        if (value instanceof LuaValue own) {
            return LuajValues.adopt(own);
        }
        if (value instanceof Number number) {
            return LuaValue.valueOf(number.doubleValue());
        }
        if (value instanceof Boolean flag) {
            return LuaValue.valueOf(flag);
        }
        if (value instanceof byte[] bytes) {
            return LuaString.valueUsing(bytes.clone());
        }
        boolean isText = value instanceof CharSequence || value instanceof Character || value instanceof Enum;
        return isText ? LuaText.of(value.toString()) : LuaValue.userdataOf(value);
    }

    private LuaValue table(Object source, IdentityHashMap<Object, LuaValue> made, int depth) {
        Table table = new Table();
        made.put(source, table);
        if (source instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                LuaValue luaKey = toLua("a key", key, made, depth);
                if (luaKey.isnil() || !luaKey.raweq(luaKey) || (key instanceof Double number && number.isNaN())) {
                    throw new GameException("a table cannot have the key " + key);
                }
                table.rawset(luaKey, toLua(key instanceof String text ? text : "a Java function", value, made, depth));
            });
            return table;
        }
        Object items = source instanceof Collection<?> collection ? collection.toArray() : source;
        for (int i = 0; i < java.lang.reflect.Array.getLength(items); i++) {
            table.rawset(i + 1, toLua("a Java function", java.lang.reflect.Array.get(items, i), made, depth));
        }
        return table;
    }

    public @Nullable Object toJava(LuaValue value) {
        return toJava(value, new IdentityHashMap<>(1), 0);
    }

    private @Nullable Object toJava(LuaValue value, IdentityHashMap<LuaValue, Object> made, int depth) {
        if (value instanceof Table table) {
            Object known = made.get(table);
            return known != null ? known : TableCopies.of(lua, table, made, item -> toJava(item, made, deeper(depth)));
        }
        if (value instanceof Builtin builtin && builtin.body() instanceof JavaCall call) {
            return call.function();
        }
        return switch (value.type()) {
            case LuaValue.TNIL -> null;
            case LuaValue.TBOOLEAN -> value.toboolean();
            case LuaValue.TNUMBER -> value.todouble();
            case LuaValue.TSTRING -> textIfUtf8(value.checkstring());
            case LuaValue.TFUNCTION -> new LuaCall(this, value);
            default ->
                value.getClass() == LuaUserdata.class && value.getmetatable() == null ? value.touserdata() : value;
        };
    }

    private static int deeper(int depth) {
        if (depth == DEEPEST) {
            throw new GameException("a value between Java and Lua is nested more than " + DEEPEST + " deep");
        }
        return depth + 1;
    }

    private static Object textIfUtf8(LuaString bytes) {
        String text = LuaText.decode(bytes);
        return LuaText.of(text).raweq(bytes) ? text : LuaText.bytes(bytes);
    }
}
