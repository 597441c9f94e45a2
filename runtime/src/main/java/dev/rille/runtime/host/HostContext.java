package dev.rille.runtime.host;

import dev.rille.runtime.host.internal.DebugAccess;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Transaction;
import dev.rille.runtime.platform.WindowSettings;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What one module gets from its host. */
record HostContext(
        Subsystems services,
        Log log,
        Map<String, String> options,
        Set<String> askedFor,
        boolean reloads,
        Controls controls)
        implements ModuleContext, DebugAccess.Provider {
    /** What only the host itself can do. */
    record Controls(Runnable quit, Consumer<WindowSettings> reconfigure, DebugAccess debugAccess) {}

    @Override
    public DebugAccess debugAccess() {
        return controls.debugAccess();
    }

    @Override
    public Optional<String> option(String name) {
        askedFor.add(name);
        return Optional.ofNullable(options.get(name));
    }

    @Override
    public void quit() {
        controls.quit().run();
    }

    @Override
    public void setHalted(boolean halted) {
        services.time().setHalted(halted);
    }

    @Override
    public void reconfigure(WindowSettings settings) {
        controls.reconfigure().accept(settings);
    }

    @Override
    public Transaction beginTransaction() {
        Runnable dropCommands = services.commands().saveState();
        Runnable restore = services.subjects().saveForReload();
        services.handles().begin();
        return new Transaction() {
            @Override
            public void commit() {
                services.handles().commit();
            }

            @Override
            public void rollback() {
                services.handles().rollback();
                dropCommands.run();
                restore.run();
            }
        };
    }
}
