package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.trace.HostCalls;
import dev.rille.lua.internal.reload.trace.Slots;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.luaj.vm2.LuaValue;

/** The few steps of a reload that have to look through the game's objects. */
record HeapSearch(Program program) {
    /** How many objects are looked through for what an edit has left behind. Past that, it is found when it is called. */
    private static final int SEARCH_LIMIT = 30_000;

    /** A handle is a number that nothing else has, so wherever the game has put the old one, the new one belongs. */
    void followHandles(Map<Long, Long> replaced) {
        UnaryOperator<LuaValue> successor = HostCalls.replacing(replaced);
        for (LuaValue object : Heap.reachable(program.roots(), Integer.MAX_VALUE)) {
            if ((object instanceof Table || object instanceof Upvalue)
                    && Slots.keys(object).stream()
                            .flatMap(key -> Stream.of(key, Slots.get(object, key)))
                            .anyMatch(value -> successor.apply(value) != value)) {
                program.undo.beforeWrite(object);
                Heap.rewire(object, successor);
            }
        }
    }

    /** A closure that is not yet up to date may hold what its latest code does not use, so those go first. */
    Set<LuaValue> liveObjects() {
        for (LuaValue object : Heap.reachable(program.roots(), SEARCH_LIMIT)) {
            if (object instanceof Closure function) {
                program.functions.update(function);
            }
        }
        return Heap.reachable(program.roots(), SEARCH_LIMIT);
    }

    void warnOfStrandedFunctions() {
        for (LuaValue object : liveObjects()) {
            if (object instanceof Closure function && !program.functions.update(function)) {
                program.functions.warnOf(function);
            }
        }
    }
}
