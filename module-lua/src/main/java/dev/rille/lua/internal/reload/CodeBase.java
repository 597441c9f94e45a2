package dev.rille.lua.internal.reload;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.engine.vm.TopLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
    private final Table kept = new Table();
    private Map<String, Version> versions = new LinkedHashMap<>();
    private @Nullable Snapshot snapshot;
    private @Nullable List<Runnable> initWatches;

    private record Version(Ownership.Owner owner, Definitions definitions) {}

    /** The Lua values that Java holds on to. */
    public interface Outside {
        List<LuaValue> values();

        void rewire(UnaryOperator<LuaValue> change);
    }

    public CodeBase(LuaState lua, Ownership ownership, Outside outside, boolean reloads) {
        this.lua = lua;
        this.ownership = ownership;
        this.outside = outside;
        this.reloads = reloads;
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
    }

    public Optional<Definitions> definitionsOf(String path) {
        return Optional.ofNullable(versions.get(path)).map(Version::definitions);
    }

    /** Runs a file's top level in place of its last version, and returns its result. */
    public LuaValue run(String path, Closure chunk, Varargs args, boolean isModule) {
        if (!reloads) {
            return lua.call(chunk, args).arg1();
        }
        // Outside a reload, a file that runs again was taken out of package.loaded by the game, which wants a new one.
        Snapshot before = snapshot;
        Version old = before == null ? null : versions.remove(path);
        if (old != null) {
            ownership.release(old.owner());
            old.definitions().withdrawFunctions();
        }
        Table globalsBefore = new TableImage(lua.globals()).toTable();
        Ownership.Owner owner = new Ownership.Owner();
        TopLevel run;
        try {
            run = ownership.as(owner, () -> new TopLevel(chunk, args));
        } catch (ScriptError e) {
            ownership.release(owner);
            throw e;
        }
        Definitions fresh = new Definitions(chunk.proto(), run, globalsBefore, foreignTables(old));
        fresh.globals
                .entrySet()
                .removeIf(global -> versions.values().stream()
                        .anyMatch(other -> other.definitions().globals.get(global.getKey()) != null
                                && requireNonNull(other.definitions().globals.get(global.getKey()))
                                                .after()
                                        == global.getValue().after()));
        versions.put(path, new Version(owner, fresh));
        if (before != null && old != null) {
            outside.rewire(new Patch(old.definitions(), fresh, before).apply(isModule, this::roots));
        }
        if (initWatches != null) {
            initWatches.add(fresh.watchInit());
        }
        return fresh.result();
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
