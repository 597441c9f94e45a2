package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The tables, functions and upvalues of a state at one moment, so that a failed reload can be undone. */
final class Snapshot {
    private final Set<LuaValue> objects;
    private final List<Runnable> undo = new ArrayList<>();
    private final Set<LuaValue> prototypes = Collections.newSetFromMap(new IdentityHashMap<>());

    public Snapshot(Collection<? extends LuaValue> roots) {
        objects = Heap.reachable(roots);
        for (LuaValue object : objects) {
            if (object instanceof Table table) {
                undo.add(new TableImage(table)::restore);
                notePrototypes(table.metatable());
            } else if (object instanceof Upvalue box) {
                LuaValue value = Values.read(box.slot());
                undo.add(() -> box.set(value));
            } else if (object instanceof Closure function) {
                Proto proto = function.proto();
                Upvalue[] upvalues = function.upvalues().clone();
                undo.add(() -> Heap.recode(function, proto, upvalues));
            }
        }
    }

    private void notePrototypes(@Nullable Table metatable) {
        if (metatable != null && prototypes.add(metatable) && metatable.indexHandler() instanceof Table methods) {
            prototypes.add(methods);
        }
    }

    int size() {
        return objects.size();
    }

    boolean contains(LuaValue object) {
        return objects.contains(object);
    }

    /** Tells whether other tables get their behaviour from this one, or from a table that it holds. */
    boolean isClass(Table table) {
        return prototypes.contains(table)
                || table.entries().stream().anyMatch(entry -> prototypes.contains(entry.arg(2)));
    }

    public void restore() {
        undo.forEach(Runnable::run);
    }
}
