package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.LuaState;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Tables as lists and maps that cannot be changed. They are copies, so that any thread may keep them. */
final class TableCopies {
    private TableCopies() {}

    /** One that leads into a cycle has no finite contents to compare, hash or print, so it goes by its identity. */
    private interface Copy extends JavaValues.Mirror {
        boolean leadsToCycle();
    }

    /** A copy that is still being filled counts as cyclic: only a table inside it can meet it then. */
    private static boolean leadsToCycle(Collection<@Nullable Object> contents) {
        return contents.stream().anyMatch(item -> item instanceof Copy copy && copy.leadsToCycle());
    }

    private static String outline(@Nullable Object item) {
        return item instanceof Copy copy && copy.leadsToCycle() ? "(cyclic table)" : String.valueOf(item);
    }

    private static final class ListCopy extends AbstractList<@Nullable Object> implements Copy {
        final List<@Nullable Object> items = new ArrayList<>();
        boolean cyclic = true;
        private final LuaState lua;
        private final LuaValue original;
        private @Nullable Integer hash;

        ListCopy(LuaState lua, LuaValue original) {
            this.lua = lua;
            this.original = original;
        }

        @Override
        public @Nullable Object get(int index) {
            return items.get(index);
        }

        @Override
        public int size() {
            return items.size();
        }

        @Override
        public boolean leadsToCycle() {
            return cyclic;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return cyclic ? this == other : super.equals(other);
        }

        @Override
        public int hashCode() {
            // Tables that are shared at each level would otherwise be hashed exponentially often.
            hash = hash != null ? hash : cyclic ? System.identityHashCode(this) : super.hashCode();
            return hash;
        }

        @Override
        public String toString() {
            return items.stream().map(TableCopies::outline).collect(Collectors.joining(", ", "[", "]"));
        }

        @Override
        public LuaState lua() {
            return lua;
        }

        @Override
        public LuaValue original() {
            return original;
        }
    }

    private static final class MapCopy extends AbstractMap<@Nullable Object, @Nullable Object> implements Copy {
        final Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
        boolean cyclic = true;
        private final LuaState lua;
        private final LuaValue original;
        private @Nullable Integer hash;

        MapCopy(LuaState lua, LuaValue original) {
            this.lua = lua;
            this.original = original;
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return entries.get(key);
        }

        @Override
        public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
            return Collections.unmodifiableMap(entries).entrySet();
        }

        @Override
        public boolean leadsToCycle() {
            return cyclic;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return cyclic ? this == other : super.equals(other);
        }

        @Override
        public int hashCode() {
            hash = hash != null ? hash : cyclic ? System.identityHashCode(this) : super.hashCode();
            return hash;
        }

        @Override
        public String toString() {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + outline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }

        @Override
        public LuaState lua() {
            return lua;
        }

        @Override
        public LuaValue original() {
            return original;
        }
    }

    /** The copy joins {@code made} before it is filled, since a table may lead back to itself. */
    static Object of(
            LuaState lua,
            Table table,
            IdentityHashMap<LuaValue, Object> made,
            Function<LuaValue, @Nullable Object> convert) {
        List<Varargs> entries = table.entries();
        if (!entries.isEmpty()
                && IntStream.rangeClosed(1, entries.size())
                        .noneMatch(i -> table.rawget(i).isnil())) {
            ListCopy list = new ListCopy(lua, table);
            made.put(table, list);
            IntStream.rangeClosed(1, entries.size()).forEach(i -> list.items.add(convert.apply(table.rawget(i))));
            list.cyclic = leadsToCycle(list.items);
            return list;
        }
        MapCopy map = new MapCopy(lua, table);
        made.put(table, map);
        // A table as a key keeps its identity, which a copy that is compared by its contents would lose.
        entries.forEach(entry -> map.entries.put(
                entry.arg1().istable() ? entry.arg1() : convert.apply(entry.arg1()), convert.apply(entry.arg(2))));
        map.cyclic = leadsToCycle(map.entries.values());
        return map;
    }
}
