package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.Tracer;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.merge.Comeback;
import dev.rille.lua.internal.reload.merge.Merge;
import dev.rille.lua.internal.reload.merge.Statements;
import dev.rille.lua.internal.reload.source.FieldRenames;
import dev.rille.lua.internal.reload.source.StatementNode;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.HostCalls;
import dev.rille.lua.internal.reload.trace.Slots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** One walk through all top-level statements, in the order of a start. It runs again only those that have to. */
final class Revision implements Statements {
    final Merge merge;

    private final Program program;
    private final Map<LoadedFile, FileEdit> edits;
    private final Predicate<Effects> isOutdated;
    private final Set<LuaValue> removedVariables;
    private final FieldRenames renames;
    private final Consumer<String> ranAgain;
    private final Set<LoadedFile> visited = new HashSet<>();
    private final Set<Effects> passed = new HashSet<>();
    private final Set<Effects> offered = new HashSet<>();
    private final List<Effects> formerRuns = new ArrayList<>();
    private final List<Effects> runsSoFar = new ArrayList<>();
    private @Nullable Map<LuaValue, List<Effects>> writers;

    /**
     * Prepares the walk.
     *
     * @param edits one for each loaded file
     * @param isOutdated tells the runs that called a changed function, or read a changed file
     * @param removedVariables the boxes of the top-level locals that are gone
     * @param ranAgain hears the names of the statements that run again though they were not edited
     */
    Revision(
            Program program,
            Map<LoadedFile, FileEdit> edits,
            Predicate<Effects> isOutdated,
            Set<LuaValue> removedVariables,
            FieldRenames renames,
            Consumer<String> ranAgain) {
        this.renames = renames;
        this.program = program;
        this.edits = edits;
        this.isOutdated = isOutdated;
        this.removedVariables = removedVariables;
        this.ranAgain = ranAgain;
        merge = new Merge(program.undo, this, program.removedParts, program.outside::rewire);
        program.removedStatements.beginReload();
        edits.values().forEach(this::offerWhatGoes);
    }

    /** A statement elsewhere may take over from one that goes, also if the walk comes to it first. */
    private void offerWhatGoes(FileEdit edit) {
        LuaValue name = edit.file().name();
        boolean isDropped = edits.values().stream()
                        .anyMatch(other -> other != edit && other.old().mentions(name))
                && !program.mentions(name)
                && !edit.file().isRequiredByTheGame;
        for (FileEdit.Step step : edit.steps()) {
            Effects last = step.last();
            if (last != null && step.isRemoved()) {
                offer(edit, step, last);
                program.hostCalls.offer(last);
            } else if (last != null && isDropped) {
                offer(edit, step, last);
            } else if (last != null
                    && step.isEdited()
                    && edit.file().outline.statements.get(step.index()).declaresNewLocal()) {
                program.removedStatements.add(edit, step, false, this);
            } else if (last != null
                    && step.isEdited()
                    && edit.file().outline.statements.get(step.index()).callsRequire()) {
                program.removedStatements.add(edit, step, true, this);
            }
        }
    }

    private void offer(FileEdit edit, FileEdit.Step step, Effects last) {
        if (offered.add(last)) {
            program.removedStatements.add(edit, step, false, this);
            merge.offer(last);
        }
    }

    /** Brings a module up to date before a statement uses it. Nil names the entry script. */
    void visit(LuaValue name) {
        LoadedFile file = program.files.get(name);
        if (file != null) {
            visit(file);
        }
    }

    void visit(LoadedFile file) {
        if (!visited.add(file)) {
            return;
        }
        FileEdit edit = edits.containsKey(file) ? edits.get(file) : FileEdit.unchanged(file);
        LuaValue resultBefore = file.result.get();
        List<@Nullable Effects> effects = new ArrayList<>(Collections.nCopies(file.outline.statements.size(), null));
        file.effects = effects;
        boolean returned = false;
        int forcedUpTo = -1;
        for (int i = 0; i < edit.steps().size(); i++) {
            FileEdit.Step step = edit.steps().get(i);
            Effects last = step.last();
            if (step.isRemoved() || returned) {
                remove(edit, step);
                continue;
            }
            if (last != null && !step.isEdited()) {
                last.required.forEach(this::visit);
            }
            int endOfGroup = edit.endOfGroup(i);
            if (edit.steps().subList(i, endOfGroup + 1).stream().anyMatch(this::mustRun)) {
                forcedUpTo = Math.max(forcedUpTo, endOfGroup);
            }
            Upvalue environment = file.outline.function.upvalues()[0];
            Effects now = i <= forcedUpTo && canRun(file, step)
                    ? run(edit, step)
                    : pass(requireNonNull(last), step.isMoved());
            // A file's first setfenv(1, ...) gives it a new box, which no later statement has read yet.
            if (file.outline.function.upvalues()[0] != environment) {
                forcedUpTo = edit.steps().size();
            }
            effects.set(step.index(), now);
            runsSoFar.add(now);
            returned = now.returned;
        }
        LuaValue result = file.result.get();
        if (!file.name().isnil() && !Slots.isSame(resultBefore, result) && edits.containsKey(file)) {
            LuaValue before = program.modules.rawget(file.name());
            if (!before.isnil()) {
                merge.changes.define(program.modules, file.name(), before, result.isnil() ? LuaValue.TRUE : result);
            }
        }
    }

    /** Takes back all that a file did, except for what the remaining files define in the same way. */
    void unload(LoadedFile file) {
        FileEdit edit = visited.add(file) && edits.containsKey(file) ? edits.get(file) : FileEdit.unchanged(file);
        for (int i = edit.steps().size() - 1; i >= 0; i--) {
            runsSoFar.remove(edit.steps().get(i).last());
            remove(edit, edit.steps().get(i));
        }
        program.runs().forEach(merge.changes::keepSameDefinitions);
    }

    private boolean mustRun(FileEdit.Step step) {
        Effects last = step.last();
        return step.isEdited()
                || last == null
                || isOutdated.test(last)
                || merge.changes.affect(last)
                || program.hostCalls.lostItsDrawing(last);
    }

    /** Resuming a coroutine once more would not repeat its first step, but take its next. */
    private boolean canRun(LoadedFile file, FileEdit.Step step) {
        Effects last = step.last();
        if (last == null || step.isEdited() || last.resumed.isEmpty() || merge.changes.replace(last.resumed, last)) {
            return true;
        }
        program.outside.warn(file.path + ":" + file.outline.statements.get(step.index()).line
                + " has already resumed a coroutine, which would now do something else");
        return false;
    }

    /** Finds the statement that a new local was taken out of, as when {@code return {}} becomes {@code local t = {} return t}. */
    private @Nullable Comeback takenOutOf(FileEdit edit, StatementNode statement) {
        for (FileEdit.Step other : statement.declaresNewLocal() ? edit.steps() : List.<FileEdit.Step>of()) {
            Effects run = other.last();
            if (run != null
                    && other.was() != null
                    && other.isEdited()
                    && !passed.contains(run)
                    && !other.isRemoved()
                    && other.was()
                            .hasGivenTableTo(
                                    statement, edit.file().outline.statements.get(other.index()))) {
                return Comeback.anyOf(run.made);
            }
        }
        return null;
    }

    private Effects run(FileEdit edit, FileEdit.Step step) {
        LoadedFile file = edit.file();
        Effects last = step.last();
        StatementNode statement = file.outline.statements.get(step.index());
        if (last != null) {
            passed.add(last);
            program.release(last.owner);
            if (!step.isEdited()) {
                ranAgain.accept(
                        statement.name.isEmpty() || statement.name.equals("return")
                                ? file.path + ":" + statement.line
                                : statement.name);
            }
        }
        if (last != null && step.isEdited()) {
            forgetMissingGlobals(last);
        }
        HostCalls.Run host = program.hostCalls.begin(last);
        Comeback comeback = last == null || (step.isEdited() && statement.declaresNewLocal())
                ? program.removedStatements.take(file, statement)
                : null;
        comeback = comeback == null && last == null ? takenOutOf(edit, statement) : comeback;
        Effects now = merge.rerun(last, comeback, host, drafts -> program.run(file, statement, drafts, host));
        if (step.isMoved()) {
            merge.move(now);
        }
        return now;
    }

    /** An edited {@code if player then player.speed = 5 end} is meant for the globals that the game has set since. */
    private void forgetMissingGlobals(Effects last) {
        Access globals = last.accesses.get(program.lua.globals());
        if (globals != null) {
            Map<LuaValue, LuaValue> reads = new LinkedHashMap<>(globals.reads);
            program.undo.add(() -> globals.reads.putAll(reads));
            globals.reads
                    .entrySet()
                    .removeIf(read -> read.getKey() instanceof LuaString
                            && read.getValue().isnil());
        }
    }

    private Effects pass(Effects last, boolean isMoved) {
        passed.add(last);
        merge.changes.pass(last);
        if (isMoved) {
            merge.move(last);
        }
        return last;
    }

    private void remove(FileEdit edit, FileEdit.Step step) {
        Effects last = step.last();
        if (last != null) {
            passed.add(last);
            offer(edit, step, last);
            if (!step.isRemoved()) {
                program.hostCalls.offer(last);
            }
            program.release(last.owner);
            merge.remove(last);
        }
    }

    @Override
    public List<Effects> laterWritersOf(LuaValue object) {
        return formerWritersOf(object).stream()
                .filter(run -> !passed.contains(run))
                .toList();
    }

    @Override
    public List<Effects> formerWritersOf(LuaValue object) {
        if (writers == null) {
            Map<LuaValue, List<Effects>> index = new HashMap<>();
            formerRuns()
                    .forEach(run -> run.accesses.forEach((changed, access) -> {
                        if (access.changesAnything()) {
                            index.computeIfAbsent(changed, first -> new ArrayList<>())
                                    .add(run);
                        }
                    }));
            writers = index;
        }
        return writers.getOrDefault(object, List.of());
    }

    @Override
    public List<Effects> formerRuns() {
        if (formerRuns.isEmpty()) {
            Set<LoadedFile> listed = new HashSet<>();
            edits.keySet().forEach(file -> listFormerRuns(file, listed));
        }
        return formerRuns;
    }

    private void listFormerRuns(@Nullable LoadedFile file, Set<LoadedFile> listed) {
        FileEdit edit = edits.get(file);
        if (edit == null || !listed.add(edit.file())) {
            return;
        }
        for (FileEdit.Step step : edit.steps()) {
            Effects last = step.last();
            if (last != null) {
                last.required.forEach(name -> listFormerRuns(program.files.get(name), listed));
                formerRuns.add(last);
            }
        }
    }

    @Override
    public List<Effects> runsSoFar() {
        return runsSoFar;
    }

    @Override
    public boolean areUnrelated(LuaValue oldKey, LuaValue newKey) {
        return !renames.isPossible(oldKey, newKey);
    }

    @Override
    public boolean isGlobals(LuaValue object) {
        return object == program.lua.globals();
    }

    @Override
    public boolean isLockedByTheGame(LuaValue object) {
        return isGlobals(object)
                && program.lua.globals().metatable() != null
                && Stream.concat(program.runs(), formerRuns().stream())
                        .noneMatch(run -> run.writeOf(object, Tracer.METATABLE) != null);
    }

    @Override
    public boolean isGone(LuaValue name) {
        if (!(name instanceof Upvalue)) {
            return name instanceof LuaString && !program.mentions(name);
        }
        return removedVariables.contains(name);
    }
}
