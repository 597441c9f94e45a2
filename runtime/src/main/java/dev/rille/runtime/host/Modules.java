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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The modules of a host, from {@code init} to {@code deinit}. */
final class Modules implements AutoCloseable {
    private final List<GameModule> modules = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private @Nullable InputState input;

    /** A module, and how far it has come. */
    private static final class Member {
        final GameModule module;
        final HostContext context;
        /** What its {@code config} was given. */
        final WindowSettings given;

        WindowSettings returned;
        boolean initialised;
        boolean started;

        Member(GameModule module, HostContext context, WindowSettings given) {
            this.module = module;
            this.context = context;
            this.given = given;
            returned = given;
        }

        void init() {
            initialised = true;
            module.init(context);
            returned = module.config(given);
        }

        void start() {
            module.start();
            started = true;
        }

        void stop() {
            if (started) {
                started = false;
                module.stop();
            }
        }

        void deinit() {
            if (initialised) {
                initialised = false;
                module.deinit();
            }
        }
    }

    /**
     * Finds and initialises the modules, and returns the window settings that they leave.
     *
     * @param beforeGame runs before the first module that can restart
     */
    WindowSettings init(HostConfig config, Subsystems services, HostContext.Controls controls, Runnable beforeGame) {
        input = services.input();
        config.modules.forEach(request -> modules.add(find(request)));
        WindowSettings settings = config.window;
        for (int i = 0; i < modules.size(); i++) {
            GameModule module = modules.get(i);
            if (module.canRestart() && restartable().isEmpty()) {
                beforeGame.run();
            }
            Log log = new Log(config.log, module.name());
            Map<String, String> options = config.modules.get(i).options();
            Set<String> askedFor = new TreeSet<>();
            Member member = new Member(
                    module, new HostContext(services, log, options, askedFor, config.reload, controls), settings);
            members.add(member);
            try {
                member.init();
                settings = member.returned;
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
        members.forEach(Member::start);
    }

    private List<Member> restartable() {
        return members.stream().filter(member -> member.module.canRestart()).toList();
    }

    boolean canRestart() {
        return !restartable().isEmpty();
    }

    /** The first half of a restart. */
    void endGame() {
        inReverse(restartable(), Member::stop);
        inReverse(restartable(), Member::deinit);
    }

    /** Initialises the modules again, and returns the window settings if one of them now wants others. */
    Optional<WindowSettings> initGame() {
        Optional<WindowSettings> changed = Optional.empty();
        for (Member member : restartable()) {
            WindowSettings before = member.returned;
            member.init();
            changed = isSameWindow(before, member.returned) ? changed : Optional.of(member.returned);
        }
        return changed;
    }

    private static boolean isSameWindow(WindowSettings a, WindowSettings b) {
        return a.width() == b.width()
                && a.height() == b.height()
                && a.targetFps() == b.targetFps()
                && a.title().equals(b.title());
    }

    void startGame() {
        restartable().forEach(Member::start);
    }

    private static void inReverse(List<Member> members, Consumer<Member> step) {
        Closer closer = new Closer();
        members.forEach(member -> closer.add(() -> step.accept(member)));
        closer.runAll();
    }

    void update(FrameClock time, PhysicsWorld physics) {
        modules.forEach(GameModule::beginFrame);
        physics.beginFrame();
        while (time.takeFixedStep()) {
            if (physics.allowsAnotherStep(!time.hasFixedStep())) {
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
        inReverse(members, Member::stop);
    }

    @Override
    public void close() {
        inReverse(members, Member::deinit);
    }
}
