package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.reload.merge.ListMerge;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.HostCall;
import dev.rille.lua.internal.reload.trace.Recorder;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.Write;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/**
 * Keeps the hooks that run on every reload from piling up or wiping out state. They are written as if the top level began
 * afresh each time: {@code load} fills its tables again, and {@code unload} destroys what it made.
 */
final class HookWork {
    /** How deep in the value of {@code serialize} a table is looked for. */
    private static final int DEPTH_OF_STATE = 5;

    private final Program program;

    HookWork(Program program) {
        this.program = program;
    }

    /** Runs {@code unload}, and sees to it that what it destroys of the top level's work comes back. */
    void unload(Runnable hook, Reload reload) {
        Map<HostCall, Effects> intact = new HashMap<>();
        program.runs()
                .forEach(run -> run.hostCalls.stream()
                        .filter(program.hostCalls::isIntact)
                        .forEach(call -> intact.put(call, run)));
        Effects unloading = program.record(hook);
        intact.forEach((call, run) -> {
            if (!program.hostCalls.isIntact(call)) {
                program.undo.add(program.hostCalls.forget(call));
                reload.redo(run);
            }
        });
        LoadedFile entry = program.files.get(LuaValue.NIL);
        if (entry != null) {
            unloading.accesses.forEach((object, access) -> restoreDefinitions(entry, object, access));
        }
    }

    private void restoreDefinitions(LoadedFile entry, LuaValue object, Access access) {
        Set<LuaValue> items = new HashSet<>();
        entry.runs().forEach(run -> items.addAll(itemsOf(run, object)));
        access.writes.forEach((key, write) -> {
            if (!write.before.isnil()
                    && (key instanceof LuaInteger
                            ? items.contains(write.before)
                            : entry.runs().anyMatch(run -> defines(run, object, key, write.before)))) {
                program.undo.set(object, key, write.before);
            }
        });
        if (access.rearranged != null && !items.isEmpty()) {
            List<LuaValue> restored = Slots.items(requireNonNull(access.image));
            restored.removeIf(item ->
                    !items.contains(item) && !requireNonNull(access.rearranged).contains(item));
            program.undo.setItems((Table) object, restored);
        }
    }

    private static List<LuaValue> itemsOf(Effects run, LuaValue list) {
        Access access = run.accesses.get(list);
        return access == null ? Slots.items(run.made.getOrDefault(list, LuaValue.NIL)) : access.appended;
    }

    private boolean defines(Effects run, LuaValue object, LuaValue key, LuaValue value) {
        Write write = run.writeOf(object, key);
        LuaValue image = run.made.get(object);
        return !isMeantToLast(run)
                && (write != null
                        ? Slots.isSame(write.after, value)
                        : image != null && Slots.isSame(Slots.get(image, key), value));
    }

    /** {@code game = game or {}} is the usual way to ask for a table that outlasts reloads. */
    private boolean isMeantToLast(Effects run) {
        Access globals = run.accesses.get(program.lua.globals());
        return globals != null
                && globals.writes.values().stream().anyMatch(write -> write.followsRead && write.before.isnil());
    }

    private boolean isTheTopLevels(LuaValue object, LuaValue key) {
        return program.runs()
                .anyMatch(run -> !isMeantToLast(run)
                        && (run.made.containsKey(object)
                                || (!(key instanceof LuaInteger) && run.writeOf(object, key) != null)));
    }

    /**
     * Takes back what the last {@code load} and {@code unserialize} put into the top level's locals and tables.
     *
     * @return the state from {@code serialize}, with copies in the place of the tables that have just been emptied
     */
    LuaValue takeBack(List<Effects> runs, LuaValue state) {
        Set<LuaValue> filled = new HashSet<>();
        runs.forEach(run -> run.accesses.forEach((object, access) -> {
            if (access.changesAnything() && isTheTopLevels(object, LuaValue.ONE)) {
                filled.add(object);
            }
        }));
        LuaValue detached = detach(state, filled);
        for (int i = runs.size() - 1; i >= 0; i--) {
            runs.get(i).accesses.forEach((object, access) -> takeBack(object, access, filled.contains(object)));
        }
        return detached;
    }

    private void takeBack(LuaValue object, Access access, boolean isTheTopLevels) {
        access.writes.forEach((key, write) -> {
            if (isTheTopLevels || isTheTopLevels(object, key)) {
                takeBack(object, key, write);
            }
        });
        if (isTheTopLevels
                && object instanceof Table list
                && (!access.appended.isEmpty() || access.rearranged != null)) {
            List<LuaValue> base = requireNonNullElse(access.rearranged, access.appended);
            List<LuaValue> before = access.rearranged == null ? List.of() : Slots.items(requireNonNull(access.image));
            program.undo.setItems(list, new ListMerge(base, before, false).applyTo(Slots.items(list), 0));
        }
    }

    private void takeBack(LuaValue object, LuaValue key, Write write) {
        LuaValue live = Slots.get(object, key);
        if (write.isCount && Numbers.isNumber(live)) {
            program.undo.set(object, key, LuaValue.valueOf(live.todouble() - write.step()));
        } else {
            program.undo.set(object, key, write.before);
        }
    }

    /** Copies the tables, and those on the way to them, so that the state keeps their present contents. */
    private static LuaValue detach(LuaValue state, Set<LuaValue> tables) {
        return tables.isEmpty() ? state : detach(state, tables, new HashMap<>(), DEPTH_OF_STATE);
    }

    private static LuaValue detach(LuaValue value, Set<LuaValue> tables, Map<LuaValue, LuaValue> seen, int depth) {
        if (!(value instanceof Table table) || depth == 0 || seen.containsKey(value)) {
            return seen.getOrDefault(value, value);
        }
        seen.put(table, tables.contains(table) ? table.copy() : table);
        Heap.forEachEntry(table, (key, field) -> {
            LuaValue detached = detach(field, tables, seen, depth - 1);
            if (detached != field) {
                ((Table) seen.compute(table, (same, copy) -> copy == table ? table.copy() : copy)).put(key, detached);
            }
        });
        return requireNonNull(seen.get(table));
    }

    /** Thrown at {@code unserialize}'s first append to a list that the game has filled, to start the hook again. */
    private static final class Refill extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final transient Table list;

        Refill(Table list) {
            super(null, null, false, false);
            this.list = list;
        }
    }

    /** Runs {@code unserialize}. A list of the top level's that it appends to is first rid of the game's items. */
    Effects unserialize(Consumer<LuaValue> hook, LuaValue state, Effects loading) {
        Set<LuaValue> refilled = new HashSet<>();
        LuaValue given = state;
        while (true) {
            LuaValue argument = given;
            Recorder recorder = program.tracking.forHook(list -> {
                if (isTheTopLevels(list, LuaValue.ONE)
                        && refilled.add(list)
                        && definedItems(list, loading).size() < list.rawlen()) {
                    throw new Refill(list);
                }
            });
            try {
                program.recordOwning(recorder, () -> hook.accept(argument));
                return recorder.finish();
            } catch (Refill refill) {
                Effects begun = recorder.finish();
                begun.accesses.forEach((object, access) -> takeBack(object, access, true));
                program.release(begun.owner);
                given = detach(given, Set.of(refill.list));
                program.undo.setItems(refill.list, definedItems(refill.list, loading));
            }
        }
    }

    private List<LuaValue> definedItems(Table list, Effects loading) {
        return Stream.concat(program.runs(), Stream.of(loading))
                .flatMap(run -> itemsOf(run, list).stream())
                .toList();
    }
}
