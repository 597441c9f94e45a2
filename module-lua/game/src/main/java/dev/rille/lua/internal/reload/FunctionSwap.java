package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.CodeReplacement;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.source.FunctionId;
import dev.rille.lua.internal.reload.source.FunctionNode;
import dev.rille.lua.internal.reload.source.Outline;
import dev.rille.lua.internal.reload.source.RemovedFunctions;
import dev.rille.lua.internal.reload.source.SourceDiff;
import dev.rille.lua.internal.reload.source.VariableId;
import dev.rille.lua.internal.reload.source.VariableNode;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Gives closures the latest version of their function. Each gets it when it is next called, so no search is needed. */
final class FunctionSwap implements CodeReplacement {
    private final UndoLog undo;
    private final Consumer<String> warn;
    private final Set<Proto> warnedOf = Collections.newSetFromMap(new WeakHashMap<>());
    /** The outdated code that does something else than the latest, or makes functions that do. */
    private final Set<Proto> changedCode = Collections.newSetFromMap(new WeakHashMap<>());
    /** The boxes made for new locals of calls that have returned, by a box of the same call, or else by the variable. */
    private final Map<Object, Map<VariableId, Upvalue>> lateBoxes = new WeakHashMap<>();

    private final RemovedFunctions removed = new RemovedFunctions();
    private final List<FunctionNode> justRemoved = new ArrayList<>();
    private final List<FunctionNode> justAdded = new ArrayList<>();

    FunctionSwap(UndoLog undo, Consumer<String> warn) {
        this.undo = undo;
        this.warn = warn;
    }

    /** Makes an edited file's functions the latest. Tells whether some closure may be unable to follow. */
    boolean apply(Outline old, Outline edited, SourceDiff diff) {
        boolean mayStrand = false;
        Set<FunctionNode> matched = new HashSet<>(diff.oldVersions.values());
        for (FunctionNode function : old.allFunctions()) {
            undo.add(function::makeLatest);
            if (!matched.contains(function)) {
                function.id.remove();
                justRemoved.add(function);
                outdate(function.code());
                mayStrand = true;
            }
        }
        for (FunctionNode function : edited.allFunctions()) {
            FunctionNode earlier = diff.oldVersions.get(function);
            if (earlier != null && diff.isIdentical(function)) {
                swapLines(earlier.code(), function.code());
                function.takeCodeOf(earlier);
            } else if (earlier != null) {
                outdate(earlier.code());
                mayStrand |= !function.capturesNoMoreThan(earlier);
                if (diff.isChanged(function)) {
                    changedCode.add(earlier.code());
                }
            }
            function.makeLatest();
            if (earlier == null) {
                justAdded.add(function);
            }
        }
        return mayStrand;
    }

    /** Lets the closures of removed functions follow those that this reload has added anywhere, where they are the same. */
    void findMoved(Stream<Outline> newFiles) {
        newFiles.forEach(file -> justAdded.addAll(file.allFunctions()));
        undo.add(removed.update(justRemoved, justAdded));
    }

    void endReload() {
        justRemoved.clear();
        justAdded.clear();
    }

    private void outdate(Proto code) {
        code.setReplacement(this);
        undo.add(() -> code.setReplacement(null));
    }

    private void swapLines(Proto kept, Proto twin) {
        Runnable swap = () -> kept.swapPlaces(twin);
        swap.run();
        undo.add(swap);
    }

    @Override
    public void beforeCall(Closure function) {
        if (!update(function)) {
            warnOf(function);
        }
    }

    @Override
    public void beforeResume(Proto outdated) {
        if (changedCode.remove(outdated)) {
            warn.accept(describe(outdated) + " is running in a coroutine, which finishes that call in the old code");
        }
    }

    /** Returns false for a closure that has to keep outdated code. */
    boolean update(Closure function) {
        FunctionId.Version version = FunctionId.versionOf(function.proto());
        FunctionNode latest = version == null ? null : version.id().latest();
        if (version == null || latest == null || latest.code() == function.proto()) {
            return version == null || latest != null;
        }
        Upvalue[] upvalues = new Upvalue[latest.upvalues.size()];
        for (int i = 0; i < upvalues.length; i++) {
            Upvalue box = boxFor(latest.upvalues.get(i), function, version);
            if (box == null) {
                return false;
            }
            upvalues[i] = box;
        }
        undo.recode(function, latest.code(), upvalues);
        return true;
    }

    private @Nullable Upvalue boxFor(VariableNode variable, Closure function, FunctionId.Version version) {
        int index = version.upvalues().indexOf(variable.id);
        if (index >= 0 || variable.id.box != null) {
            return index >= 0 ? function.upvalues()[index] : variable.id.box;
        }
        // The variables of a function that was removed and has come back have new ids.
        for (int i = 0;
                version.id() != requireNonNull(version.id().latest()).id
                        && i < version.upvalues().size();
                i++) {
            if (function.proto().code.upvalues.get(i).name().tojstring().equals(variable.name)) {
                return function.upvalues()[i];
            }
        }
        LuaValue value = variable.knownValue();
        if (value == null) {
            return null;
        }
        List<Object> call = new ArrayList<>();
        for (int i = 0; i < version.upvalues().size(); i++) {
            if (version.upvalues().get(i).box == null) {
                call.add(function.upvalues()[i]);
            }
        }
        if (call.isEmpty()) {
            call.add(variable.id);
        }
        List<Map<VariableId, Upvalue>> shared = call.stream()
                .map(key -> lateBoxes.computeIfAbsent(key, first -> new WeakHashMap<>()))
                .toList();
        Upvalue box = shared.stream()
                .flatMap(boxes -> Stream.ofNullable(boxes.get(variable.id)))
                .findFirst()
                .orElseGet(() -> new Upvalue(value));
        shared.forEach(boxes -> boxes.put(variable.id, box));
        return box;
    }

    /** Says once, for each outdated version, why a closure of it keeps that version. */
    void warnOf(Closure stranded) {
        if (!warnedOf.add(stranded.proto())) {
            return;
        }
        FunctionId.Version version = requireNonNull(FunctionId.versionOf(stranded.proto()));
        FunctionNode latest = version.id().latest();
        if (latest == null) {
            warn.accept(describe(stranded.proto()) + " is gone from the file, but the game still holds it");
            return;
        }
        String missing = latest.upvalues.stream()
                .filter(variable -> boxFor(variable, stranded, version) == null)
                .map(variable -> "'" + variable.name + "'")
                .collect(Collectors.joining(" and "));
        warn.accept(
                describe(latest.code()) + " keeps its old code where the game already holds it, because it now uses "
                        + missing + " of a call that has returned");
    }

    private static String describe(Proto code) {
        String name = requireNonNull(FunctionId.versionOf(code)).name();
        return LuaText.decode(code.chunk.shortName()) + ":" + code.code.line + ": "
                + (name.isEmpty() ? "the function" : name.endsWith(")") ? "the function in " + name : name);
    }
}
