package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A table's entries and metatable at one moment. */
final class TableImage {
    private final Table table;
    private final @Nullable Table metatable;
    /** Keys and values in turn. */
    private final LuaValue[] pairs;

    TableImage(Table table) {
        this.table = table;
        metatable = table.metatable();
        pairs = pairsOf(table);
    }

    /** Takes an image of each table that the roots lead to through tables, short of those that are left out. */
    static IdentityHashMap<Table, TableImage> ofAllFrom(List<LuaValue> roots, Predicate<Table> isLeftOut) {
        IdentityHashMap<Table, TableImage> images = new IdentityHashMap<>();
        Deque<LuaValue> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            if (waiting.remove() instanceof Table table && !images.containsKey(table) && !isLeftOut.test(table)) {
                TableImage image = new TableImage(table);
                images.put(table, image);
                image.forEach((key, value) -> {
                    if (value instanceof Table) {
                        waiting.add(value);
                    }
                });
                Optional.ofNullable(image.metatable()).ifPresent(waiting::add);
            }
        }
        return images;
    }

    private static LuaValue[] pairsOf(Table table) {
        List<LuaValue> pairs = new ArrayList<>();
        Heap.forEachEntry(table, (key, slot) -> {
            pairs.add(key);
            pairs.add(Values.read(slot));
        });
        return pairs.toArray(LuaValue.NOVALS);
    }

    @Nullable
    Table metatable() {
        return metatable;
    }

    void forEach(BiConsumer<LuaValue, LuaValue> action) {
        for (int i = 0; i < pairs.length; i += 2) {
            action.accept(pairs[i], pairs[i + 1]);
        }
    }

    boolean holdsAsValue(Predicate<LuaValue> wanted) {
        return IntStream.range(0, pairs.length / 2).anyMatch(entry -> wanted.test(pairs[2 * entry + 1]));
    }

    /** Tells whether another table has a field for each function here, and shares one that shows its origin. */
    boolean wasCopiedTo(Table other, Predicate<Closure> showsOrigin) {
        boolean shares = false;
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i + 1] instanceof Closure function) {
                LuaValue copy = other.rawget(pairs[i]);
                if (copy.isnil()) {
                    return false;
                }
                shares |= copy == function && showsOrigin.test(function);
            }
        }
        return shares && other != table;
    }

    /** A new table with these entries. */
    Table toTable() {
        Table copy = new Table();
        forEach(copy::put);
        return copy;
    }

    /** Follows objects that have been replaced by others. */
    void rewire(UnaryOperator<LuaValue> change) {
        Arrays.asList(pairs).replaceAll(change);
    }

    static boolean isSame(LuaValue a, LuaValue b) {
        return a == b || Values.rawEquals(a, b);
    }

    boolean isOutdated() {
        return metatable != table.metatable() || !Arrays.equals(pairs, pairsOf(table), (a, b) -> isSame(a, b) ? 0 : 1);
    }

    void restore() {
        if (isOutdated()) {
            table.entries().forEach(entry -> table.put(entry.arg1(), LuaValue.NIL));
            table.setMetatable(metatable);
            forEach(table::put);
        }
    }
}
