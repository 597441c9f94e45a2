package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Looks through the objects of a state. */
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

    /** Finds the objects that the roots lead to, the nearest first, and stops at about {@code most} of them. */
    public static Set<LuaValue> reachable(Collection<? extends LuaValue> roots, int most) {
        Set<LuaValue> found = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<LuaValue> waiting = new ArrayDeque<>();
        Consumer<@Nullable LuaValue> note = value -> {
            if (isObject(value) && found.add(value)) {
                waiting.add(value);
            }
        };
        roots.forEach(note);
        while (!waiting.isEmpty() && found.size() < most) {
            visitReferences(waiting.remove(), note, most);
        }
        return found;
    }

    /** Shows a visitor what one object refers to, but of a table only about the first {@code most} entries. */
    public static void visitReferences(LuaValue object, Consumer<@Nullable LuaValue> visitor, int most) {
        if (object instanceof Table table) {
            visitor.accept(table.metatable());
            visitEntries(table, most, (key, slot) -> {
                visitor.accept(key);
                visitor.accept(slot);
            });
        } else if (object instanceof Closure closure) {
            Arrays.stream(closure.upvalues).forEach(visitor);
        } else if (object instanceof Upvalue box) {
            visitor.accept(box.slot());
        } else if (object instanceof Builtin builtin) {
            visitor.accept(builtin.upvalue());
        } else if (object instanceof Coroutine coroutine && coroutine.status() == Coroutine.Status.SUSPENDED) {
            visitor.accept(coroutine.body);
            for (Frame frame = coroutine.top; frame != null; frame = frame.previous) {
                if (frame.activation != null) {
                    Arrays.stream(frame.activation.values).forEach(visitor);
                    Arrays.stream(frame.activation.upvalues).forEach(visitor);
                }
            }
        }
    }

    /** Replaces each value, key and box that one object holds with what {@code change} gives for it. */
    public static void rewire(LuaValue object, UnaryOperator<LuaValue> change) {
        if (object instanceof Table table) {
            for (Varargs entry : table.entries()) {
                LuaValue key = change.apply(entry.arg1());
                LuaValue value = change.apply(entry.arg(2));
                if (key != entry.arg1()) {
                    table.put(entry.arg1(), LuaValue.NIL);
                }
                if (key != entry.arg1() || value != entry.arg(2)) {
                    table.put(key, value);
                }
            }
            Table metatable = table.metatable();
            if (metatable != null && change.apply(metatable) != metatable) {
                table.setMetatable((Table) change.apply(metatable));
            }
        } else if (object instanceof Closure closure) {
            Arrays.setAll(closure.upvalues, i -> (Upvalue) change.apply(closure.upvalues[i]));
        } else if (object instanceof Upvalue box) {
            box.set(change.apply(box.get()));
        }
    }

    private static void visitEntries(Table table, int most, BiConsumer<LuaValue, LuaValue> visitor) {
        if (table.isWeak()) {
            table.entries().forEach(entry -> visitor.accept(entry.arg1(), entry.arg(2)));
            return;
        }
        for (int cursor = table.advance(0), seen = 0;
                cursor >= 0 && seen < most;
                cursor = table.advance(cursor), seen++) {
            visitor.accept(table.keyAt(cursor), table.slotAt(cursor));
        }
    }

    /** Goes through a table's keys and values. The action may change and remove entries. */
    public static void forEachEntry(Table table, BiConsumer<LuaValue, LuaValue> action) {
        visitEntries(table, Integer.MAX_VALUE, (key, slot) -> action.accept(key, Values.settle(slot)));
    }
}
