package dev.rille.lua.internal.reload.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Tracer;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.Stage;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.ArrayList;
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
    /** Holds what each draft that has been written to began as. */
    private final Map<LuaValue, LuaValue> unwritten = new HashMap<>();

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
        changes.patched.fillDraft(object, draft);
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
    public void beforeWrite(LuaValue object) {
        unwritten.computeIfAbsent(object, Slots::copy);
    }

    @Override
    public void beforeUnrecorded() {
        undo.beforeUnrecorded();
    }

    /** The other code sees the live objects, with this statement's writes so far. The drafts then get its changes. */
    @Override
    public <T> T around(Supplier<T> otherCode) {
        live.forEach(Slots::swap);
        List<Runnable> afterwards = new ArrayList<>();
        live.forEach((object, draft) -> {
            LuaValue untouched = Slots.copy(object);
            LuaValue start = unwritten.get(object);
            List<LuaValue> lent = start == null ? List.of() : Slots.differences(start, draft);
            lent.forEach(key -> Slots.set(object, key, Slots.get(draft, key)));
            afterwards.add(() -> {
                lent.stream()
                        .filter(key -> Slots.isSame(Slots.get(object, key), Slots.get(draft, key)))
                        .forEach(key -> Slots.set(object, key, Slots.get(untouched, key)));
                for (LuaValue key : Slots.differences(untouched, object)) {
                    Slots.set(draft, key, Slots.get(object, key));
                    Slots.set(requireNonNullElse(start, draft), key, Slots.get(object, key));
                }
            });
        });
        try {
            return otherCode.get();
        } finally {
            afterwards.forEach(Runnable::run);
            live.forEach(Slots::swap);
        }
    }

    @Override
    public void close() {
        live.forEach(Slots::swap);
        live.clear();
    }
}
