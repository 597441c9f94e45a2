package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.engine.vm.TopLevel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The version of each file that is running. */
public final class CodeBase {
    private final LuaState lua;
    private final Ownership ownership;
    private final Outside outside;
    private final boolean reloads;
    private final Consumer<Runnable> untimed;
    private final GlobalsLock lock;
    private final Table loadedModules;
    private final Table kept = new Table();
    /** The files that hold copies from a table that this reload has edited. */
    private final Set<String> outdated = new HashSet<>();
    /** The globals as each running file found them, the outermost first. */
    private final Deque<Table> globalsAtStart = new ArrayDeque<>();

    private Map<String, Version> versions = new LinkedHashMap<>();
    private @Nullable Snapshot snapshot;
    private @Nullable List<Runnable> initWatches;

    private record Version(
            Ownership.Owner owner, Definitions definitions, Additions additions, GlobalsLock.Span lock) {}

    /** The Lua values that Java holds on to. */
    public interface Outside {
        List<LuaValue> values();

        void rewire(UnaryOperator<LuaValue> change);
    }

    /**
     * Starts with no files.
     *
     * @param untimed runs work that must not count towards the script's time limit
     */
    public CodeBase(LuaState lua, Ownership ownership, Outside outside, boolean reloads, Consumer<Runnable> untimed) {
        this.lua = lua;
        this.ownership = ownership;
        this.outside = outside;
        this.reloads = reloads;
        this.untimed = untimed;
        lock = new GlobalsLock(lua.globals());
        loadedModules = (Table) lua.globals().rawget("package").rawget("loaded");
    }

    /** Calls {@code make} the first time that a name is asked for, and gives that value ever after. */
    public LuaValue keep(LuaString name, LuaValue make) {
        if (kept.rawget(name).isnil()) {
            kept.rawset(
                    name, Table.listOf(ownership.lasting(() -> lua.call(make).arg1())));
        }
        return kept.rawget(name).rawget(1);
    }

    private List<LuaValue> roots() {
        List<LuaValue> roots = new ArrayList<>(outside.values());
        roots.addAll(List.of(lua.globals(), kept));
        for (Version version : versions.values()) {
            roots.add(version.definitions().result());
            roots.addAll(version.definitions().locals().values());
        }
        return roots;
    }

    /** Starts a reload, and returns what undoes all that happens in Lua from here on. */
    public Runnable begin() {
        Snapshot taken = new Snapshot(roots());
        Map<String, Version> before = new LinkedHashMap<>(versions);
        snapshot = taken;
        return () -> {
            taken.restore();
            versions = before;
        };
    }

    /** Ends a reload, whether it was undone or not. */
    public void end() {
        snapshot = null;
        outdated.clear();
        lock.forgetLifted();
    }

    public Optional<Definitions> definitionsOf(String path) {
        return Optional.ofNullable(versions.get(path)).map(Version::definitions);
    }

    /** Tells whether this reload needs a file to run again, even if it was not saved. */
    public boolean isOutdated(String path) {
        Version version = versions.get(path);
        return snapshot != null
                && version != null
                && (outdated.contains(path) || version.additions().areMissing(snapshot));
    }

    /** Notes that a file is required which has run already. */
    public void reuse(String path) {
        Optional.ofNullable(versions.get(path)).ifPresent(version -> lock.replay(version.lock()));
    }

    /**
     * Runs a file's top level in place of its last version, and returns its result.
     *
     * @param registered what a module that returns nothing has put in {@code package.loaded}; null for the entry script
     */
    public LuaValue run(String path, Closure chunk, Varargs args, @Nullable Supplier<LuaValue> registered) {
        if (!reloads) {
            return lua.call(chunk, args).arg1();
        }
        // Outside a reload, a file that runs again was taken out of package.loaded by the game, which wants a new one.
        Snapshot before = snapshot;
        Version old = before == null ? null : versions.remove(path);
        outdated.remove(path);
        Runnable relock = () -> {};
        if (old != null) {
            ownership.release(old.owner());
            old.definitions().withdrawFunctions();
            relock = lock.liftFor(old.lock());
        }
        Version fresh = define(chunk, args, registered, old);
        relock.run();
        versions.put(path, fresh);
        if (before != null && old != null) {
            fresh.additions().inherit(old.additions());
            Patch patch = new Patch(old.definitions(), fresh.definitions(), before);
            untimed.accept(() -> apply(patch, path, registered != null));
        }
        if (initWatches != null) {
            initWatches.add(fresh.definitions().watchInit());
        }
        return fresh.definitions().result();
    }

    private Version define(
            Closure chunk, Varargs args, @Nullable Supplier<LuaValue> registered, @Nullable Version old) {
        Table globalsBefore = new TableImage(lua.globals()).toTable();
        boolean wasLocked = lock.isOn();
        Additions additions = new Additions(lua.globals());
        Set<Table> unfinished = globalsAtStart.isEmpty() ? Set.of() : tablesOfRunningFiles();
        additions.watch(unfinished);
        Ownership.Owner owner = new Ownership.Owner();
        TopLevel run;
        globalsAtStart.addLast(globalsBefore);
        try {
            run = ownership.as(owner, () -> new TopLevel(chunk, args));
        } catch (ScriptError e) {
            ownership.release(owner);
            throw e;
        } finally {
            globalsAtStart.removeLast();
        }
        additions.settle();
        LuaValue result = run.result().isnil() && registered != null ? registered.get() : run.result();
        Definitions definitions = new Definitions(
                chunk.proto(),
                run,
                result,
                globalsBefore,
                additions.fields(),
                foreignTables(old).or(unfinished::contains));
        definitions
                .globals
                .entrySet()
                .removeIf(global ->
                        isFromAnotherFile(global.getKey(), global.getValue().after()));
        return new Version(owner, definitions, additions, new GlobalsLock.Span(wasLocked, lock.isOn()));
    }

    /** What the files that are still running have made so far, and a module that they require can reach. */
    private Set<Table> tablesOfRunningFiles() {
        List<LuaValue> roots = new ArrayList<>();
        Heap.forEachEntry(loadedModules, (name, value) -> roots.add(value));
        Heap.forEachEntry(lua.globals(), (name, value) -> {
            if (globalsAtStart.getFirst().rawget(name) != value) {
                roots.add(value);
            }
        });
        return TableImage.ofAllFrom(roots, foreignTables(null)).keySet();
    }

    private boolean isFromAnotherFile(LuaValue global, LuaValue value) {
        return versions.values().stream()
                .map(other -> other.definitions().globals.get(global))
                .anyMatch(change -> change != null && change.after() == value);
    }

    private void apply(Patch patch, String path, boolean isModule) {
        outside.rewire(patch.apply(isModule, this::roots));
        versions.forEach((other, version) -> {
            if (!other.equals(path) && patch.outdates(version.definitions())) {
                outdated.add(other);
            }
        });
    }

    /** The tables that were there before this file ran, as far as that is known, and those that are kept. */
    private Predicate<Table> foreignTables(@Nullable Version old) {
        Set<LuaValue> known = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.entries().forEach(entry -> known.add(entry.arg(2).rawget(1)));
        known.add(lua.globals());
        Snapshot before = snapshot;
        return table -> known.contains(table)
                || (before != null
                        && before.contains(table)
                        && (old == null || !old.definitions().tables.containsKey(table)))
                || versions.values().stream()
                        .anyMatch(other -> other.definitions().tables.containsKey(table));
    }

    /** Runs {@code init}, and notes which top-level locals it sets or fills. */
    public void initialise(Runnable init) {
        List<Runnable> watches = new ArrayList<>();
        versions.values().forEach(version -> watches.add(version.definitions().watchInit()));
        initWatches = watches;
        try {
            init.run();
            watches.forEach(Runnable::run);
        } finally {
            initWatches = null;
        }
    }
}
