package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.profile.Profile;
import dev.rille.lua.internal.profile.Profiler;
import dev.rille.lua.internal.script.ScriptTool;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.log.LogLevel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a game as the flags describe it. */
final class GameRun {
    /** In these first frames, the JVM needs the second core to compile the game's hot code. */
    private static final int FRAMES_FOR_THE_COMPILERS = 60;

    private final GameLocation game;
    private final RunOptions options;
    private final boolean verbose;
    private final RunSettings settings;
    private final List<ScriptTool> tools = new ArrayList<>();
    private @Nullable Profile profile;

    GameRun(GameLocation game, RunOptions options, boolean verbose) {
        this.game = game;
        this.options = options;
        this.verbose = verbose;
        settings = new RunSettings(game, options);
    }

    GameRun filling(@Nullable Profile filled) {
        profile = filled;
        return this;
    }

    GameRun attach(ScriptTool tool) {
        tools.add(tool);
        return this;
    }

    /** Runs it, and tells the player of a packaged game, or else the caller, what went wrong. */
    void runOrExplain() {
        try {
            run();
        } catch (RuntimeException | VirtualMachineError e) {
            if (e instanceof StartException start && start.reason() == StartException.Reason.NO_DISPLAY) {
                throw new WrongCall(e.getMessage() + ". Add --headless to run without one", e);
            }
            if (game.packaged() && !options.headless && options.frames == null && !(e instanceof WrongCall)) {
                System.err.println(game.name() + " has stopped: "
                        + Program.describe(e, verbose).lines().findFirst().orElse(""));
                PlayerMessage.show(game.name(), Program.describe(e, verbose), settings.saveDir());
            }
            throw e;
        }
    }

    /** Windows and macOS keep the proxy in their settings, which the JDK reads only if it is told to. */
    private static void useSystemProxy() {
        if (!System.getProperty("os.name").equals("Linux")) {
            System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        }
    }

    void run() {
        useSystemProxy();
        if (profile != null || !game.packaged()) {
            tools.add(new Profiler(profile));
        }
        HostConfig config = settings.config(tools);
        Stream.of(options.screenshot, options.stats).filter(Objects::nonNull).forEach(OutputFile::requireWritable);
        try (CleanExit exit = new CleanExit();
                ConsoleLog log = new ConsoleLog(verbose, options.logFile);
                RecordingFile recording =
                        options.record == null ? null : new RecordingFile(options.record, settings.seed);
                WavRecorder recorder = options.audioOut == null ? null : new WavRecorder(options.audioOut)) {
            if (recording != null) {
                config.record(recording);
            }
            if (recorder != null) {
                config.captureMix(recorder);
            }
            try (Host host = Host.open(log.attachTo(config))) {
                exit.quitOnSignal(host);
                linkBindingsAfter(FRAMES_FOR_THE_COMPILERS, host);
                play(host);
                if (options.screenshot != null) {
                    OutputFile.write(options.screenshot, host.screenshot().toPng());
                }
            } catch (GameException | StartException e) {
                log.writeToFile(LogLevel.ERROR, "rille", String.valueOf(e.getMessage()));
                throw e;
            }
        }
    }

    private void play(Host host) {
        Path statsFile = options.stats;
        if (statsFile == null) {
            host.run();
            return;
        }
        RunStats stats = new RunStats();
        try {
            stats.run(host);
        } finally {
            OutputFile.write(statsFile, stats.json());
        }
    }

    /** Links them on another core, so that no later frame waits for a topic. */
    private static void linkBindingsAfter(int frames, Host host) {
        if (frames == 0) {
            Thread linker = new Thread(GameApi::topics, "rille-warm-up");
            linker.setDaemon(true);
            linker.start();
            return;
        }
        try {
            host.post(() -> linkBindingsAfter(frames - 1, host));
        } catch (IllegalStateException closed) {
            // The game has ended already.
        }
    }
}
