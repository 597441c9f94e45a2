package dev.rille.lua.internal.reload.merge;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaValue;

/** Keeps lists that come with an index, as in {@code positions[item] = #list}, right when their items shift. */
final class Positions {
    private static final LuaValue OWN_INDEX = LuaText.of("index");

    private Positions() {}

    static boolean isNumberedBySelf(LuaValue item, int index) {
        return item instanceof Table table
                && table.entries().stream()
                        .anyMatch(entry -> entry.arg(2).raweq(index)
                                && entry.arg1().tojstring().matches("(?i).*(id|index)"));
    }

    /** Corrects the entries of {@code index} that gave an item's position before, and an item's own field of that name. */
    static void renumber(Table index, List<LuaValue> before, List<LuaValue> after, UndoLog undo) {
        Map<LuaValue, Integer> oldPositions = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            oldPositions.put(before.get(i), i + 1);
        }
        for (int i = 0; i < after.size(); i++) {
            LuaValue item = after.get(i);
            int was = oldPositions.getOrDefault(item, before.size() + 1);
            if (Heap.isObject(item) && was != i + 1 && index.rawget(item).raweq(was)) {
                undo.set(index, item, LuaValue.valueOf(i + 1));
            }
            if (item instanceof Table table
                    && was != i + 1
                    && table.rawget(OWN_INDEX).raweq(was)) {
                undo.set(table, OWN_INDEX, LuaValue.valueOf(i + 1));
            }
        }
    }

    /** Removes objects from every list and set among the live objects. */
    static void remove(Set<LuaValue> objects, Set<LuaValue> live, UndoLog undo) {
        List<Table> tables = live.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList();
        List<Table> sets = tables.stream()
                .filter(table -> objects.stream().anyMatch(object -> table.slot(object) != null))
                .toList();
        for (Table list : tables) {
            List<LuaValue> before = Slots.items(list);
            List<LuaValue> after =
                    before.stream().filter(item -> !objects.contains(item)).toList();
            if (after.size() < before.size()) {
                undo.setItems(list, after);
                renumber(list, before, after, undo);
                sets.stream().filter(set -> isIndexOf(set, before)).forEach(set -> renumber(set, before, after, undo));
            }
        }
        sets.forEach(set -> objects.forEach(object -> undo.set(set, object, LuaValue.NIL)));
    }

    private static boolean isIndexOf(Table index, List<LuaValue> items) {
        return IntStream.range(0, items.size())
                .allMatch(i -> index.rawget(items.get(i)).raweq(i + 1));
    }
}
