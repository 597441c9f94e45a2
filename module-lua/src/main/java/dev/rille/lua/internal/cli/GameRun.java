package dev.rille.lua.internal.cli;

import dev.rille.loader.LoadException;
import dev.rille.loader.LoaderSettings;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.platform.WindowSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One run of a game as the flags describe it. */
final class GameRun {
    private final GameLocation game;
    private final RunOptions options;
    private final boolean verbose;
    private final InputScript input;
    private final long seed;
    private final boolean reloads;

    GameRun(GameLocation game, RunOptions options, boolean verbose) {
        this.game = game;
        this.options = options;
        this.verbose = verbose;
        reloads = !options.noReload && !game.packaged();
        input = options.input == null ? InputScript.EMPTY : readInput(options.input);
        seed = options.seed != null
                ? options.seed
                : input.seed().orElse(options.frames == null ? System.currentTimeMillis() : 0);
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
                PlayerMessage.show(game.name(), Program.describe(e, verbose), saveDir());
            }
            throw e;
        }
    }

    private Path saveDir() {
        return Objects.requireNonNullElseGet(options.saveDir, game::defaultSaveDir);
    }

    void run() {
        HostConfig config = config();
        for (Path folder : Arrays.asList(options.saveDir, options.cacheDir)) {
            if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new WrongCall(folder + ": it is not a folder");
            }
        }
        Stream.of(options.screenshot, options.stats).filter(Objects::nonNull).forEach(OutputFiles::requireWritable);
        try (CleanExit exit = new CleanExit();
                ConsoleLog log = new ConsoleLog(verbose, options.logFile);
                RecordingFile recording = options.record == null ? null : new RecordingFile(options.record, seed);
                WavRecorder recorder = options.audioOut == null ? null : new WavRecorder(options.audioOut)) {
            if (recording != null) {
                config.record(recording);
            }
            if (recorder != null) {
                config.captureMix(recorder);
            }
            try (Host host = Host.open(config.log(log))) {
                exit.quitOnSignal(host);
                play(host);
                if (options.screenshot != null) {
                    OutputFiles.write(options.screenshot, host.screenshot().toPng());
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
            OutputFiles.write(statsFile, stats.json());
        }
    }

    private HostConfig config() {
        HostConfig config = new HostConfig()
                .mount(game.mount())
                .module("lua", luaOptions())
                .window(WindowSettings.DEFAULT.withTitle(game.name()))
                .devices(options.headless ? Devices.HEADLESS : Devices.WINDOW)
                .reload(reloads)
                .strict(options.strict)
                .input(input);
        if (options.assetHost != null) {
            if (!options.assetHost.matches("(?i)https?://[^/].*")) {
                throw new WrongCall("--asset-host must be an http or https URL, got '" + options.assetHost + "'");
            }
            config.assetHost(options.assetHost);
        }
        if (options.cacheDir != null) {
            config.loader(LoaderSettings.DEFAULT.withCacheFolder(options.cacheDir));
        }
        if (input.recordedFrames() > 0 && options.headless) {
            // With nobody to play on, the run ends with the recording.
            config.frameLimit(input.recordedFrames());
        }
        if (options.frames == null && options.dt != null) {
            throw new WrongCall("--dt needs --frames");
        }
        try {
            return options.frames == null
                    ? config
                    : config.frameLimit(options.frames).fixedDt(Objects.requireNonNullElse(options.dt, 1.0 / 60));
        } catch (ArgumentException e) {
            throw new WrongCall("--" + e.argument() + " " + e.reason(), e);
        }
    }

    private Map<String, String> luaOptions() {
        Map<String, String> lua = new HashMap<>();
        lua.put("entry", game.entry());
        lua.put("heap-guard", "on");
        lua.put("save-dir", saveDir().toString());
        if (options.frames != null) {
            lua.put("on-error", "stop");
        }
        if (reloads) {
            lua.put("console", "stdin");
        }
        if (options.hookTimeout != null) {
            if (!(options.hookTimeout == 0 || options.hookTimeout >= 0.001)) {
                throw new WrongCall("--hook-timeout must be 0, or at least 0.001");
            }
            lua.put("hook-timeout", options.hookTimeout.toString());
        }
        lua.put("seed", Long.toString(seed));
        return lua;
    }

    private static InputScript readInput(Path file) {
        try {
            return InputScript.parse(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw WrongCall.about(file, e);
        } catch (LoadException e) {
            throw new WrongCall(e.getMessage(), e);
        }
    }
}
