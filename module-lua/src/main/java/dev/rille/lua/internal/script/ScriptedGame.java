package dev.rille.lua.internal.script;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.binding.ScriptListeners;
import dev.rille.lua.internal.engine.LuaEngine;
import dev.rille.lua.internal.engine.lib.ExitRequest;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.platform.WindowSettings;
import java.nio.file.Path;
import java.util.Optional;
import org.luaj.vm2.LuaValue;

/** One running Lua game, from its first line to its shutdown. */
public final class ScriptedGame implements AutoCloseable {
    private final ModuleContext context;
    private final String entry;
    private final boolean waitsOnError;
    private final LuaEngine engine;
    private final LuaState lua;
    private final Hooks hooks;
    private final ScriptFiles scripts;
    private final ScriptListeners listeners;
    private final ControlEvents controlEvents;
    private final FrameTable frameTable;
    private LuaValue frame = LuaValue.NIL;
    private boolean initialised;
    private boolean broken;
    private boolean exiting;

    public ScriptedGame(ModuleContext context) {
        this.context = context;
        Services services = context.services();
        entry = context.option("entry").orElse("main.lua");
        waitsOnError = context.reloads() && !context.option("on-error").equals(Optional.of("stop"));
        Path saveFolder = context.option("save-dir").map(Path::of).orElse(null);
        engine = new LuaEngine(
                new GameSurroundings(services.files(), saveFolder, context.log()), LuaEngine.DEFAULT_THRESHOLD);
        lua = engine.state();
        hooks = new Hooks(lua);
        listeners = new ScriptListeners(services.events(), lua);
        frameTable = new FrameTable(services);
        GameApi.install(new Game(services, context, lua, listeners));
        long seed = context.option("seed").map(Long::parseLong).orElseGet(System::currentTimeMillis);
        lua.call(lua.globals().rawget("math").rawget("randomseed"), LuaValue.valueOf((double) seed));
        scripts = new ScriptFiles(lua, services.files(), context.reloads(), hooks::separateLoad);
        controlEvents = new ControlEvents(services.events(), context.log(), lua, scripts);
    }

    public void runEntry() {
        if (!entry.isEmpty()) {
            guarded(() -> {
                scripts.addPath(AssetPaths.parent(AssetPaths.normalize(entry)));
                hooks.define(scripts.compile(entry, Hooks::globalTarget));
            });
        }
    }

    public WindowSettings config(WindowSettings settings) {
        String where = entry + ": get_config: ";
        try {
            return GameConfig.apply(
                    call(Hook.GET_CONFIG), settings, warning -> context.log().warn(where + warning));
        } catch (ArgumentException e) {
            fail(where + e.getMessage(), e);
            return settings;
        }
    }

    public void start() {
        call(Hook.INIT);
        initialised = !broken;
        call(Hook.LOAD);
        guarded(() -> context.services().events().emit("lua.ready", null));
    }

    public void beginFrame() {
        frame = frameTable.refresh();
        if (scripts.forgetSaved()) {
            reload();
        }
    }

    private void reload() {
        LuaValue chunk;
        try {
            chunk = scripts.compile(entry, Hooks::globalTarget);
        } catch (ScriptError | LoadException e) {
            context.log().error(String.valueOf(e.getMessage()));
            return;
        }
        broken = false;
        guarded(() -> {
            LuaValue state = initialised ? hooks.call(Hook.SERIALIZE) : LuaValue.NIL;
            hooks.call(Hook.UNLOAD);
            hooks.define(chunk);
            if (!initialised) {
                hooks.call(Hook.INIT);
                initialised = true;
            }
            hooks.call(Hook.LOAD);
            hooks.call(Hook.UNSERIALIZE, state);
            context.log().info("reloaded");
        });
    }

    public void fixedUpdate(double dt) {
        call(Hook.FIXED_UPDATE, LuaValue.valueOf(dt));
    }

    public void update() {
        call(Hook.UPDATE, frame);
    }

    public void draw(double alpha) {
        call(Hook.DRAW, LuaValue.valueOf(alpha));
    }

    public void stop() {
        call(Hook.UNLOAD);
        call(Hook.SHUTDOWN);
    }

    private LuaValue call(Hook hook, LuaValue... args) {
        LuaValue[] result = {LuaValue.NIL};
        if (!broken && (!exiting || hook == Hook.UNLOAD || hook == Hook.SHUTDOWN)) {
            guarded(() -> result[0] = hooks.call(hook, args));
        }
        return result[0];
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (ScriptError e) {
            String traceback = CallStack.innermostLua(e.frame()) == null ? "" : "\n" + e.traceback();
            fail(e.describe() + traceback, e);
        } catch (ExitRequest e) {
            exiting = true;
            context.quit();
        } catch (LoadException e) {
            fail(String.valueOf(e.getMessage()), e);
        }
    }

    private void fail(String report, RuntimeException cause) {
        broken = true;
        context.services().events().emit("lua.error", cause.getMessage());
        if (!waitsOnError) {
            throw new GameException(report, cause);
        }
        context.log().error(report);
    }

    @Override
    public void close() {
        try {
            context.services().events().emit("lua.deinit", null);
        } finally {
            listeners.removeAll();
            controlEvents.close();
            scripts.close();
            engine.close();
        }
    }
}
