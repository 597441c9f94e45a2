package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Looks through, and rewires, the objects of a state in which no Lua is running on the objects that change. */
public final class Heap {
    private Heap() {}

    /** Tells whether a value can refer to others: a table, a function with upvalues, a coroutine or an upvalue's box. */
    public static boolean isObject(@Nullable LuaValue value) {
        return value instanceof Table
                || value instanceof Closure
                || value instanceof Upvalue
                || value instanceof Coroutine
                || (value instanceof Builtin builtin && builtin.upvalue() != null);
    }

    /** Finds every object that the roots lead to. */
    public static Set<LuaValue> reachable(Collection<? extends LuaValue> roots) {
        return rewireReachable(roots, UnaryOperator.identity(), 1024);
    }

    /** Rewires every object that the roots then lead to, and returns those objects. */
    public static Set<LuaValue> rewireReachable(
            Collection<? extends LuaValue> roots, UnaryOperator<LuaValue> change, int expectedCount) {
        Set<LuaValue> found = Collections.newSetFromMap(new IdentityHashMap<>(expectedCount));
        Deque<LuaValue> waiting = new ArrayDeque<>();
        UnaryOperator<LuaValue> note = value -> {
            LuaValue changed = change.apply(value);
            if (found.add(changed)) {
                waiting.add(changed);
            }
            return changed;
        };
        roots.stream().filter(root -> isObject(root) && found.add(root)).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            rewire(waiting.remove(), note);
        }
        return found;
    }

    /** Replaces each object that one object refers to with what {@code change} gives for it. */
    private static void rewire(LuaValue object, UnaryOperator<LuaValue> change) {
        if (object instanceof Table table) {
            rewireTable(table, change);
        } else if (object instanceof Closure closure) {
            rewireAll(closure.upvalues, change);
        } else if (object instanceof Upvalue box && isObject(box.slot())) {
            box.set(change.apply(box.slot()));
        } else if (object instanceof Builtin builtin) {
            rewire(requireNonNull(builtin.upvalue()), change);
        } else if (object instanceof Coroutine coroutine && coroutine.status() == Coroutine.Status.SUSPENDED) {
            if (coroutine.body != null && isObject(coroutine.body)) {
                coroutine.body = change.apply(coroutine.body);
            }
            for (Frame frame = coroutine.top; frame != null; frame = frame.previous) {
                if (frame.activation != null) {
                    rewireAll(frame.activation.registers, change);
                    rewireAll(frame.activation.upvalues, change);
                }
            }
        }
    }

    private static void rewireAll(LuaValue[] values, UnaryOperator<LuaValue> change) {
        for (int i = 0; i < values.length; i++) {
            if (isObject(values[i])) {
                values[i] = change.apply(values[i]);
            }
        }
    }

    private static void rewireTable(Table table, UnaryOperator<LuaValue> change) {
        List<LuaValue> movedKeys = new ArrayList<>(0);
        forEachEntry(table, (key, value) -> {
            LuaValue changed = isObject(value) ? change.apply(value) : value;
            if (changed != value) {
                table.put(key, changed);
            }
            if (isObject(key) && change.apply(key) != key) {
                movedKeys.add(key);
            }
        });
        for (LuaValue key : movedKeys) {
            table.put(change.apply(key), table.rawget(key));
            table.put(key, LuaValue.NIL);
        }
        Table metatable = table.metatable();
        if (metatable != null && change.apply(metatable) != metatable) {
            table.setMetatable((Table) change.apply(metatable));
        }
    }

    /** Goes through a table's keys and what their slots hold. */
    public static void forEachEntry(Table table, BiConsumer<LuaValue, LuaValue> action) {
        if (table.isWeak()) {
            table.entries().forEach(entry -> action.accept(entry.arg1(), entry.arg(2)));
            return;
        }
        for (int cursor = table.advance(0); cursor >= 0; cursor = table.advance(cursor)) {
            action.accept(table.keyAt(cursor), table.slotAt(cursor));
        }
    }

    /** Gives a function other code, for all who hold it. Calls that are suspended finish in the code they began in. */
    public static void recode(Closure function, Proto proto, Upvalue[] upvalues) {
        function.proto = proto;
        function.upvalues = upvalues;
    }
}
