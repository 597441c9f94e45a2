package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Dump;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.lua.internal.reload.trace.Recorder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The game's code as it is running. It runs files and hooks, and while reloading is on it records what they do. */
public final class CodeBase {
    private final Program program;
    private final Ownership ownership;
    private final HookWork hooks;
    private final boolean reloads;
    private @Nullable Reload reload;
    /** The last runs of {@code load} and {@code unserialize}. */
    private List<Effects> loading = List.of();

    /** Starts with no files. The globals must hold only the standard library so far. */
    public CodeBase(LuaState lua, Scripts scripts, Ownership ownership, Outside outside, boolean reloads) {
        program = new Program(lua, scripts, ownership, outside);
        hooks = new HookWork(program);
        this.ownership = ownership;
        this.reloads = reloads;
    }

    /** Calls {@code make} the first time that a name is asked for, and gives that value ever after. */
    public LuaValue keep(LuaString name, LuaValue make) {
        if (program.kept.rawget(name).isnil()) {
            LuaValue value = program.tracking.aside(
                    () -> ownership.lasting(() -> program.lua.call(make).arg1()));
            program.undo.set(program.kept, name, Table.listOf(value));
        }
        return program.kept.rawget(name).rawget(1);
    }

    /**
     * Runs a file's top level for the first time, and returns its result.
     *
     * @param args a module's name and path, or none for the entry script
     * @param globalTargets gives the global that an assignment to a global really sets
     */
    public LuaValue run(String path, Varargs args, UnaryOperator<LuaString> globalTargets) {
        program.tracking.dependOn(path);
        byte[] source = program.scripts.read(path);
        if (!reloads || Dump.isDump(source)) {
            return program.lua
                    .call(program.lua.loader().load(source, LuaText.of("@" + path), "bt", globalTargets), args)
                    .arg1();
        }
        LoadedFile file = program.add(path, source, args, globalTargets);
        Revision revision = reload == null ? null : reload.revision();
        try {
            if (revision == null) {
                program.runForTheFirstTime(file);
            } else {
                revision.visit(file);
            }
        } catch (ScriptError e) {
            program.files.remove(file.name());
            file.runs().forEach(program.hostCalls::release);
            throw e;
        }
        program.tracking.dependNoMoreOn(path);
        return file.result.get();
    }

    /** Runs Lua's own {@code require}. A module's work is its own, and not that of the statement that asks for it. */
    public Varargs require(LuaValue name, Supplier<Varargs> plain) {
        Effects statement = program.tracking.statement();
        if (statement != null) {
            statement.required.add(name);
        }
        Varargs results = program.tracking.aside(() -> {
            Optional.ofNullable(reload).map(Reload::revision).ifPresent(revision -> revision.visit(name));
            return plain.get();
        });
        if (statement != null) {
            statement
                    .accesses
                    .computeIfAbsent(program.modules, first -> new Access())
                    .reads
                    .put(name, results.arg1());
        } else if (program.files.containsKey(name)) {
            program.files.get(name).isRequiredByTheGame = true;
        }
        return results;
    }

    /** Has the statement that is running run again when a file appears or changes. */
    public void dependOn(String path) {
        program.tracking.dependOn(path);
    }

    public boolean hasEntry() {
        return program.files.containsKey(LuaValue.NIL);
    }

    /** What the entry script returns now. */
    public LuaValue entryResult() {
        return requireNonNull(program.files.get(LuaValue.NIL)).result.get();
    }

    /** The top-level locals of the file that some code is from, or with null of the entry script, by name. */
    public Map<LuaString, Upvalue> topLevelLocals(@Nullable Proto code) {
        Map<LuaString, Upvalue> locals = new HashMap<>();
        program.files.values().stream()
                .filter(file -> code == null
                        ? file.name().isnil()
                        : file.outline.function.proto().chunk.name().equals(code.chunk.name()))
                .flatMap(file -> file.outline.variables.stream())
                .forEach(variable -> locals.put(LuaText.of(variable.name), variable.id.box));
        return locals;
    }

    /** Tells whether a file's deletion concerns the game. */
    public boolean isLoaded(String path) {
        return program.files.values().stream().anyMatch(file -> file.path.equals(path));
    }

    /** Starts changes that {@link #rollback} can take back. */
    public void begin() {
        program.undo.begin();
        Map<LuaValue, LoadedFile> files = new LinkedHashMap<>(program.files);
        List<Effects> loaded = loading;
        program.undo.add(() -> {
            program.files = files;
            loading = loaded;
        });
        // Java writes to these, which no recorder hears.
        Stream.concat(Stream.of(program.lua.globals(), program.modules), program.outside.values().stream())
                .filter(LuaValue::istable)
                .forEach(program.undo::beforeWrite);
    }

    public void commit() {
        program.undo.commit();
        end();
    }

    public void rollback() {
        program.undo.rollback();
        end();
    }

    private void end() {
        program.hostCalls.endReload();
        program.functions.endReload();
        reload = null;
    }

    /** Parses the edited files, and throws any syntax error. */
    public Reload prepare(Set<String> paths) {
        return new Reload(program, paths);
    }

    public void apply(Reload prepared) {
        reload = prepared;
        prepared.apply();
    }

    /** Runs a hook or a callback so that a failed reload takes its changes back. */
    public void undoably(Runnable hook) {
        program.record(hook);
    }

    /** Runs a hook that never runs again, and returns what it depended on, since an edit to that cannot take effect. */
    public Effects runOnce(Runnable hook) {
        if (reloads) {
            return program.record(hook).inputsOnly();
        }
        hook.run();
        return new Effects();
    }

    public void unload(Runnable hook, Reload prepared) {
        hooks.unload(hook, prepared);
    }

    /** Takes back the last {@code load} and {@code unserialize}. Returns the state for the next {@code unserialize}. */
    public LuaValue takeBackLoad(LuaValue state) {
        undoably(() -> loading.forEach(run -> ownership.release(run.owner)));
        LuaValue detached = hooks.takeBack(loading, state);
        loading = List.of();
        return detached;
    }

    public void load(Runnable hook) {
        if (!reloads) {
            hook.run();
            return;
        }
        Recorder recorder = program.tracking.forHook();
        loading = List.of(recorder.effects);
        try {
            program.recordOwning(recorder, hook);
        } finally {
            recorder.finish();
        }
    }

    public void unserialize(Consumer<LuaValue> hook, LuaValue state) {
        loading = List.of(loading.get(0), hooks.unserialize(hook, state, loading.get(0)));
    }
}
