package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import dev.rille.lua.internal.reload.trace.Write;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/**
 * What the top level defines differently, as far as a reload has come through its statements. Each change is made in the
 * live game at once, and taken back if a later statement turns out to set the same slot as it always did.
 */
public final class Changes {
    final PatchedLists patched;

    private final UndoLog undo;
    private final Map<LuaValue, Changed> byObject = new HashMap<>();

    private boolean missedReplacedTable;

    private static final class Changed {
        final Map<LuaValue, Definition> slots = new LinkedHashMap<>();
        /** How much further the statements so far step each counter. */
        final Map<LuaValue, Double> counts = new HashMap<>();

        final List<ListMerge> lists = new ArrayList<>();

        boolean hasAppends() {
            return lists.stream().anyMatch(edit -> !edit.isWholeList());
        }
    }

    /** What a slot was defined as before the edit, what it is defined as now, and what the game had in it. */
    record Definition(LuaValue former, LuaValue now, LuaValue live) {}

    Changes(UndoLog undo, Statements statements) {
        patched = new PatchedLists(undo, statements);
        this.undo = undo;
    }

    private Changed of(LuaValue object) {
        return byObject.computeIfAbsent(object, first -> new Changed());
    }

    @Nullable
    Definition find(LuaValue object, LuaValue key) {
        Changed changed = byObject.get(object);
        return changed == null ? null : changed.slots.get(key);
    }

    /** Notes what a statement put in a slot before the edit, and what it puts there now. */
    public void define(LuaValue object, LuaValue key, LuaValue former, LuaValue now) {
        Definition earlier = find(object, key);
        if (!Slots.isSame(former, now)) {
            if (key instanceof LuaInteger && object instanceof Table list) {
                patched.beforeChange(list, false);
            }
            of(object)
                    .slots
                    .put(key, new Definition(former, now, earlier == null ? Slots.get(object, key) : earlier.live()));
            undo.set(object, key, now);
        } else if (earlier != null) {
            of(object).slots.remove(key);
            undo.set(object, key, earlier.live());
        }
    }

    void count(LuaValue object, LuaValue key, double step) {
        if (step != 0 && Numbers.isNumber(Slots.get(object, key))) {
            of(object).counts.merge(key, step, Double::sum);
            undo.set(object, key, LuaValue.valueOf(Slots.get(object, key).todouble() + step));
        }
    }

    void editList(Table table, ListMerge edit, int fallback) {
        if (!edit.base().equals(edit.edited())) {
            patched.beforeChange(table, true);
            of(table).lists.add(edit);
            undo.setItems(table, edit.applyTo(Slots.items(table), fallback));
        }
    }

    /** A list that a statement saw or left last time, with the edits that earlier statements have made to it. */
    List<LuaValue> updated(LuaValue table, List<LuaValue> items) {
        Changed changed = byObject.get(table);
        List<LuaValue> result = items;
        for (ListMerge edit : changed == null ? List.<ListMerge>of() : changed.lists) {
            result = edit.applyTo(result, edit.isWholeList() ? 0 : result.size());
        }
        return result;
    }

    /** What a statement would find now in a slot that it read last time. */
    LuaValue updated(LuaValue object, LuaValue key, Access last) {
        LuaValue value = requireNonNull(last.reads.get(key));
        Changed changed = byObject.get(object);
        if (changed == null) {
            return value;
        }
        Definition definition = changed.slots.get(key);
        if (definition != null) {
            return definition.now();
        }
        Write own = last.writes.get(key);
        Double step = changed.counts.get(key);
        if (step != null && Numbers.isNumber(value) && (own == null || !own.isCount)) {
            return LuaValue.valueOf(value.todouble() + step);
        }
        if (key instanceof LuaInteger && own == null && changed.hasAppends()) {
            LuaValue built = patched.itemSoFar(object, key);
            if (built != null) {
                return built;
            }
        }
        for (ListMerge edit : changed.lists) {
            if (edit.isWholeList()
                    && key instanceof LuaInteger index
                    && !Slots.isSame(item(edit.base(), index.v), item(edit.edited(), index.v))) {
                value = item(edit.edited(), index.v);
            }
        }
        return value;
    }

    private static LuaValue item(List<LuaValue> items, int index) {
        return index >= 1 && index <= items.size() ? items.get(index - 1) : LuaValue.NIL;
    }

    void applyDefinitions(LuaValue object, LuaValue draft) {
        Changed changed = byObject.get(object);
        if (changed != null) {
            changed.slots.forEach((key, definition) -> Slots.set(draft, key, definition.now()));
        }
    }

    /** Tells whether a run read anything that is different now. */
    public boolean affect(Effects run) {
        return !byObject.isEmpty()
                && run.accesses.entrySet().stream().anyMatch(each -> affect(each.getKey(), each.getValue()));
    }

    private boolean affect(LuaValue object, Access access) {
        Changed changed = byObject.get(object);
        if (changed == null) {
            return false;
        }
        LuaValue image = access.image;
        boolean wholeDiffers = image != null
                && access.readAll
                && (!changed.lists.isEmpty()
                        || changed.slots.entrySet().stream()
                                .anyMatch(slot -> !Slots.isSame(
                                        Slots.get(image, slot.getKey()),
                                        slot.getValue().now())));
        return wholeDiffers
                || (patched.hasShifted(object) && access.usesPositions())
                || access.reads.entrySet().stream()
                        .anyMatch(read -> !Slots.isSame(read.getValue(), updated(object, read.getKey(), access)));
    }

    /** Tells whether a run would now find something else where it found one of these values. */
    public boolean replace(Set<LuaValue> values, Effects run) {
        return run.accesses.entrySet().stream()
                .anyMatch(each -> each.getValue().reads.entrySet().stream()
                        .anyMatch(read -> values.contains(read.getValue())
                                && updated(each.getKey(), read.getKey(), each.getValue()) != read.getValue()));
    }

    /** Ends the reload's changes. A table that the game has replaced passes its own on. */
    void finish(Successors successors) {
        patched.finish().forEach((list, edit) -> {
            of(list).slots.keySet().removeIf(LuaInteger.class::isInstance);
            of(list).lists.clear();
            of(list).lists.add(edit);
        });
        byObject.forEach((object, changed) -> {
            Table successor = successors.of(object);
            if (successor != null) {
                passOn(changed, successor);
            }
        });
    }

    /** The successor may be something else altogether, so it gets only the changes to what it still has as it was. */
    private void passOn(Changed changed, Table successor) {
        changed.slots.forEach((key, definition) -> {
            LuaValue own = Slots.get(successor, key);
            if (Slots.isSame(own, definition.former())) {
                undo.set(successor, key, definition.now());
            } else {
                missedReplacedTable |= !Slots.isSame(own, definition.now());
            }
        });
        for (ListMerge edit : changed.lists) {
            List<LuaValue> items = Slots.items(successor);
            Set<LuaValue> base = new HashSet<>(edit.base());
            if (!edit.isWholeList() || items.stream().allMatch(item -> Heap.isObject(item) || base.contains(item))) {
                undo.setItems(successor, edit.applyTo(items, items.size()));
            } else {
                missedReplacedTable = true;
            }
        }
    }

    /** Tells whether a change has reached only a table that the game has replaced. */
    public boolean missedReplacedTable() {
        return missedReplacedTable;
    }

    /** Goes past a statement that need not run again. Where it overwrites a changed slot, the change ends. */
    public void pass(Effects run) {
        if (byObject.isEmpty()) {
            return;
        }
        run.accesses.forEach((object, access) -> access.writes.forEach((key, write) -> {
            Definition earlier = find(object, key);
            if (earlier != null && !write.isCount) {
                LuaValue before = write.before;
                undo.add(() -> write.before = before);
                write.before = earlier.now();
                define(object, key, write.after, write.after);
            }
        }));
    }

    /** Ends the changes to slots that this run, which stays, defines as they were. */
    public void keepSameDefinitions(Effects run) {
        run.accesses.forEach((object, access) -> access.writes.forEach((key, write) -> {
            Definition change = find(object, key);
            if (change != null && Slots.isSame(change.former(), write.after)) {
                define(object, key, write.after, write.after);
            }
        }));
    }
}
