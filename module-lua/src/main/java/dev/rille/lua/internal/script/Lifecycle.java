package dev.rille.lua.internal.script;

import dev.rille.loader.AssetPaths;
import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.reload.Ownership;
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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Takes the game's code from its first run through each reload, every step as a transaction. */
final class Lifecycle {
    private final Game game;
    private final Supervisor supervisor;
    private final Ownership ownership;
    private final ScriptFiles files;
    private final Requires requires;
    private final Hooks hooks;
    private final String entry;
    /** What was saved since the last reload that worked. */
    private final Set<String> unapplied = new LinkedHashSet<>();

    private WindowSettings defaults = WindowSettings.DEFAULT;
    /** What {@code load} and {@code unserialize} have made. */
    private Ownership.Owner loadOwner = new Ownership.Owner();

    private boolean configured;
    private boolean initialised;
    private boolean loaded;

    Lifecycle(
            Game game,
            Supervisor supervisor,
            Ownership ownership,
            ScriptFiles files,
            Requires requires,
            Hooks hooks,
            String entry) {
        this.game = game;
        this.supervisor = supervisor;
        this.ownership = ownership;
        this.files = files;
        this.requires = requires;
        this.hooks = hooks;
        this.entry = entry;
    }

    void runEntry() {
        haltOn(transact(() -> supervisor.attempt(this::define)));
    }

    private void define() {
        if (!entry.isEmpty()) {
            requires.addPath(AssetPaths.parent(entry));
            hooks.define(() -> requires.runEntry(entry, files.compile(game.lua(), entry, Hooks::globalTarget)));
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
            return GameConfig.apply(
                    hooks.call(Hook.GET_CONFIG),
                    defaults,
                    warning -> game.context().log().warn(where + warning));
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
                ownership.as(loadOwner, () -> hooks.call(Hook.LOAD));
                loaded = true;
            }
        });
    }

    private void init() {
        game.code().initialise(() -> hooks.call(Hook.INIT));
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

    void reloadIfSaved() {
        Set<String> saved = files.takeSaved();
        if (saved.isEmpty()) {
            return;
        }
        unapplied.addAll(saved);
        // A syntax error is the usual mistake, and is found before any hook has run.
        Fault fault = supervisor.attempt(() -> saved.stream()
                .filter(files::exists)
                .forEach(path -> files.compile(game.lua(), path, UnaryOperator.identity())));
        Ownership.Owner owner = new Ownership.Owner();
        fault = fault != null || supervisor.hasRoomToReload() ? fault : new Fault(HeapGuard.message());
        try {
            fault = fault != null ? fault : transact(() -> replaceCode(owner));
        } catch (OutOfMemoryError e) {
            fault = new Fault(HeapGuard.message());
        }
        if (fault == null) {
            loadOwner = owner;
            configured = true;
            initialised = true;
            loaded = true;
            game.context().log().info("reloaded " + String.join(", ", unapplied));
            unapplied.clear();
            supervisor.clear();
        } else if (loaded) {
            supervisor.reject(fault);
        } else {
            supervisor.halt(fault);
        }
    }

    private @Nullable Fault replaceCode(Ownership.Owner owner) {
        List<LuaValue> state = new ArrayList<>(1);
        if (loaded && hooks.has(Hook.SERIALIZE)) {
            leave(() -> state.add(hooks.call(Hook.SERIALIZE)));
        }
        if (loaded) {
            leave(() -> hooks.call(Hook.UNLOAD));
        }
        ownership.release(loadOwner);
        List<Runnable> steps = new ArrayList<>(List.of(
                () -> requires.rerun(unapplied, entry),
                requires::rerunOutdated,
                this::define,
                requires::rerunOutdated));
        if (!configured) {
            steps.add(() -> game.context().reconfigure(readConfig()));
        }
        if (!initialised) {
            steps.add(this::init);
        }
        steps.add(() -> ownership.as(owner, () -> hooks.call(Hook.LOAD)));
        state.forEach(value -> steps.add(() -> ownership.as(owner, () -> hooks.call(Hook.UNSERIALIZE, value))));
        for (Runnable step : steps) {
            Fault fault = supervisor.attempt(step);
            if (fault != null) {
                return fault;
            }
        }
        return null;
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
        List<Runnable> undo = List.of(game.code().begin(), game.listeners().saveState(), hooks.saveState());
        Transaction resources = game.context().beginTransaction();
        boolean worked = false;
        try {
            Fault fault = work.get();
            worked = fault == null;
            return fault;
        } finally {
            if (worked) {
                resources.commit();
            } else {
                resources.rollback();
                undo.forEach(Runnable::run);
            }
            game.code().end();
        }
    }
}
