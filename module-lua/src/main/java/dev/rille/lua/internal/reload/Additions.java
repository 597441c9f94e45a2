package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.luaj.vm2.LuaValue;

/**
 * The global tables that a module adds to, as in {@code states.menu = {}}. When the file that requires the module makes
 * such a table anew, the module has to add to it again.
 */
final class Additions {
    private final Table globals;
    private final Map<LuaValue, IdentityHashMap<Table, TableImage>> watched = new HashMap<>();
    private final Map<LuaValue, LuaValue> targets = new HashMap<>();

    Additions(Table globals) {
        this.globals = globals;
    }

    /** Looks at the global tables before the module runs. */
    void watch(Predicate<Table> isSettled) {
        IdentityHashMap<Table, LuaValue> names = new IdentityHashMap<>();
        Heap.forEachEntry(globals, (name, value) -> {
            if (value instanceof Table table && names.putIfAbsent(table, name) == null) {
                watched.put(name, TableImage.ofAllFrom(List.of(table), isSettled));
            }
        });
    }

    /** Notes what the module has changed since {@link #watch}. */
    void settle() {
        watched.forEach((name, images) -> {
            if (images.values().stream().anyMatch(TableImage::isOutdated)) {
                targets.put(name, globals.rawget(name));
            }
        });
        watched.clear();
    }

    /** Takes over the last version's targets, since a module that runs on its own finds no table being made. */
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
