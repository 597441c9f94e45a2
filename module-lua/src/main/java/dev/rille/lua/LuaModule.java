package dev.rille.lua;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.script.ScriptedGame;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.platform.WindowSettings;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Lua game. It takes these options:
 *
 * <ul>
 *   <li>{@code entry}: the entry script, {@code main.lua} by default, or empty for none;
 *   <li>{@code seed}: an integer that seeds {@code math.random};
 *   <li>{@code save-dir}: the folder under which the game may write;
 *   <li>{@code hook-timeout}: the seconds after which a hook is stopped while the host reloads, 5 by default, or 0;
 *   <li>{@code console}: {@code stdin} evaluates the lines of standard input between frames;
 *   <li>{@code on-error}: {@code stop} ends the game on a script error even though it reloads.
 * </ul>
 */
public final class LuaModule implements GameModule {
    private @Nullable ScriptedGame game;

    /** Makes a module that has no game until a host initialises it. */
    public LuaModule() {}

    @Override
    public String name() {
        return "lua";
    }

    @Override
    public void init(ModuleContext context) {
        game = new ScriptedGame(context);
        game.runEntry();
    }

    @Override
    public WindowSettings config(WindowSettings settings) {
        return game().config(settings);
    }

    @Override
    public void start() {
        game().start();
    }

    @Override
    public void beginFrame() {
        game().beginFrame();
    }

    @Override
    public void fixedUpdate(double dt) {
        game().fixedUpdate(dt);
    }

    @Override
    public void update(double dt) {
        game().update();
    }

    @Override
    public void draw(double alpha) {
        game().draw(alpha);
    }

    @Override
    public void stop() {
        game().stop();
    }

    @Override
    public void deinit() {
        if (game != null) {
            game.close();
        }
    }

    private ScriptedGame game() {
        return requireNonNull(game, "init comes first");
    }
}
