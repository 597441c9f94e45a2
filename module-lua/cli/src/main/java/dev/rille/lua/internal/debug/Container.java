package dev.rille.lua.internal.debug;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * What the editor can expand: numbered items, and then named fields. Both are read anew each time.
 *
 * @param items how many numbered ones there are
 * @param item gives one of them, counted from 1
 */
record Container(int items, IntFunction<Slot> item, Supplier<Stream<Supplier<Slot>>> fields) {
    /**
     * One variable.
     *
     * @param path an expression that gives it, if there is one
     * @param setter null if it cannot be changed
     */
    record Slot(
            String name,
            LuaValue value,
            @Nullable String path,
            @Nullable Consumer<LuaValue> setter) {}

    static Container of(Supplier<List<Slot>> fields) {
        return named(() -> fields.get().stream().map(slot -> () -> slot));
    }

    static Container named(Supplier<Stream<Supplier<Slot>>> fields) {
        return new Container(
                0,
                index -> {
                    throw new IndexOutOfBoundsException(index);
                },
                fields);
    }

    int fieldCount() {
        return (int) fields.get().count();
    }

    /** Leaving some out costs little, since a slot is made only when it is needed. */
    Stream<Supplier<Slot>> from(int start, @Nullable VariablesArgumentsFilter only) {
        int numbered = only == VariablesArgumentsFilter.NAMED ? 0 : items;
        Stream<Supplier<Slot>> first = IntStream.range(start, numbered).mapToObj(at -> () -> item.apply(at + 1));
        return only == VariablesArgumentsFilter.INDEXED
                ? first
                : Stream.concat(first, fields.get().skip(Math.max(0, start - numbered)));
    }
}
