package dev.rille.runtime.host;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.input.internal.InputState;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleRegistry;
import dev.rille.runtime.physics.internal.PhysicsWorld;
import dev.rille.runtime.platform.WindowSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The modules of a host, from {@code init} to {@code deinit}. */
final class Modules implements AutoCloseable {
    private final List<GameModule> modules = new ArrayList<>();
    private final Closer stops = new Closer();
    private final Closer deinits = new Closer();
    private @Nullable InputState input;

    /** Finds and initialises the modules, and returns the window settings that they leave. */
    WindowSettings init(HostConfig config, Subsystems services, HostContext.Controls controls) {
        input = services.input();
        config.modules.forEach(request -> modules.add(find(request)));
        WindowSettings settings = config.window;
        for (int i = 0; i < modules.size(); i++) {
            GameModule module = modules.get(i);
            Log log = new Log(config.log, module.name());
            deinits.add(module::deinit);
            Map<String, String> options = config.modules.get(i).options();
            Set<String> askedFor = new TreeSet<>();
            try {
                module.init(new HostContext(services, log, options, askedFor, config.reload, controls));

                settings = module.config(settings);
            } catch (RuntimeException e) {
                String message =
                        e instanceof GameException ? e.getMessage() : "the module '" + module.name() + "' failed: " + e;
                throw new StartException(StartException.Reason.MODULE_FAILED, String.valueOf(message), e);
            } finally {
                options.keySet().stream()
                        .filter(name -> !askedFor.contains(name))
                        .sorted()
                        .forEach(name ->
                                log.warn("the option '" + name + "' was not used; the module asked for " + askedFor));
            }
        }
        return settings;
    }

    private static GameModule find(HostConfig.ModuleRequest request) {
        return Optional.ofNullable(request.instance())
                .or(() -> ModuleRegistry.create(request.name()))
                .orElseThrow(() -> new StartException(
                        StartException.Reason.UNKNOWN_MODULE,
                        "there is no module named '" + request.name() + "'; the class path has "
                                + ModuleRegistry.names(),
                        null));
    }

    void start() {
        for (GameModule module : modules) {
            module.start();
            stops.add(module::stop);
        }
    }

    void update(FrameClock time, PhysicsWorld physics) {
        modules.forEach(GameModule::beginFrame);
        physics.beginFrame();
        while (time.takeFixedStep()) {
            if (physics.allowsAnotherStep()) {
                fixedStep(time.fixedStep(), physics, Objects.requireNonNull(input));
            }
        }
        physics.placeSprites(time.alpha());
        modules.forEach(module -> module.update(time.dt()));
    }

    private void fixedStep(double seconds, PhysicsWorld physics, InputState input) {
        input.beginStep();
        try {
            modules.forEach(module -> module.fixedUpdate(seconds));
            physics.stepUnlessPaused();
        } finally {
            input.endStep();
        }
    }

    void draw(double alpha) {
        modules.forEach(module -> module.draw(alpha));
    }

    void stop() {
        stops.runAll();
    }

    @Override
    public void close() {
        deinits.runAll();
    }
}
