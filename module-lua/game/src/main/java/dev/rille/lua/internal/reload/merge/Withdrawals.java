package dev.rille.lua.internal.reload.merge;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaValue;

/** Follows what statements no longer put into a list to the other lists that a library has moved it to. */
final class Withdrawals {
    /** From a world to its list of systems, to a system, to that one's list of entities. */
    private static final int DEEPEST = 3;

    private final UndoLog undo;
    private final Statements statements;
    private final List<Withdrawal> all = new ArrayList<>();

    private record Withdrawal(LuaValue item, Table list, boolean wasInList, Effects run) {}

    Withdrawals(UndoLog undo, Statements statements) {
        this.undo = undo;
        this.statements = statements;
    }

    void add(LuaValue item, Table list, boolean wasInList, Effects run) {
        all.add(new Withdrawal(item, list, wasInList, run));
    }

    /** An object that no statement makes any more leaves every list and set. */
    void removeOrphans(Set<LuaValue> orphans, Supplier<Set<LuaValue>> liveObjects) {
        Set<LuaValue> gone =
                all.stream().map(Withdrawal::item).filter(orphans::contains).collect(Collectors.toSet());
        if (!gone.isEmpty()) {
            Positions.remove(gone, liveObjects.get(), undo);
        }
    }

    /** An object that lives on, and that has left its queue, leaves only the lists and sets of the queue's owner. */
    void removeFromOwners(Set<LuaValue> orphans, Successors successors) {
        for (Withdrawal each : all) {
            Table swapped = successors.of(each.list());
            boolean isQueued =
                    swapped == null ? each.wasInList() : Slots.items(swapped).contains(each.item());
            if (!isQueued && !orphans.contains(each.item()) && !isPutThere(each.item(), each.list())) {
                Set<LuaValue> tables = tablesOfOwner(each);
                tables.removeIf(table -> isPutThere(each.item(), table));
                Positions.remove(Set.of(each.item()), tables, undo);
            }
        }
    }

    private boolean isPutThere(LuaValue item, LuaValue table) {
        return statements.runsSoFar().stream().anyMatch(run -> {
            Access access = run.accesses.get(table);
            return run.made.get(table) instanceof Table image
                    ? image.slot(item) != null || Slots.items(image).contains(item)
                    : access != null && access.outputs().anyMatch(output -> output == item);
        });
    }

    private Set<LuaValue> tablesOfOwner(Withdrawal withdrawal) {
        Set<LuaValue> tables = new LinkedHashSet<>();
        withdrawal.run().accesses.forEach((object, access) -> {
            if (object instanceof Table
                    && !statements.isGlobals(object)
                    && access.reads.containsValue(withdrawal.list())) {
                tables.add(object);
            }
        });
        List<LuaValue> level = List.copyOf(tables);
        for (int depth = 0; depth < DEEPEST; depth++) {
            List<LuaValue> next = new ArrayList<>();
            level.forEach(table -> Heap.forEachEntry((Table) table, (key, value) -> {
                if (value instanceof Table && tables.add(value)) {
                    next.add(value);
                }
            }));
            level = next;
        }
        tables.removeIf(table -> ((Table) table).slot(withdrawal.item()) == null
                && !Slots.items(table).contains(withdrawal.item()));
        return tables;
    }
}
