package dev.rille.lua.internal.reload.trace;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Environments;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.luaj.vm2.LuaValue;

/** Takes a failed reload back. It copies an object just before its first change, so its cost is that of the changes. */
public final class UndoLog implements Stage {
    private final Supplier<List<LuaValue>> roots;
    private final Consumer<Runnable> untimed;
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private Set<LuaValue> saved = new HashSet<>();
    private boolean open;
    private boolean savedAll;

    /** {@code untimed} runs work that must not count towards the script's time limit. */
    public UndoLog(Supplier<List<LuaValue>> roots, Consumer<Runnable> untimed) {
        this.roots = roots;
        this.untimed = untimed;
    }

    public void begin() {
        open = true;
    }

    public void add(Runnable step) {
        if (open) {
            undo.push(step);
        }
    }

    @Override
    public void beforeWrite(LuaValue object) {
        if (open && !savedAll && saved.add(object)) {
            LuaValue copy = Slots.copy(object);
            undo.push(() -> Slots.swap(object, copy));
        }
    }

    @Override
    public void beforeUnrecorded() {
        if (open && !savedAll) {
            untimed.accept(() -> Heap.reachable(roots.get(), Integer.MAX_VALUE).stream()
                    .filter(object -> object instanceof Table || object instanceof Upvalue)
                    .forEach(this::beforeWrite));
            savedAll = true;
        }
    }

    public void set(LuaValue object, LuaValue key, LuaValue value) {
        beforeWrite(object);
        Slots.set(object, key, value);
    }

    public void setItems(Table table, List<LuaValue> items) {
        beforeWrite(table);
        Slots.setItems(table, items);
    }

    public void recode(Closure function, Proto code, Upvalue[] upvalues) {
        Proto oldCode = function.proto();
        Upvalue[] oldUpvalues = function.upvalues();
        add(() -> function.recode(oldCode, oldUpvalues));
        function.recode(code, Environments.keep(function, code, upvalues));
    }

    public void rollback() {
        undo.forEach(Runnable::run);
        commit();
    }

    public void commit() {
        undo.clear();
        saved = new HashSet<>();
        open = false;
        savedAll = false;
    }
}
