package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Tracer;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.Stage;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/**
 * Lets a statement run again without touching the game. Each object that it looks at is given a draft for contents: what
 * the statement found there last time, with this reload's changes. The live contents come back when it ends.
 */
final class Drafts implements Stage, AutoCloseable {
    private final UndoLog undo;
    private final Changes changes;
    private final Statements statements;
    private final @Nullable Effects last;
    /** Holds each drafted object's live contents. */
    private final Map<LuaValue, LuaValue> live = new LinkedHashMap<>();

    Drafts(UndoLog undo, Changes changes, Statements statements, @Nullable Effects last) {
        this.undo = undo;
        this.changes = changes;
        this.statements = statements;
        this.last = last;
    }

    @Override
    public void open(LuaValue object) {
        undo.beforeWrite(object);
        Access seen = last == null ? null : last.accesses.get(object);
        LuaValue draft = seen == null || seen.image == null ? fromLive(object, seen) : fromImage(object, seen.image);
        if (seen != null) {
            seen.writes.forEach((key, write) -> Slots.set(draft, key, write.before));
            seen.reads.keySet().stream()
                    .filter(key -> seen.image == null || !(key instanceof LuaInteger))
                    .forEach(key -> Slots.set(draft, key, changes.updated(object, key, seen)));
        }
        changes.applyDefinitions(object, draft);
        if (statements.isLockedByTheGame(object)) {
            Slots.set(draft, Tracer.METATABLE, LuaValue.NIL);
        }
        Slots.swap(object, draft);
        live.put(object, draft);
    }

    private LuaValue fromImage(LuaValue object, LuaValue image) {
        LuaValue draft = Slots.copy(image);
        if (draft instanceof Table table) {
            Slots.setItems(table, changes.updated(object, Slots.items(table)));
        }
        return draft;
    }

    /** Later statements have not happened yet. Their counts and list items stay, so that a new one gets a free number. */
    private LuaValue fromLive(LuaValue object, @Nullable Access seen) {
        LuaValue draft = Slots.copy(object);
        List<Effects> later = statements.laterWritersOf(object);
        for (int i = later.size() - 1; i >= 0; i--) {
            boolean keepsIds = later.get(i).tookIds;
            requireNonNull(later.get(i).accesses.get(object)).writes.forEach((key, write) -> {
                if (!write.isCount && !write.isSharedContainer && !(keepsIds && key instanceof LuaInteger)) {
                    Slots.set(draft, key, write.before);
                }
            });
        }
        if (seen != null && !seen.appended.isEmpty()) {
            List<LuaValue> items = Slots.items(draft);
            items.addAll(Collections.nCopies(Math.max(0, seen.length - items.size()), LuaValue.FALSE));
            Slots.setItems((Table) draft, items.subList(0, seen.length));
        }
        return draft;
    }

    @Override
    public void beforeWrite(LuaValue object) {}

    @Override
    public void beforeUnrecorded() {
        undo.beforeUnrecorded();
    }

    /** The other code takes the drafts for the live objects, so what it changes in them is passed on. */
    @Override
    public <T> T around(Supplier<T> otherCode) {
        Map<LuaValue, LuaValue> before = new HashMap<>();
        live.keySet().forEach(object -> before.put(object, Slots.copy(object)));
        try {
            return otherCode.get();
        } finally {
            before.forEach((object, copy) -> Slots.differences(copy, object)
                    .forEach(key -> Slots.set(requireNonNull(live.get(object)), key, Slots.get(object, key))));
        }
    }

    @Override
    public void close() {
        live.forEach(Slots::swap);
        live.clear();
    }
}
