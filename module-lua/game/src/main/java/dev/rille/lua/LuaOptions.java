package dev.rille.lua;

import dev.rille.runtime.error.ArgumentException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Builds the options of a {@link LuaModule} with checked names and types.
 *
 * <pre>{@code
 * config.module("lua", new LuaOptions().saveDir(folder).seed(7).toMap());
 * }</pre>
 */
public final class LuaOptions {
    private final Map<String, String> options = new HashMap<>();

    /** Makes options that all have their defaults. */
    public LuaOptions() {}

    /** Sets the entry script. The default is {@code main.lua}. */
    public LuaOptions entry(String path) {
        return with("entry", path);
    }

    /** Runs no entry script, for a program that drives Lua with {@link LuaModule#eval} and {@link LuaModule#call}. */
    public LuaOptions noEntry() {
        return entry("");
    }

    /** Seeds {@code math.random} at the start and at each restart. By default the seed is the time. */
    public LuaOptions seed(long seed) {
        return with("seed", Long.toString(seed));
    }

    /** Sets the folder under which the game may write. By default there is none, and the game cannot save. */
    public LuaOptions saveDir(Path folder) {
        return with("save-dir", folder.toString());
    }

    /**
     * Sets the seconds after which a hook is stopped, in a host that reloads. The default is 5, and 0 is no limit.
     *
     * @throws ArgumentException unless it is 0, or at least 0.001
     */
    public LuaOptions hookTimeout(double seconds) {
        if (!(seconds == 0 || seconds >= 0.001)) {
            throw new ArgumentException("seconds", "must be 0, or at least 0.001");
        }
        return with("hook-timeout", Double.toString(seconds));
    }

    /**
     * Collects once before the first frame, and stops the game with an error when four fifths of the heap are live. It
     * is for a JVM that runs only the game, and is off by default.
     */
    public LuaOptions heapGuard(boolean on) {
        return withIf(on, "heap-guard", "on");
    }

    /** Evaluates the lines of standard input between frames. It is off by default. */
    public LuaOptions console(boolean on) {
        return withIf(on, "console", "stdin");
    }

    /** Ends the game on a script error even in a host that reloads. By default such a host waits for an edit. */
    public LuaOptions stopOnError(boolean on) {
        return withIf(on, "on-error", "stop");
    }

    /** Returns a copy of the options, as {@code HostConfig.module} takes them. */
    public Map<String, String> toMap() {
        return Map.copyOf(options);
    }

    private LuaOptions with(String name, String value) {
        options.put(name, value);
        return this;
    }

    private LuaOptions withIf(boolean on, String name, String value) {
        options.remove(name);
        return on ? with(name, value) : this;
    }
}
