package dev.rille.lua.internal.script;

import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.platform.WindowSettings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a Lua game through its runs. The command line uses it in place of the public module, to attach its tools. */
public final class ScriptModule implements GameModule {
    private final List<ScriptTool> tools;
    private volatile @Nullable ScriptedGame game;
    private @Nullable ModuleContext host;
    private @Nullable RunMemory memory;

    /** Each calls {@code deinit} too, which must not close the first host's game. */
    private int refusedHosts;

    public ScriptModule(List<ScriptTool> tools) {
        this.tools = List.copyOf(tools);
    }

    @Override
    public String name() {
        return "lua";
    }

    @Override
    public void init(ModuleContext context) {
        prepare(context).runEntry();
    }

    /** Makes the game of a new run, whose entry script has yet to run. */
    public ScriptedGame prepare(ModuleContext context) {
        if (host != null && host != context) {
            refusedHosts++;
            throw new IllegalStateException("a LuaModule serves one host");
        }
        host = context;
        memory = memory == null ? new RunMemory(context) : memory;
        // The last run may have filled the heap.
        game = null;
        game = new ScriptedGame(context, memory, tools);
        return game();
    }

    public boolean hasGame() {
        return game != null;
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
    public boolean canRestart() {
        return host == null || !host.option("entry").equals(Optional.of(""));
    }

    @Override
    public void stop() {
        game().stop();
    }

    @Override
    public void deinit() {
        if (refusedHosts > 0) {
            refusedHosts--;
        } else if (game != null) {
            game().close();
        }
    }

    public ScriptedGame game() {
        ScriptedGame running = game;
        if (running == null) {
            throw new IllegalStateException("no host has opened this module yet");
        }
        return running;
    }
}
