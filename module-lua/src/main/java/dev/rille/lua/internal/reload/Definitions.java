package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.TopLevel;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** What one run of a file's top level defined, as it stood when that run ended. The next run is compared with this. */
public final class Definitions {
    final Proto code;
    final Map<LuaString, Upvalue> locals;
    /** The globals that it set, and what they held before. */
    final Map<LuaValue, Change> globals = new LinkedHashMap<>();
    /** The tables that it put into the global tables of other files. */
    final Map<Additions.Field, LuaValue> fields;
    /** The tables that it made and can reach. */
    final IdentityHashMap<Table, TableImage> tables;
    /** The locals that {@code init} set or filled. That never runs again, so they keep their values. */
    final Set<LuaString> initialised = new HashSet<>();

    LuaValue result;

    record Change(LuaValue before, LuaValue after) {}

    /**
     * Records a run that has just ended.
     *
     * @param isForeign tells the tables that belong to something else
     */
    Definitions(
            Proto code,
            TopLevel run,
            LuaValue result,
            Table globalsBefore,
            Map<Additions.Field, LuaValue> fields,
            Predicate<Table> isForeign) {
        this.code = code;
        this.fields = new HashMap<>(fields);
        locals = run.locals();
        this.result = result;
        Heap.forEachEntry(code.state.globals(), (name, slot) -> {
            if (!TableImage.isSame(globalsBefore.rawget(name), Values.read(slot))) {
                globals.put(name, new Change(globalsBefore.rawget(name), Values.read(slot)));
            }
        });
        List<LuaValue> roots = new ArrayList<>(List.of(result));
        locals.values().forEach(box -> roots.add(box.get()));
        globals.values().forEach(change -> roots.add(change.after()));
        roots.addAll(fields.values());
        tables = TableImage.ofAllFrom(roots, isForeign);
    }

    /** Tells whether the file put functions in a table, or in plain tables within it. */
    boolean definedFunctionsIn(LuaValue value) {
        Set<LuaValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<LuaValue> waiting = new ArrayDeque<>(List.of(value));
        while (!waiting.isEmpty()) {
            LuaValue next = waiting.remove();
            if (next instanceof Closure) {
                return true;
            }
            TableImage image = next instanceof Table table ? tables.get(table) : null;
            if (image != null && seen.add(next)) {
                // An object's fields can lead to its class, which does not make the object code.
                image.forEach((key, field) -> {
                    if (field instanceof Closure || (field instanceof Table && image.metatable() == null)) {
                        waiting.add(field);
                    }
                });
            }
        }
        return false;
    }

    /** The top-level locals, by name. */
    public Map<LuaString, Upvalue> locals() {
        return locals;
    }

    /** What the file returned. */
    public LuaValue result() {
        return result;
    }

    /** Returns what, when it runs after {@code init}, notes the locals that {@code init} changed. */
    Runnable watchInit() {
        Map<LuaString, BooleanSupplier> changed = new HashMap<>();
        locals.forEach((name, box) -> {
            LuaValue value = box.get();
            IdentityHashMap<Table, TableImage> images =
                    TableImage.ofAllFrom(List.of(value), table -> !tables.containsKey(table));
            changed.put(
                    name,
                    () -> !TableImage.isSame(value, box.get())
                            || images.values().stream().anyMatch(TableImage::isOutdated));
        });
        return () -> changed.keySet().stream()
                .filter(name -> requireNonNull(changed.get(name)).getAsBoolean())
                .forEach(initialised::add);
    }

    /** Takes the file's global functions away again, so that one that the next version lacks is gone. */
    void withdrawFunctions() {
        globals.forEach((name, change) -> {
            if (change.after().isfunction() && code.state.globals().rawget(name) == change.after()) {
                code.state.globals().put(name, change.before());
            }
        });
    }

    void rewire(UnaryOperator<LuaValue> change) {
        result = change.apply(result);
        fields.replaceAll((field, table) -> change.apply(table));
        locals.replaceAll((name, box) -> (Upvalue) change.apply(box));
        globals.replaceAll((name, global) -> new Change(global.before(), change.apply(global.after())));
        IdentityHashMap<Table, TableImage> before = new IdentityHashMap<>(tables);
        tables.clear();
        before.forEach((table, image) -> {
            image.rewire(change);
            tables.put((Table) change.apply(table), image);
        });
    }
}
