package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.engine.vm.Tracer;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.merge.RemovedParts;
import dev.rille.lua.internal.reload.source.FunctionNode;
import dev.rille.lua.internal.reload.source.Outline;
import dev.rille.lua.internal.reload.source.StatementNode;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.HostCalls;
import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.lua.internal.reload.trace.Recorder;
import dev.rille.lua.internal.reload.trace.Stage;
import dev.rille.lua.internal.reload.trace.Tracking;
import dev.rille.lua.internal.reload.trace.UndoLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The files that are loaded, and the means to run their statements. */
final class Program {
    final LuaState lua;
    final Scripts scripts;
    final UndoLog undo;
    final Tracking tracking;
    final HostCalls hostCalls;
    final FunctionSwap functions;
    final RemovedStatements removedStatements;
    final RemovedParts removedParts;
    final Outside outside;
    /** {@code package.loaded}. */
    final Table modules;
    /** The values of {@code keep}. */
    final Table kept = new Table();
    /** By the name that each was required by, or nil for the entry script, in the order in which they began to run. */
    Map<LuaValue, LoadedFile> files = new LinkedHashMap<>();

    private final Ownership ownership;

    Program(LuaState lua, Scripts scripts, Ownership ownership, Outside outside) {
        this.lua = lua;
        this.scripts = scripts;
        this.ownership = ownership;
        this.outside = outside;
        undo = new UndoLog(this::roots, outside::untimed);
        tracking = new Tracking(lua, undo, scripts::watch);
        hostCalls = new HostCalls(ownership, outside::clearCanvas);
        functions = new FunctionSwap(undo, outside::warn);
        removedStatements = new RemovedStatements(undo);
        removedParts = new RemovedParts(undo);
        modules = (Table) lua.globals().rawget("package").rawget("loaded");
    }

    /** All that the game can still reach. */
    List<LuaValue> roots() {
        List<LuaValue> roots = new ArrayList<>(outside.values());
        roots.addAll(List.of(lua.globals(), kept));
        for (LoadedFile file : files.values()) {
            roots.add(file.result);
            file.outline.variables.forEach(variable -> roots.add(variable.id.box));
        }
        return roots;
    }

    Stream<Effects> runs() {
        return files.values().stream().flatMap(LoadedFile::runs);
    }

    boolean mentions(LuaValue word) {
        return files.values().stream().anyMatch(file -> file.outline.mentions(word));
    }

    Outline parse(String path, byte[] source, UnaryOperator<LuaString> globalTargets) {
        return new Outline(lua.loader().loadSections(source, LuaText.of("@" + path), globalTargets));
    }

    /** Adds a file that has yet to run. */
    LoadedFile add(String path, byte[] source, Varargs args, UnaryOperator<LuaString> globalTargets) {
        LoadedFile earlier = files.get(args.arg1());
        Outline outline;
        if (earlier != null
                && Arrays.equals(earlier.outline.function.proto().chunk.source(), source)) {
            // The game has taken it out of package.loaded for a new instance. The old one's functions still follow
            // edits.
            outline = earlier.outline;
            // The last run may have given the chunk another environment with setfenv.
            Upvalue[] environment = outline.function.upvalues();
            Upvalue lastEnvironment = environment[0];
            undo.add(() -> environment[0] = lastEnvironment);
            environment[0] = Objects.requireNonNull(outline.variables.get(0).id.box);
            outline.variables.stream().skip(1).forEach(variable -> {
                Upvalue box = variable.id.box;
                undo.add(() -> variable.id.box = box);
                variable.id.box = new Upvalue(LuaValue.NIL);
            });
        } else {
            outline = parse(path, source, globalTargets);
            outline.allFunctions().forEach(FunctionNode::makeLatest);
        }
        LoadedFile file = new LoadedFile(path, args, globalTargets, outline);
        files.put(file.name(), file);
        return file;
    }

    /** Runs one statement, and records what it does. If it fails, what it made is destroyed. */
    Effects run(LoadedFile file, StatementNode statement, Stage stage, HostCalls.Run host) {
        Recorder recorder = tracking.forStatement(stage, host, statement::boxesInScope);
        try {
            LuaValue result = ownership.as(
                    recorder.effects.owner, () -> tracking.run(recorder, () -> statement.run(file.outline, file.args)));
            if (result != null) {
                recorder.write(file.result, Tracer.CONTENT, result, true);
                file.result.set(result);
                recorder.effects.returned = true;
            }
            return recorder.finish();
        } catch (ScriptError e) {
            hostCalls.release(recorder.effects);
            throw e;
        }
    }

    /** Runs a file's statements on the live objects. */
    void runForTheFirstTime(LoadedFile file) {
        for (int i = 0; i < file.effects.size(); i++) {
            Effects run = run(file, file.outline.statements.get(i), undo, hostCalls.begin(null));
            file.effects.set(i, run);
            if (run.returned) {
                return;
            }
        }
    }

    /** Runs code whose makings last, and returns what it did. */
    Effects record(Runnable code) {
        Recorder recorder = tracking.forHook();
        tracking.run(recorder, () -> {
            code.run();
            return LuaValue.NONE;
        });
        return recorder.finish();
    }

    /** Runs code whose makings belong to the recorder's effects. */
    void recordOwning(Recorder recorder, Runnable code) {
        ownership.as(
                recorder.effects.owner,
                () -> tracking.run(recorder, () -> {
                    code.run();
                    return LuaValue.NONE;
                }));
    }

    /** Cleaning up can run Lua, which a failed reload must be able to take back. */
    void release(Ownership.Owner owner) {
        if (!owner.isEmpty()) {
            record(() -> ownership.release(owner));
        }
    }
}
