package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/**
 * Merges the lists that one statement makes and others write over by position, as in a shuffle or a walled grid. Such a
 * write means nothing in the live list once items have shifted. So the list is built from the statements alone, as they
 * were and as they are now, and only the two results are compared.
 */
final class PatchedLists {
    private final UndoLog undo;
    private final Statements statements;
    /** Each list that this reload has changed, with what the game had in it, or nothing if no statement patches it. */
    private final Map<Table, Optional<LuaValue>> live = new LinkedHashMap<>();

    private final Set<LuaValue> shifted = new HashSet<>();

    // One statement may read every item of a list.
    private @Nullable LuaValue lastBuiltList;
    private int lastBuiltRuns;
    private @Nullable Table lastBuilt;

    PatchedLists(UndoLog undo, Statements statements) {
        this.undo = undo;
        this.statements = statements;
    }

    void beforeChange(Table list, boolean shiftsItems) {
        Optional<LuaValue> before =
                live.computeIfAbsent(list, first -> isPatched(list) ? Optional.of(Slots.copy(list)) : Optional.empty());
        if (shiftsItems && before.isPresent()) {
            shifted.add(list);
        }
    }

    private boolean isPatched(Table list) {
        List<Effects> writers = statements.formerWritersOf(list);
        return writers.stream()
                        .anyMatch(run -> requireNonNull(run.accesses.get(list)).patchesList())
                && writers.stream().noneMatch(run -> run.tookIds)
                && statements.formerRuns().stream().anyMatch(run -> run.made.containsKey(list));
    }

    boolean hasShifted(LuaValue list) {
        return shifted.contains(list);
    }

    /** Gives a draft the items that the statements so far have put into the list. */
    void fillDraft(LuaValue list, LuaValue draft) {
        Table built = hasShifted(list) ? build(list, statements.runsSoFar()) : null;
        if (built != null) {
            Slots.copyIndexes(built, (Table) draft);
        }
    }

    /**
     * Returns what the statements so far have put at an index, or null if none of them makes the list. An edit of what one
     * statement appends does not say at which index that lies.
     */
    @Nullable
    LuaValue itemSoFar(LuaValue list, LuaValue index) {
        List<Effects> runs = statements.runsSoFar();
        if (list != lastBuiltList || runs.size() != lastBuiltRuns) {
            lastBuiltList = list;
            lastBuiltRuns = runs.size();
            lastBuilt = runs.stream().anyMatch(run -> run.tookIds && run.accesses.containsKey(list))
                    ? null
                    : build(list, runs);
        }
        return lastBuilt == null ? null : lastBuilt.rawget(index);
    }

    /** Returns null if none of the runs makes the list. */
    private static @Nullable Table build(LuaValue list, List<Effects> runs) {
        Table built = null;
        for (Effects run : runs) {
            Access access = run.accesses.get(list);
            if (run.made.get(list) instanceof Table image) {
                built = image.copy();
            } else if (built != null && access != null) {
                apply(access, built);
            }
        }
        return built;
    }

    private static void apply(Access access, Table built) {
        access.writes.forEach((key, write) -> Slots.set(built, key, write.after));
        if (access.rearranged != null) {
            Slots.setItems(built, access.rearranged);
        }
        int length = built.rawlen();
        for (LuaValue item : access.appended) {
            built.put(++length, item);
        }
    }

    /** Merges each list anew, in place of what the single statements have done to it, and returns those edits. */
    Map<Table, ListMerge> finish() {
        Map<Table, ListMerge> edits = new LinkedHashMap<>();
        live.forEach((list, found) -> {
            Table now = found.isEmpty() ? null : build(list, statements.runsSoFar());
            if (now != null) {
                Table former = requireNonNull(build(list, statements.formerRuns()));
                undo.beforeWrite(list);
                Slots.copyIndexes(found.get(), list);
                edits.put(list, merge(former, now, list));
            }
        });
        return edits;
    }

    private static ListMerge merge(Table former, Table now, Table list) {
        ListMerge edit = new ListMerge(Slots.items(former), Slots.items(now), true);
        int length = edit.base().size();
        boolean keepsPlaces = edit.edited().size() == length
                && Slots.items(list).size() == length
                && !Set.copyOf(edit.base()).equals(Set.copyOf(edit.edited()));
        if (!keepsPlaces) {
            Slots.setItems(list, edit.applyTo(Slots.items(list), 0));
        }
        int merged = keepsPlaces ? 0 : Math.max(length, edit.edited().size());
        Slots.differences(former, now).stream()
                .filter(key -> key instanceof LuaInteger && !Slots.isIndex(key, merged))
                .forEach(key -> list.put(key, now.rawget(key)));
        return edit;
    }
}
