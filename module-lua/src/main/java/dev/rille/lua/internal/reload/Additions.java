package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.luaj.vm2.LuaValue;

/**
 * The global tables that a module adds to, as in {@code states.menu = {}}. When another file makes such
 * a table anew, the module has to add to it again.
 */
final class Additions {
    private final Table globals;
    private final Map<LuaValue, IdentityHashMap<Table, TableImage>> watched = new HashMap<>();
    private final Map<LuaValue, LuaValue> targets = new HashMap<>();
    private final Map<Field, LuaValue> fields = new HashMap<>();

    /** A field of a global table. */
    record Field(LuaValue global, LuaValue key) {}

    Additions(Table globals) {
        this.globals = globals;
    }

    /** Looks at the global tables before the module runs, and also into the tables in them that are unfinished. */
    void watch(Set<Table> unfinished) {
        Heap.forEachEntry(globals, (name, value) -> {
            if (value instanceof Table table && table != globals) {
                watched.put(
                        name,
                        TableImage.ofAllFrom(List.of(table), inner -> inner != table && !unfinished.contains(inner)));
            }
        });
    }

    /** Notes what the module has changed since {@link #watch}. */
    void settle() {
        watched.forEach((name, images) -> {
            if (globals.rawget(name) instanceof Table table
                    && images.containsKey(table)
                    && images.values().stream().anyMatch(TableImage::isOutdated)) {
                targets.put(name, table);
                Table earlier = requireNonNull(images.get(table)).toTable();
                Heap.forEachEntry(table, (key, value) -> {
                    if (value instanceof Table && earlier.rawget(key) != value) {
                        fields.put(new Field(name, key), value);
                    }
                });
            }
        });
        watched.clear();
    }

    /** The tables that the module put straight into global tables. */
    Map<Field, LuaValue> fields() {
        return fields;
    }

    /** Takes over the last version's targets, since writing the same values again shows no change. */
    void inherit(Additions earlier) {
        earlier.targets.keySet().forEach(name -> targets.put(name, globals.rawget(name)));
    }

    /** Tells whether this reload has made a target anew, without the additions. */
    boolean areMissing(Snapshot before) {
        return targets.entrySet().stream()
                .anyMatch(target -> globals.rawget(target.getKey()) instanceof Table table
                        && table != target.getValue()
                        && !before.contains(table));
    }
}
