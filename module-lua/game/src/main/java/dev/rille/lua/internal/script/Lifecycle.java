package dev.rille.lua.internal.script;

import dev.rille.loader.AssetPaths;
import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.reload.CodeBase;
import dev.rille.lua.internal.reload.Reload;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.module.Transaction;
import dev.rille.runtime.platform.WindowSettings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Takes the game's code from its first run through each reload, every step as a transaction. */
final class Lifecycle {
    private final Game game;
    private final CodeBase code;
    private final Supervisor supervisor;
    private final Notices notices;
    private final ScriptFiles files;
    private final Hooks hooks;
    private final String entry;
    /** What was edited since the last reload that worked. */
    private final Set<String> unapplied = new LinkedHashSet<>();

    private WindowSettings defaults = WindowSettings.DEFAULT;
    // What the two hooks that run only once depended on.
    private Effects configuring = new Effects();
    private Effects initialising = new Effects();

    private boolean configured;
    private boolean initialised;
    private boolean loaded;

    Lifecycle(Game game, Supervisor supervisor, Notices notices, ScriptFiles files, Hooks hooks, String entry) {
        this.game = game;
        code = game.code();
        this.supervisor = supervisor;
        this.notices = notices;
        this.files = files;
        this.hooks = hooks;
        this.entry = entry;
    }

    void runEntry() {
        haltOn(transact(() -> supervisor.attempt(this::define)));
    }

    /** Runs the entry script unless it has run, and finds its hooks. */
    private void define() {
        if (!entry.isEmpty()) {
            files.addPath(AssetPaths.parent(entry));
            hooks.define(
                    () -> code.hasEntry() ? code.entryResult() : code.run(entry, LuaValue.NONE, Hooks::globalTarget));
            hooks.misdefined().forEach(game.context().log()::warn);
        }
    }

    WindowSettings config(WindowSettings given) {
        defaults = given;
        WindowSettings[] settings = {given};
        supervisor.guard(() -> {
            settings[0] = readConfig();
            configured = true;
        });
        return settings[0];
    }

    private WindowSettings readConfig() {
        String where = hooks.placeOf(Hook.GET_CONFIG) + "get_config: ";
        try {
            LuaValue[] config = {LuaValue.NIL};
            configuring = code.runOnce(() -> config[0] = hooks.call(Hook.GET_CONFIG));
            return GameConfig.apply(
                    config[0], defaults, warning -> game.context().log().warn(where + warning));
        } catch (ArgumentException e) {
            throw new GameException(where + e.getMessage(), e);
        }
    }

    void start() {
        if (!supervisor.isHalted()) {
            haltOn(transact(() -> supervisor.attempt(this::init)));
            initialised = !supervisor.isHalted();
        }
        supervisor.guard(() -> {
            if (!supervisor.isExiting()) {
                load();
                loaded = true;
            }
        });
    }

    private void init() {
        initialising = code.runOnce(() -> hooks.call(Hook.INIT));
    }

    private void load() {
        code.load(() -> hooks.call(Hook.LOAD));
    }

    /** Even a game that is halted gets to save and clean up. */
    void stop() {
        Fault unloading = loaded ? supervisor.attempt(() -> hooks.call(Hook.UNLOAD)) : null;
        Fault shuttingDown = initialised ? supervisor.attempt(() -> hooks.call(Hook.SHUTDOWN)) : null;
        Stream.of(unloading, shuttingDown).forEach(this::haltOn);
    }

    private void haltOn(@Nullable Fault fault) {
        if (fault != null) {
            supervisor.halt(fault);
        }
    }

    /** Returns whether an edit has been applied that changed more than comments and layout. */
    boolean reloadIfEdited() {
        Set<String> edited = files.takeEdited(code::isLoaded);
        if (edited.isEmpty()) {
            return false;
        }
        unapplied.addAll(edited);
        notices.beginReload();
        Reload[] reload = new Reload[1];
        // A syntax error is the usual mistake, and is found before any hook has run.
        Fault fault = supervisor.attempt(() -> reload[0] = code.prepare(unapplied));
        try {
            fault = fault != null ? fault : transact(() -> replaceCode(reload[0]));
        } catch (OutOfMemoryError e) {
            fault = new Fault(HeapGuard.message());
        }
        if (fault == null) {
            configured = true;
            initialised = true;
            loaded = true;
            notices.reloaded(reload[0].summary(), reload[0].changedCode());
            unapplied.clear();
            supervisor.clear();
            return reload[0].changedCode();
        }
        notices.reloadFailed();
        if (loaded) {
            supervisor.reject(fault);
        } else {
            supervisor.halt(fault);
        }
        return false;
    }

    private @Nullable Fault replaceCode(Reload reload) {
        List<LuaValue> state = new ArrayList<>(1);
        if (loaded && hooks.has(Hook.SERIALIZE)) {
            leave(() -> code.undoably(() -> state.add(hooks.call(Hook.SERIALIZE))));
        }
        if (loaded && hooks.has(Hook.UNLOAD)) {
            leave(() -> code.unload(() -> hooks.call(Hook.UNLOAD), reload));
        }
        List<Runnable> steps = new ArrayList<>();
        steps.add(() -> {
            LuaValue detached = code.takeBackLoad(state.isEmpty() ? LuaValue.NIL : state.get(0));
            state.replaceAll(value -> detached);
        });
        steps.add(() -> applyEdits(reload));
        if (!configured) {
            steps.add(() -> game.context().reconfigure(readConfig()));
        }
        if (!initialised) {
            steps.add(this::init);
        }
        steps.add(this::load);
        steps.add(() -> state.forEach(value -> code.unserialize(given -> hooks.call(Hook.UNSERIALIZE, given), value)));
        for (Runnable step : steps) {
            Fault fault = supervisor.attempt(step);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private void applyEdits(Reload reload) {
        LuaValue init = hooks.find(Hook.INIT);
        LuaValue config = hooks.find(Hook.GET_CONFIG);
        game.particles().followTables(() -> code.apply(reload));
        define();
        if (initialised && (hooks.find(Hook.INIT) != init || reload.outdates(initialising))) {
            notices.warn("init has already run, and would now do something else");
        }
        if (configured && (hooks.find(Hook.GET_CONFIG) != config || reload.outdates(configuring))) {
            notices.warn("get_config has already run, and would now return something else");
        }
    }

    /** An error in the old code's last hooks must not stop the reload, or no save could ever mend it. */
    private void leave(Runnable hook) {
        Optional.ofNullable(supervisor.attempt(hook))
                .ifPresent(fault -> game.context().log().error(fault.logEntry(true)));
    }

    /** Runs work, and on a fault puts Lua, the listeners and the resources back as they were. */
    private @Nullable Fault transact(Supplier<@Nullable Fault> work) {
        if (!game.context().reloads()) {
            return work.get();
        }
        code.begin();
        List<Runnable> undo = List.of(
                code::rollback,
                game.listeners().saveState(),
                game.boxes().saveState(),
                game.particles().saveState(),
                hooks.saveState());
        Transaction resources = game.context().beginTransaction();
        boolean worked = false;
        try {
            Fault fault = work.get();
            worked = fault == null;
            return fault;
        } finally {
            if (worked) {
                resources.commit();
                code.commit();
            } else {
                resources.rollback();
                undo.forEach(Runnable::run);
            }
        }
    }
}
