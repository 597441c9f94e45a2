package dev.rille.lua;

import dev.rille.lua.internal.script.ScriptModule;
import dev.rille.lua.internal.script.ScriptedGame;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.ScriptFunction;
import dev.rille.runtime.platform.WindowSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Lua game. It takes these options, which {@link LuaOptions} builds with checked names and types:
 *
 * <ul>
 *   <li>{@code entry}: the entry script, {@code main.lua} by default, or empty for none;
 *   <li>{@code seed}: an integer that seeds {@code math.random} at the start and at each restart, by default the time;
 *   <li>{@code save-dir}: the folder under which the game may write;
 *   <li>{@code hook-timeout}: the seconds after which a hook is stopped while the host reloads, 5 by default, or 0;
 *   <li>{@code heap-guard}: {@code on}, for a JVM that runs only the game, collects once before the first frame, and stops
 *       the game with an error when four fifths of the heap are live;
 *   <li>{@code console}: {@code stdin} evaluates the lines of standard input between frames;
 *   <li>{@code on-error}: {@code stop} ends the game on a script error even though it reloads.
 * </ul>
 *
 * <p>Values cross between Java and Lua in the same way as globals, arguments, results and event payloads:
 *
 * <ul>
 *   <li>null, booleans and text are themselves. A Lua string that is not UTF-8 is a {@code byte[]}.
 *   <li>Any {@link Number} is a Lua number, which comes to Java as a {@link Double}. So does a handle, which
 *       {@link dev.rille.runtime.handle.Handles#from} turns into a {@code long}.
 *   <li>A map, a collection or an array is copied into a new table. A table with the keys 1 to n is copied into a
 *       {@link java.util.List}, and any other, the empty one too, into a {@link Map}. Such a copy cannot be changed,
 *       and is the very same table if it goes back to Lua. A copy that leads into a cycle equals only itself.
 *   <li>A function is a {@link ScriptFunction}.
 *   <li>A LuaJ value passes as it is. Any other object is opaque to Lua, and is itself when it comes back.
 * </ul>
 *
 * <p>Once the host is open, these methods belong to its thread. A Lua error is then a {@link GameException} with the
 * file and the line, and does not halt the game. If a Java function or listener threw, that exception is the cause.
 */
public final class LuaModule implements GameModule {
    /** What has been set, for the first run and for each restart. */
    private final Map<String, @Nullable Object> given = new LinkedHashMap<>();

    private final ScriptModule runs = new ScriptModule(List.of());

    /** Makes a module that has no game until a host initialises it. */
    public LuaModule() {}

    /**
     * Sets a global, or with dots in the name a field, whose tables are made if they are missing. What is set before the
     * host opens is there when the entry script runs. It outlasts reloads, and is set again after a restart.
     */
    public LuaModule set(String name, @Nullable Object value) {
        if (runs.hasGame()) {
            runs.game().embedding().set(name, value);
        }
        given.remove(name);
        given.put(name, value);
        return this;
    }

    /** The same as {@link #set}, for a lambda. */
    public LuaModule define(String name, ScriptFunction function) {
        return set(name, function);
    }

    /** Reads a global, or with dots in the name a field. It is null if there is none. */
    public @Nullable Object get(String name) {
        return runs.game().embedding().get(name);
    }

    /** Calls the function that {@link #get} finds, and returns its first result. */
    public @Nullable Object call(String name, @Nullable Object... arguments) {
        if (get(name) instanceof ScriptFunction function) {
            return function.call(arguments);
        }
        throw new GameException("the game has no function named " + name);
    }

    /** Runs an expression, or statements, among the globals, and returns the first result. */
    public @Nullable Object eval(String code) {
        return runs.game().embedding().eval(code);
    }

    @Override
    public String name() {
        return runs.name();
    }

    @Override
    public void init(ModuleContext context) {
        ScriptedGame game = runs.prepare(context);
        given.forEach(game.embedding()::set);
        game.runEntry();
    }

    @Override
    public WindowSettings config(WindowSettings settings) {
        return runs.config(settings);
    }

    @Override
    public void start() {
        runs.start();
    }

    @Override
    public void beginFrame() {
        runs.beginFrame();
    }

    @Override
    public void fixedUpdate(double dt) {
        runs.fixedUpdate(dt);
    }

    @Override
    public void update(double dt) {
        runs.update(dt);
    }

    @Override
    public void draw(double alpha) {
        runs.draw(alpha);
    }

    /** A game with no entry script is run by the embedding program, which alone could start it again. */
    @Override
    public boolean canRestart() {
        return runs.canRestart();
    }

    @Override
    public void stop() {
        runs.stop();
    }

    @Override
    public void deinit() {
        runs.deinit();
    }
}
