package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Pours a file's new definitions into its old objects, so that whoever holds those sees the new code.
 *
 * <p>Tables are merged three ways: a field that the edit changed, added or removed follows the edit, and any other keeps
 * what the running game has put there.
 */
final class Patch {
    private final Definitions old;
    private final Definitions fresh;
    private final Snapshot before;
    private final Counterparts counterparts;
    /** The old object that takes the place of each new one. */
    private final IdentityHashMap<LuaValue, LuaValue> survivors = new IdentityHashMap<>();

    private final Set<LuaValue> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Runnable> merges = new ArrayDeque<>();
    /** The tables in which the edit set or removed a field, as they were defined before. */
    private final List<TableImage> edited = new ArrayList<>();
    /** Those that gained or lost a metamethod. Lua does not inherit these, so class libraries copy them. */
    private final Set<LuaValue> editedMetatables = Collections.newSetFromMap(new IdentityHashMap<>());

    Patch(Definitions old, Definitions fresh, Snapshot before) {
        this.old = old;
        this.fresh = fresh;
        this.before = before;
        counterparts = new Counterparts(old.code, fresh.code);
    }

    /** Applies the patch, and returns what gives the surviving object for any value. */
    UnaryOperator<LuaValue> apply(boolean isModule, Supplier<List<LuaValue>> roots) {
        if (isModule) {
            pair(old.result, fresh.result);
        }
        fresh.globals.forEach((name, change) -> {
            Definitions.Change earlier = old.globals.get(name);
            if (earlier != null && (holdsCode(earlier.after()) || holdsFunctions(earlier.after()))) {
                pair(earlier.after(), change.after());
            }
        });
        // A global that the new version leaves as it is, as in "Player = Player or {}", is still this file's.
        old.globals.forEach((name, change) -> {
            if (change.after().istable() && old.code.state.globals().rawget(name) == change.after()) {
                fresh.globals.putIfAbsent(name, change);
            }
        });
        fresh.fields.forEach((field, table) -> {
            LuaValue earlier = old.fields.get(field);
            if (earlier != null && holdsCode(earlier)) {
                pair(earlier, table);
            }
        });
        fresh.locals.forEach(this::joinLocal);
        while (!merges.isEmpty()) {
            merges.remove().run();
        }
        UnaryOperator<LuaValue> survivor = value -> survivors.getOrDefault(value, value);
        fresh.rewire(survivor);
        List<LuaValue> starts =
                Stream.concat(roots.get().stream(), taken.stream()).toList();
        for (LuaValue object : Heap.rewireReachable(starts, survivor, before.size())) {
            if (object instanceof Closure function) {
                recodeIfOld(function);
            }
        }
        return survivor;
    }

    /** Tells whether another file has copied from a table that this patch edited, as some class libraries inherit. */
    boolean outdates(Definitions other) {
        return (!edited.isEmpty() && copiedFunctions(other))
                || (!editedMetatables.isEmpty() && copiedMetamethods(other));
    }

    private boolean copiedMetamethods(Definitions other) {
        return other.tables.keySet().stream()
                .anyMatch(table -> !table.rawget("__index").isnil() && editedMetatables.contains(table.metatable()));
    }

    private boolean copiedFunctions(Definitions other) {
        // A base class and its other subclasses share functions with this one too, but none that was written here.
        boolean refersHere =
                other.tables.values().stream().anyMatch(image -> image.holdsAsValue(fresh.tables::containsKey));
        Predicate<Closure> showsOrigin = function ->
                refersHere || function.proto().chunk == fresh.code.chunk || function.proto().chunk == old.code.chunk;
        return edited.stream()
                .anyMatch(image ->
                        other.tables.keySet().stream().anyMatch(table -> image.wasCopiedTo(table, showsOrigin)));
    }

    private boolean holdsCode(LuaValue value) {
        return old.definedFunctionsIn(value) || (value instanceof Table table && before.isClass(table));
    }

    private static boolean holdsFunctions(LuaValue value) {
        return value instanceof Table table
                && table.entries().stream().anyMatch(entry -> entry.arg(2).isfunction());
    }

    /** Old and new functions come to share each top-level local of one name. */
    private void joinLocal(LuaString name, Upvalue box) {
        Upvalue oldBox = old.locals.get(name);
        if (oldBox == null) {
            return;
        }
        boolean keepsItsValue = old.initialised.contains(name);
        if (keepsItsValue || holdsCode(oldBox.get())) {
            pair(oldBox.get(), box.get());
        }
        if (keepsItsValue) {
            fresh.initialised.add(name);
        } else {
            oldBox.set(box.get());
        }
        survivors.put(box, oldBox);
    }

    /** Lets an old object stand for a new one if they are the same thing in the two versions, and tells whether it does. */
    private boolean pair(LuaValue earlier, LuaValue later) {
        if (survivors.containsKey(later) || taken.contains(earlier) || before.contains(later)) {
            return survivors.getOrDefault(later, later) == earlier;
        }
        if (earlier instanceof Table table
                && later instanceof Table source
                && old.tables.containsKey(table)
                && fresh.tables.containsKey(source)) {
            merges.add(() -> merge(table, source));
        } else if (earlier instanceof Closure function
                && later instanceof Closure source
                && counterparts.of(function.proto()) == source.proto()) {
            Heap.recode(function, source.proto(), source.upvalues());
        } else {
            return false;
        }
        survivors.put(later, earlier);
        return taken.add(earlier);
    }

    private void merge(Table table, Table source) {
        TableImage image = requireNonNull(old.tables.get(table));
        Table defined = image.toTable();
        List<LuaValue> editedKeys = new ArrayList<>(0);
        image.forEach((key, value) -> {
            if (source.rawget(key).isnil()) {
                table.put(key, LuaValue.NIL);
                editedKeys.add(key);
            }
        });
        Heap.forEachEntry(source, (key, slot) -> {
            LuaValue was = defined.rawget(key);
            LuaValue now = Values.settle(slot);
            if (!TableImage.isSame(was, now) && !pair(was, now)) {
                table.put(key, now);
                editedKeys.add(key);
            } else if (Heap.isObject(table.rawget(key)) && !before.contains(table.rawget(key))) {
                // A module that ran earlier in this reload put that there, not the game.
                table.put(key, now);
            }
        });
        if (!editedKeys.isEmpty() && image.holdsAsValue(Closure.class::isInstance)) {
            edited.add(image);
        }
        if (editedKeys.stream()
                .anyMatch(key ->
                        key instanceof LuaString name && LuaText.decode(name).startsWith("__"))) {
            editedMetatables.add(table);
        }
        Table metatable = table.metatable();
        Table later = source.metatable();
        if (metatable == null || later == null || !pair(metatable, later)) {
            table.setMetatable(later);
        }
    }

    /** Updates a function that the old code made while the game ran, such as a listener from {@code init}. */
    private void recodeIfOld(Closure function) {
        Proto proto = counterparts.of(function.proto());
        if (proto == null) {
            return;
        }
        Map<LuaString, Upvalue> visible = new HashMap<>(fresh.locals);
        visible.put(LuaText.of("_ENV"), new Upvalue(proto.state.globals()));
        for (int i = 0; i < function.upvalues().length; i++) {
            visible.put(function.proto().code.upvalues.get(i).name(), function.upvalues()[i]);
        }
        Upvalue[] upvalues = proto.code.upvalues.stream()
                .map(source -> visible.get(source.name()))
                .filter(Objects::nonNull)
                .toArray(Upvalue[]::new);
        // If it now uses a local of a call that has returned, it has to stay as it is.
        if (upvalues.length == proto.code.upvalues.size()) {
            Heap.recode(function, proto, upvalues);
        }
    }
}
