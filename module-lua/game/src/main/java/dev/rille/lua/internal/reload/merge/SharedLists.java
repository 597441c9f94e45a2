package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.luaj.vm2.LuaValue;

/** Merges what a statement does to lists that it did not make, which other statements and the game change too. */
record SharedLists(UndoLog undo, Statements statements, Changes changes, Withdrawals withdrawals) {
    void merge(Table table, Effects before, Access now) {
        Access last = before.accesses.getOrDefault(table, new Access());
        if (last.rearranged != null || now.rearranged != null) {
            List<LuaValue> found = now.image != null
                    ? Slots.items(now.image)
                    : changes.updated(table, Slots.items(requireNonNull(last.image)));
            List<LuaValue> base = last.rearranged == null ? found : changes.updated(table, last.rearranged);
            changes.editList(table, new ListMerge(base, requireNonNullElse(now.rearranged, found), true), 0);
        }
        if (!last.appended.equals(now.appended)) {
            List<LuaValue> items = Slots.items(table);
            Set<LuaValue> stays = new HashSet<>(now.appended);
            Set<LuaValue> present = new HashSet<>(items);
            last.appended.stream()
                    .filter(item -> Heap.isObject(item) && !stays.contains(item))
                    .forEach(item -> withdrawals.add(item, table, present.contains(item), before));
            changes.editList(table, new ListMerge(last.appended, now.appended, false), placeOfLaterItems(table, items));
            Positions.renumber(table, items, Slots.items(table), undo);
        }
    }

    /** New items go before those that later statements add, as they would at a start. */
    private int placeOfLaterItems(Table table, List<LuaValue> items) {
        for (Effects later : statements.laterWritersOf(table)) {
            for (LuaValue item : requireNonNull(later.accesses.get(table)).appended) {
                int place = items.lastIndexOf(item);
                if (place >= 0) {
                    // An item that knows its own index must stay at it.
                    return Positions.isNumberedBySelf(item, place + 1) ? items.size() : place;
                }
            }
        }
        return items.size();
    }

    /** Puts the items of a statement that has moved where it would now add them. */
    void move(Effects run) {
        run.accesses.forEach((object, access) -> {
            if (object instanceof Table table && !access.appended.isEmpty()) {
                List<LuaValue> before = Slots.items(table);
                List<LuaValue> others = new ArrayList<>(before);
                List<LuaValue> own =
                        access.appended.stream().filter(others::remove).toList();
                int place = placeOfLaterItems(table, others);
                changes.editList(table, new ListMerge(own, List.of(), false), 0);
                changes.editList(table, new ListMerge(List.of(), own, false), place);
                Positions.renumber(table, before, Slots.items(table), undo);
            }
        });
    }
}
