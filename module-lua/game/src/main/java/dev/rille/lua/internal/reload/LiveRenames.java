package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.source.FieldRenames;
import dev.rille.lua.internal.reload.trace.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaValue;

/** Gives a renamed field its new name in the tables that the game has made while it ran. */
record LiveRenames(Program program) {
    /** Returns those of the renames that changed anything. */
    List<FieldRenames.Rename> apply(List<FieldRenames.Rename> renames) {
        Set<LuaValue> libraries = libraryTables();
        Set<LuaValue> defined =
                program.runs().flatMap(run -> run.made.keySet().stream()).collect(Collectors.toSet());
        Set<LuaValue> objects = Heap.reachable(program.roots(), Integer.MAX_VALUE);
        List<FieldRenames.Rename> applied = new ArrayList<>();
        for (FieldRenames.Rename rename : renames) {
            boolean changed = false;
            for (LuaValue object : objects) {
                if (object instanceof Table table
                        && !libraries.contains(table)
                        && !libraries.contains(table.metatable())) {
                    // A statement's own table has been merged. Where the old name lives on, it may be right there.
                    changed |= (rename.isComplete() || !defined.contains(table)) && renameKey(table, rename);
                }
                changed |= rename.isText() && !libraries.contains(object) && renameText(object, rename);
            }
            if (changed) {
                applied.add(rename);
            }
        }
        return applied;
    }

    /** The modules that are not the game's files, and what they keep to themselves, such as their metatables. */
    private Set<LuaValue> libraryTables() {
        Set<LuaValue> tables = new HashSet<>(List.of(program.modules));
        Heap.forEachEntry(program.modules, (name, module) -> {
            if (module instanceof Table table && table != program.lua.globals() && !program.files.containsKey(name)) {
                tables.add(table);
                Heap.forEachEntry(table, (key, value) -> addMetatables(value, tables));
            }
        });
        return tables;
    }

    private void addMetatables(LuaValue function, Set<LuaValue> tables) {
        if (function instanceof Closure closure) {
            Arrays.stream(closure.upvalues())
                    .map(Upvalue::get)
                    .filter(held -> held instanceof Table table
                            && held != program.lua.globals()
                            && table.slot(LuaValue.INDEX) != null)
                    .forEach(tables::add);
        }
    }

    private boolean renameKey(Table table, FieldRenames.Rename rename) {
        LuaValue value = table.rawget(rename.from());
        boolean isMeant =
                table == program.lua.globals() ? rename.isGlobal() && !(value instanceof Builtin) : rename.isField();
        if (!isMeant || value.isnil() || table.slot(rename.to()) != null) {
            return false;
        }
        program.undo.set(table, rename.to(), value);
        if (rename.isComplete()) {
            table.put(rename.from(), LuaValue.NIL);
        }
        return true;
    }

    private boolean renameText(LuaValue object, FieldRenames.Rename rename) {
        List<LuaValue> keys = object instanceof Table || object instanceof Upvalue ? Slots.keys(object) : List.of();
        List<LuaValue> holding = keys.stream()
                .filter(key -> Slots.isSame(Slots.get(object, key), rename.from()))
                .toList();
        holding.forEach(key -> program.undo.set(object, key, rename.to()));
        return !holding.isEmpty();
    }
}
