package dev.rille.lua.internal.reload.trace;

import static java.util.Objects.requireNonNullElse;

import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.reload.source.FunctionId;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Numbers that are equal for values that are written alike. A closure goes by its function, whatever the version. */
public final class Fingerprints {
    private static final int DEEPEST = 50;

    private final Function<Table, @Nullable LuaValue> contents;
    private final Map<LuaValue, Long> known = new HashMap<>();

    /** {@code contents} gives the table to look into for a table, or null for one that goes by its identity. */
    public Fingerprints(Function<Table, @Nullable LuaValue> contents) {
        this.contents = contents;
    }

    public long of(LuaValue value) {
        return of(value, 0);
    }

    private long of(LuaValue value, int depth) {
        if (value instanceof Closure function) {
            return mix(FunctionId.of(function.proto()).hashCode());
        }
        if (Numbers.isNumber(value)) {
            return mix(Double.doubleToLongBits(value.todouble()));
        }
        if (value instanceof LuaString text) {
            long hash = 1;
            for (int i = 0; i < text.m_length; i++) {
                hash = hash * 0x100000001B3L + text.luaByte(i);
            }
            return mix(hash);
        }
        LuaValue inside = value instanceof Table table ? contents.apply(table) : null;
        if (inside == null) {
            return value instanceof Coroutine || (value instanceof Builtin builtin && builtin.qualifiedName() == null)
                    ? 1
                    : mix(value.hashCode());
        }
        // A table that leads back to itself meets this 0.
        Long earlier = known.putIfAbsent(value, 0L);
        if (earlier != null || depth == DEEPEST) {
            return requireNonNullElse(earlier, 0L);
        }
        long sum = 2;
        for (LuaValue key : Slots.keys(inside)) {
            sum += mix(31 * of(key, depth + 1) + of(Slots.get(inside, key), depth + 1));
        }
        known.put(value, sum);
        return sum;
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L + 0x632BE59BD9B4E019L;
        return mixed ^ (mixed >>> 29);
    }
}
