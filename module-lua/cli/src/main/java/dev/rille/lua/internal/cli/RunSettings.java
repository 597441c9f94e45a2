package dev.rille.lua.internal.cli;

import dev.rille.loader.LoadException;
import dev.rille.loader.LoaderSettings;
import dev.rille.loader.desktop.internal.UserFolders;
import dev.rille.lua.internal.script.ScriptModule;
import dev.rille.lua.internal.script.ScriptTool;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.platform.WindowSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the flags of a run into a host's configuration, and refuses those that make no sense. */
final class RunSettings {
    final long seed;

    private final GameLocation game;
    private final RunOptions options;
    private final InputScript input;
    private final boolean reloads;
    private final Path saveDir;

    RunSettings(GameLocation game, RunOptions options) {
        this.game = game;
        this.options = options;
        for (Path folder : Arrays.asList(options.saveDir, options.cacheDir)) {
            if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new WrongCall(folder + ": it is not a folder");
            }
        }
        reloads = !options.noReload && !game.packaged();
        input = options.input == null ? InputScript.EMPTY : readInput(options.input);
        seed = options.seed != null
                ? options.seed
                : input.seed().orElse(options.frames == null ? System.currentTimeMillis() : 0);
        saveDir = Objects.requireNonNullElseGet(
                options.saveDir, () -> SaveFolders.open(UserFolders.data(), game.name(), game.id()));
    }

    Path saveDir() {
        return saveDir;
    }

    HostConfig config(List<ScriptTool> tools) {
        HostConfig config = new HostConfig()
                .mount(game.mount())
                .module(new ScriptModule(tools), luaOptions())
                .window(WindowSettings.DEFAULT.withTitle(game.name()))
                .devices(options.headless ? Devices.HEADLESS : Devices.WINDOW)
                .reload(reloads)
                .strict(options.strict)
                .input(input);
        if (game.packaged()) {
            config.replayMemory(0);
        }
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
        // Otherwise each restart takes a new seed, as a new process would.
        if (options.seed != null || input.seed().isPresent() || options.frames != null || options.record != null) {
            lua.put("seed", Long.toString(seed));
        }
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
