package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The fields and rows that the last few edits have taken out of tables. One that comes back gets its live value again. */
public final class RemovedParts {
    /** A level that each edit makes anew is not kept. */
    private static final int MOST_IN_A_RELOAD = 1000;

    private final UndoLog undo;
    private Map<LuaValue, List<Part>> byTable = new HashMap<>();
    private final ReloadCount reloads = new ReloadCount();
    private int added;

    /**
     * A field, or with no key a row.
     *
     * @param images the first contents of the objects in it
     */
    record Part(@Nullable LuaValue key, LuaValue defined, LuaValue live, Map<LuaValue, LuaValue> images, int reload) {}

    public RemovedParts(UndoLog undo) {
        this.undo = undo;
    }

    void beginReload() {
        Map<LuaValue, List<Part>> before = byTable;
        undo.add(() -> byTable = before);
        reloads.advance();
        added = 0;
        byTable = new HashMap<>();
        before.forEach((table, parts) -> parts.stream()
                .filter(part -> !reloads.isTooOld(part.reload()))
                .forEach(part -> byTable.computeIfAbsent(table, first -> new ArrayList<>())
                        .add(part)));
    }

    void add(LuaValue table, @Nullable LuaValue key, LuaValue defined, LuaValue live, Map<LuaValue, LuaValue> orphans) {
        Map<LuaValue, LuaValue> images = new HashMap<>();
        Deque<LuaValue> waiting = new ArrayDeque<>(List.of(defined));
        while (!waiting.isEmpty() && added < MOST_IN_A_RELOAD) {
            LuaValue object = waiting.remove();
            if (orphans.get(object) instanceof Table image && images.put(object, image) == null) {
                added++;
                Heap.forEachEntry(image, (field, value) -> waiting.add(value));
            }
        }
        if (++added < MOST_IN_A_RELOAD && (!images.isEmpty() || !Slots.isSame(defined, live))) {
            byTable.computeIfAbsent(table, first -> new ArrayList<>())
                    .add(new Part(key, defined, live, images, reloads.current()));
        }
    }

    /** The parts that earlier reloads have removed from a table. */
    List<Part> of(LuaValue table) {
        return byTable.getOrDefault(table, List.of()).stream()
                .filter(part -> part.reload() < reloads.current())
                .toList();
    }

    /** Gives the parts that a table has again their live values, and forgets them. */
    void putBack(LuaValue table, LuaValue image) {
        for (Part part : of(table)) {
            LuaValue key = part.key();
            if (key != null && Slots.isSame(Slots.get(image, key), part.defined())) {
                undo.set(table, key, part.live());
            }
            if (key == null
                    ? Slots.items(image).contains(part.defined())
                    : !Slots.get(image, key).isnil()) {
                requireNonNull(byTable.get(table)).remove(part);
            }
        }
    }
}
