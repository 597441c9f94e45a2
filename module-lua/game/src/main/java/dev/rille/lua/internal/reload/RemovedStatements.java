package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.merge.Comeback;
import dev.rille.lua.internal.reload.merge.ReloadCount;
import dev.rille.lua.internal.reload.merge.Statements;
import dev.rille.lua.internal.reload.source.Outline;
import dev.rille.lua.internal.reload.source.StatementNode;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** What the last few edits have removed from the top levels. A statement that comes back gets its objects and values again. */
final class RemovedStatements {
    private final UndoLog undo;
    private List<Removed> waiting = List.of();
    private final ReloadCount reloads = new ReloadCount();

    /**
     * One statement.
     *
     * @param values by the name of a local, or by a list of a table and a key
     * @param isOnlyMoving it is still there, but now requires a module, to which its old text may have gone
     */
    private record Removed(
            String path,
            Outline file,
            StatementNode statement,
            Effects run,
            Map<Object, Comeback.Values> values,
            int reload,
            boolean isOnlyMoving) {}

    RemovedStatements(UndoLog undo) {
        this.undo = undo;
    }

    void beginReload() {
        List<Removed> before = waiting;
        undo.add(() -> waiting = before);
        reloads.advance();
        waiting = new ArrayList<>(before);
        waiting.removeIf(each -> reloads.isTooOld(each.reload()));
    }

    /** Call it before the run is taken back. One that has registered anything has to begin anew, and is left out. */
    void add(FileEdit edit, FileEdit.Step step, boolean isOnlyMoving, Statements others) {
        Effects run = step.last();
        StatementNode statement = step.was();
        if (run == null || statement == null || run.hasRegistered()) {
            return;
        }
        Map<Object, Comeback.Values> values = new HashMap<>();
        run.accesses.forEach((object, access) -> access.writes.forEach((key, write) -> {
            LuaValue live = Slots.get(object, key);
            boolean isTheGames = !Slots.isSame(live, write.after)
                    && others.formerWritersOf(object).stream()
                            .noneMatch(other -> other != run && other.writeOf(object, key) != null);
            if (!write.isCount && (isTheGames || run.made.get(write.after) instanceof Table)) {
                values.put(
                        slot(statement, object, key),
                        new Comeback.Values(write.after, isTheGames ? live : write.after));
            }
        }));
        if (!values.isEmpty()) {
            waiting.add(
                    new Removed(edit.file().path, edit.old(), statement, run, values, reloads.current(), isOnlyMoving));
        }
    }

    private static Object slot(StatementNode statement, LuaValue object, LuaValue key) {
        String local = object instanceof Upvalue ? statement.nameOf(object) : null;
        return local != null ? local : List.of(object, key);
    }

    /** Returns what a new statement left when it was removed, if it is such a one. */
    @Nullable
    Comeback take(LoadedFile file, StatementNode statement) {
        for (int i = waiting.size() - 1; i >= 0; i--) {
            Removed each = waiting.get(i);
            if (statement.hasSameTextAs(each.statement())
                    && (each.path().equals(file.path)
                            // Within one edit of one file, the diff has already decided.
                            ? each.reload() < reloads.current()
                            : file.outline.mayHaveTaken(statement, each.file()))) {
                waiting.remove(i);
                return new Comeback(
                        each.run().made, (object, key) -> each.values().get(slot(statement, object, key)));
            }
        }
        return null;
    }

    /** Forgets those whose tables other statements have taken over. */
    void endReload(Predicate<LuaValue> isOrphan) {
        waiting.removeIf(each -> each.reload() == reloads.current()
                && (each.isOnlyMoving()
                        || each.run().made.keySet().stream()
                                .anyMatch(made -> made instanceof Table && !isOrphan.test(made))));
    }
}
