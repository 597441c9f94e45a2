package dev.rille.lua.internal.reload.merge;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.Tracer;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Finds the tables that the game has put in the place of a statement's, as with {@code enemies = alive}. */
final class Successors {
    private final Map<LuaValue, Table> found = new LinkedHashMap<>();
    private final Statements statements;

    /** Looks wherever these runs found a table, or put one of their own. */
    Successors(Statements statements, List<Effects> runs) {
        this.statements = statements;
        for (Effects run : runs) {
            Deque<LuaValue> waiting = new ArrayDeque<>();
            run.accesses.forEach((object, access) -> {
                access.reads.forEach((key, value) -> {
                    if (!(key instanceof LuaInteger) && !access.writes.containsKey(key)) {
                        compare(object, key, value);
                    }
                });
                access.writes.forEach((key, write) -> {
                    if (run.made.containsKey(write.after)) {
                        compare(object, key, write.after);
                        waiting.add(write.after);
                    }
                });
            });
            lookInside(run, waiting);
        }
    }

    private void lookInside(Effects run, Deque<LuaValue> waiting) {
        Set<LuaValue> seen = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            LuaValue object = waiting.remove();
            if (run.made.get(object) instanceof Table image) {
                boolean byPosition = hasRowsOfItsOwn(object, image);
                Heap.forEachEntry(image, (key, value) -> {
                    if (run.made.containsKey(value) && seen.add(value)) {
                        waiting.add(value);
                        if (byPosition || !(key instanceof LuaInteger)) {
                            compare(object, key, value);
                        }
                    }
                });
            }
        }
    }

    /** True if the game has built the list anew, and false if it has only sorted or filtered the rows. */
    private boolean hasRowsOfItsOwn(LuaValue list, Table image) {
        Table successor = found.get(list);
        return successor != null
                && successor.rawlen() == image.rawlen()
                && Collections.disjoint(Slots.items(successor), Set.copyOf(Slots.items(image)));
    }

    private void compare(LuaValue holder, LuaValue key, LuaValue defined) {
        LuaValue liveHolder = found.containsKey(holder) ? found.get(holder) : holder;
        if (key != Tracer.METATABLE
                && defined instanceof Table table
                && Slots.get(liveHolder, key) instanceof Table live
                && live != table
                && live.metatable() == table.metatable()
                && hasMostFieldsOf(live, table)) {
            found.put(table, live);
        }
    }

    private static boolean hasMostFieldsOf(Table live, Table defined) {
        List<LuaValue> fields =
                Slots.keys(defined).stream().filter(LuaString.class::isInstance).toList();
        return 2 * fields.stream().filter(field -> live.slot(field) != null).count() >= fields.size();
    }

    /** Returns null if the table is still in its place, or if it has only changed places with the globals or another statement's table. */
    @Nullable
    Table of(LuaValue defined) {
        Table live = found.get(defined);
        return live == null
                        || statements.isGlobals(live)
                        || statements.isGlobals(defined)
                        || Stream.concat(statements.formerRuns().stream(), statements.runsSoFar().stream())
                                .anyMatch(run -> run.made.containsKey(live))
                ? null
                : live;
    }
}
