package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.merge.Changes;
import dev.rille.lua.internal.reload.source.FieldRenames;
import dev.rille.lua.internal.reload.source.Outline;
import dev.rille.lua.internal.reload.source.SourceDiff;
import dev.rille.lua.internal.reload.source.VariableNode;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.HostCalls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** One reload, from the edited files to what it tells the user. Making one parses the files, and changes nothing. */
public final class Reload {
    private final Program program;
    private final HeapSearch search;
    private final Set<String> paths;
    private final Map<LoadedFile, Edited> edited = new LinkedHashMap<>();
    private final Set<Object> changedFunctions = new HashSet<>();
    private final Set<Effects> undone = new HashSet<>();
    private final Set<LuaValue> removedVariables = new HashSet<>();
    private final List<VariableNode> formerGlobals = new ArrayList<>();
    private final List<String> summaries = new ArrayList<>();
    private final Set<String> ranAgain = new LinkedHashSet<>();
    private final Set<String> renamed = new LinkedHashSet<>();
    private final Map<Long, Long> handedOver = new HashMap<>();
    private @Nullable Revision revision;
    private @Nullable Changes changes;
    private boolean mayStrandFunctions;
    private boolean changedCode;

    private record Edited(MovedFiles.Place place, Outline outline) {}

    /** Throws the syntax error of any of the files. */
    Reload(Program program, Set<String> paths) {
        this.program = program;
        this.paths = paths;
        search = new HeapSearch(program);
        List<LoadedFile> missing = new ArrayList<>();
        Set<LuaValue> newWords = new HashSet<>();
        for (LoadedFile file : program.files.values()) {
            if (!program.scripts.exists(file.path)) {
                missing.add(file);
            } else if (paths.contains(file.path)) {
                parse(file, new MovedFiles.Place(file.name(), file.path)).words().stream()
                        .filter(word -> !file.outline.mentions(word))
                        .forEach(newWords::add);
            }
        }
        MovedFiles moves = new MovedFiles(program, newWords);
        missing.forEach(file -> moves.find(file).ifPresent(place -> parse(file, place)));
    }

    private Outline parse(LoadedFile file, MovedFiles.Place place) {
        Outline outline = program.parse(place.path(), program.scripts.read(place.path()), file.globalTargets);
        edited.put(file, new Edited(place, outline));
        return outline;
    }

    /** Has a statement run again because {@code unload} has destroyed what it made. */
    void redo(Effects run) {
        undone.add(run);
    }

    /** The walk that is under way, to which a {@code require} must turn. */
    @Nullable
    Revision revision() {
        return revision;
    }

    /** Brings the running game up to date with the files. */
    void apply() {
        Map<LoadedFile, FileEdit> edits = new LinkedHashMap<>();
        for (LoadedFile file : List.copyOf(program.files.values())) {
            program.undo.add(file.saveState());
            edits.put(file, edited.containsKey(file) ? install(file, edited.get(file)) : FileEdit.unchanged(file));
        }
        revise(edits);
        formerGlobals.forEach(this::takeOverGlobal);
        program.functions.findMoved(program.files.values().stream()
                .filter(file -> !edits.containsKey(file))
                .map(file -> file.outline));
        program.files.values().stream()
                .filter(file -> paths.contains(file.path) && !program.scripts.exists(file.path))
                .forEach(file ->
                        program.outside.warn(file.path + " is gone, but the game still needs it, so its code stays"));
        releaseUnused();
        if (mayStrandFunctions) {
            search.warnOfStrandedFunctions();
        }
    }

    private FileEdit install(LoadedFile file, Edited edit) {
        Outline old = file.outline;
        Outline outline = edit.outline();
        SourceDiff diff = new SourceDiff(old, outline);
        outline.function.upvalues()[0] = old.function.upvalues()[0];
        mayStrandFunctions |= program.functions.apply(old, outline, diff);
        outline.allFunctions().stream().filter(diff::isChanged).forEach(function -> changedFunctions.add(function.id));
        old.variables.forEach(variable -> removedVariables.add(variable.id.box));
        outline.variables.forEach(variable -> removedVariables.remove(variable.id.box));
        outline.variables.stream()
                .filter(variable -> variable.isNew && old.mentions(LuaText.of(variable.name)))
                .forEach(formerGlobals::add);
        String summary = diff.summary();
        FileEdit steps = FileEdit.of(file, outline, diff);
        file.outline = outline;
        if (!edit.place().path().equals(file.path)) {
            summary = "moved from " + file.path + (summary.isEmpty() ? "" : "; " + summary);
            move(file, edit.place());
        }
        changedCode |= !summary.isEmpty();
        summaries.add(file.path + " (" + (summary.isEmpty() ? "no change to the code" : summary) + ")");
        return steps;
    }

    /** Declaring a global as a local keeps the value that a function has given it. */
    private void takeOverGlobal(VariableNode variable) {
        Upvalue box = requireNonNull(variable.id.box);
        if (box.get().isnil()) {
            box.set(program.lua.globals().rawget(variable.name));
        }
    }

    private void move(LoadedFile file, MovedFiles.Place place) {
        LuaValue oldName = file.name();
        file.path = place.path();
        file.args = LuaValue.varargsOf(place.name(), LuaText.of(place.path()));
        program.undo.set(program.modules, place.name(), program.modules.rawget(oldName));
        program.files = program.files.values().stream()
                .collect(Collectors.toMap(LoadedFile::name, each -> each, (a, b) -> b, LinkedHashMap::new));
    }

    private boolean isOutdated(Effects run) {
        return undone.contains(run)
                || !Collections.disjoint(run.called, changedFunctions)
                || !Collections.disjoint(run.files, paths);
    }

    private void revise(Map<LoadedFile, FileEdit> edits) {
        FieldRenames renames = new FieldRenames(
                edited.keySet().stream()
                        .map(file -> requireNonNull(edits.get(file)).old())
                        .toList(),
                edited.keySet().stream().map(file -> file.outline).toList(),
                word -> edits.keySet().stream()
                        .anyMatch(file -> !edited.containsKey(file) && file.outline.mentions(word)));
        Revision walk = new Revision(program, edits, this::isOutdated, removedVariables, renames, ranAgain::add);
        revision = walk;
        try {
            walk.visit(LuaValue.NIL);
            unloadUnneeded(walk);
            List.copyOf(program.files.values()).forEach(walk::visit);
            unloadUnneeded(walk);
        } finally {
            revision = null;
        }
        changes = walk.merge.changes;
        walk.merge.finish(search::liveObjects);
        program.removedStatements.endReload(walk.merge::isOrphan);
        followRenames(renames.certain(), walk.merge.renamedFields());
        if (walk.merge.changes.missedReplacedTable()) {
            program.outside.warn("the game has put another table in the place of one that you edited");
        }
        if (walk.merge.hasReusedIds()) {
            program.outside.warn("an edited statement takes more ids than before, and the game has used those since");
        }
    }

    private void followRenames(List<FieldRenames.Rename> renames, Map<LuaValue, LuaValue> atTheTopLevel) {
        atTheTopLevel.forEach(this::noteRename);
        if (!renames.isEmpty()) {
            program.outside.untimed(
                    () -> new LiveRenames(program).apply(renames).forEach(each -> noteRename(each.from(), each.to())));
        }
    }

    private void noteRename(LuaValue from, LuaValue to) {
        renamed.add(LuaText.decode(from.checkstring()) + " to " + LuaText.decode(to.checkstring()));
    }

    private List<LoadedFile> unneededFiles() {
        Set<LuaValue> required =
                program.runs().flatMap(run -> run.required.stream()).collect(Collectors.toSet());
        return program.files.values().stream()
                .filter(file -> !file.name().isnil() && !required.contains(file.name()))
                .filter(file -> !file.isRequiredByTheGame || !program.scripts.exists(file.path))
                .filter(file -> program.files.values().stream()
                        .noneMatch(other -> other != file && other.outline.mentions(file.name())))
                .toList();
    }

    private void unloadUnneeded(Revision walk) {
        for (List<LoadedFile> unneeded = unneededFiles(); !unneeded.isEmpty(); unneeded = unneededFiles()) {
            for (LoadedFile file : unneeded) {
                program.files.remove(file.name());
                program.undo.set(program.modules, file.name(), LuaValue.NIL);
                file.outline.variables.forEach(variable -> removedVariables.add(variable.id.box));
                summaries.add(file.path + " (no longer required)");
                walk.unload(file);
            }
        }
    }

    private void releaseUnused() {
        Map<Long, Long> replaced = Map.copyOf(program.hostCalls.replacedHandles());
        replaced.forEach((old, fresh) -> {
            if (program.outside.handOver(old, fresh)) {
                handedOver.put(old, fresh);
            }
        });
        Set<String> dropped =
                program.tracking.run(program.tracking.forHook(), () -> program.hostCalls.releaseUnused(program::runs));
        if (!dropped.isEmpty()) {
            program.outside.warn(
                    SourceDiff.list("the top level no longer calls ", dropped) + ", but what that did stays");
        }
        if (!replaced.isEmpty()) {
            program.outside.untimed(() -> search.followHandles(replaced));
        }
    }

    /** Tells whether a run that is over called a function, or read a value or a file, that this reload has changed. */
    public boolean outdates(Effects run) {
        if (!handedOver.isEmpty()) {
            run.accesses.values().forEach(this::followHandedOver);
        }
        return isOutdated(run) || requireNonNull(changes).affect(run);
    }

    /** What a run did to a resource is not lost if the new one goes on from it, so the new handle counts as no change. */
    private void followHandedOver(Access access) {
        Map<LuaValue, LuaValue> before = new LinkedHashMap<>(access.reads);
        program.undo.add(() -> access.reads.putAll(before));
        UnaryOperator<LuaValue> following = HostCalls.replacing(handedOver);
        access.reads.replaceAll((key, value) -> following.apply(value));
    }

    /** False if only comments and layout were edited. */
    public boolean changedCode() {
        return changedCode || summaries.size() != paths.size();
    }

    /** Names the files, and says what changed in each. */
    public String summary() {
        List<String> parts = new ArrayList<>(summaries);
        paths.stream()
                .filter(path -> summaries.stream().noneMatch(summary -> summary.contains(path)))
                .forEach(parts::add);
        String edits = String.join(", ", parts);
        return edits
                + SourceDiff.list(
                        "; renamed ",
                        renamed.stream()
                                .filter(rename -> !edits.contains(rename))
                                .toList())
                + SourceDiff.list("; updated ", ranAgain);
    }
}
