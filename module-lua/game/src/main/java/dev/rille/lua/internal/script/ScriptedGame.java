package dev.rille.lua.internal.script;

import dev.rille.loader.AssetPaths;
import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.binding.HeldValues;
import dev.rille.lua.internal.binding.JavaFailures;
import dev.rille.lua.internal.binding.JavaValues;
import dev.rille.lua.internal.binding.LiveParticles;
import dev.rille.lua.internal.binding.ScriptBoxes;
import dev.rille.lua.internal.binding.ScriptListeners;
import dev.rille.lua.internal.binding.ScriptTasks;
import dev.rille.lua.internal.data.JsonMarks;
import dev.rille.lua.internal.engine.LuaEngine;
import dev.rille.lua.internal.engine.lib.GameLibrary;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.library.BundledModules;
import dev.rille.lua.internal.library.UiHost;
import dev.rille.lua.internal.reload.CodeBase;
import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.platform.WindowSettings;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** One running Lua game: it puts the parts together, and calls the hooks of each frame. */
public final class ScriptedGame implements AutoCloseable {
    private final Game game;
    private final RunMemory memory;
    private final List<ScriptTool> tools;
    private final LuaEngine engine;
    private final Supervisor supervisor;
    private final Notices notices;
    private final ScriptFiles files;
    private final Hooks hooks;
    private final Lifecycle lifecycle;
    private final ControlEvents controlEvents;
    private final ResourceEvents resourceEvents;
    private final BundledModules bundled;
    private final UiHost ui;
    private final Consumer<Runnable> guard;
    private final Console console;
    private final FrameTable frameTable;
    private LuaValue frame = LuaValue.NIL;

    public ScriptedGame(ModuleContext context, RunMemory memory, List<ScriptTool> tools) {
        this.tools = tools;
        this.memory = memory;
        Services services = context.services();
        String entry = AssetPaths.normalize(context.option("entry").orElse("main.lua"));
        long seed = memory.begin();
        files = new ScriptFiles(services.files(), context.reloads());
        GameSurroundings surroundings = new GameSurroundings(services.files(), memory, context.log(), files::watch);
        engine = new LuaEngine(surroundings, memory.backend.newTranslator());
        LuaState lua = engine.state();
        JavaFailures failures = new JavaFailures();
        supervisor = new Supervisor(context, lua, failures, memory.backend, tools);
        for (ScriptTool tool : tools) {
            tool.attach(new ScriptRun(
                    lua, context, supervisor::untimed, supervisor::attempt, supervisor::stopper, this::topLevelLocals));
        }
        GameLibrary.open(lua);
        files.searchFor(lua);
        Seeding.begin(lua, services.particles(), seed);
        Ownership ownership = memory.ownership;
        JavaValues values = new JavaValues(lua, supervisor::callFromJava, failures);
        ScriptListeners listeners = new ScriptListeners(services.events(), lua, ownership, values, supervisor::guard);
        notices = new Notices(context);
        ScriptBoxes boxes = new ScriptBoxes(services, ownership);
        LiveParticles particles = new LiveParticles(services, ownership, context.reloads(), notices::warn);
        CodeBase code = new CodeBase(
                lua,
                files,
                ownership,
                new JavaSide(services, listeners, boxes, particles, supervisor, notices),
                context.reloads());
        HeldValues held = new HeldValues(listeners.held(), services.handles());
        game = new Game(
                services,
                context,
                lua,
                listeners,
                code,
                ownership,
                surroundings,
                new JsonMarks(lua),
                held,
                boxes,
                new ScriptTasks(services.tasks(), lua, held),
                particles,
                values,
                () -> memory.realClock.read(services.time().clock()));
        resourceEvents = new ResourceEvents(services);
        GameApi.install(game);
        hooks = new Hooks(lua);
        Requires.install(lua, files, game.code(), hooks::separateLoad);
        guard = supervisor::guard;
        ui = new UiHost(lua, services);
        bundled = new BundledModules(lua, services.input(), ownership, game.json(), ui);
        lifecycle = new Lifecycle(game, supervisor, notices, files, hooks, entry);
        controlEvents = new ControlEvents(game, supervisor, files);
        frameTable = new FrameTable(services);
        InputStream typed =
                context.option("console").equals(Optional.of("stdin")) ? System.in : InputStream.nullInputStream();
        console = new Console(typed, lua, () -> code.topLevelLocals(null));
    }

    private Map<LuaString, Upvalue> topLevelLocals(@Nullable Proto code) {
        return game.code().topLevelLocals(code);
    }

    public Embedding embedding() {
        return new Embedding(game.lua(), game.values());
    }

    public void runEntry() {
        tools.forEach(ScriptTool::beforeEntry);
        lifecycle.runEntry();
    }

    public WindowSettings config(WindowSettings settings) {
        return lifecycle.config(settings);
    }

    public void start() {
        lifecycle.start();
        game.services().events().emit("lua.ready", null);
        supervisor.started();
    }

    public void beginFrame() {
        tools.forEach(ScriptTool::beginFrame);
        ui.releaseExitKey();
        boolean reloaded = lifecycle.reloadIfEdited();
        console.nextLine()
                .map(line -> supervisor.attempt(() -> console.evaluate(line)))
                .ifPresent(fault -> game.context().log().error(fault.message()));
        supervisor.beginFrame();
        if (!supervisor.isHalted()) {
            memory.beginFrame();
        }
        frame = frameTable.refresh();
        bundled.readInput();
        ui.beginFrame(reloaded, guard);
        bundled.beginFrame(game.services().time(), guard);
        game.tasks().callBack(guard);
    }

    public void fixedUpdate(double dt) {
        frameTable.showStep();
        bundled.beginStep();
        ui.beginStep(guard);
        call(Hook.FIXED_UPDATE, LuaValue.valueOf(dt));
    }

    public void update() {
        frameTable.showFrame();
        ui.beginUpdate(guard);
        supervisor.guard(() -> bundled.update(game.services().time().dt()));
        call(Hook.UPDATE, frame);
    }

    public void draw(double alpha) {
        call(Hook.DRAW, LuaValue.valueOf(alpha));
        ui.finishFrame(guard);
        bundled.endFrame(guard);
        notices.draw();
        supervisor.draw();
    }

    private void call(Hook hook, LuaValue argument) {
        if (!supervisor.isExiting()) {
            supervisor.guard(() -> hooks.call(hook, argument));
        }
    }

    public void stop() {
        lifecycle.stop();
    }

    @Override
    public void close() {
        try (memory;
                files;
                supervisor;
                controlEvents;
                resourceEvents) {
            game.services().events().emit("lua.deinit", null);
            Optional.ofNullable(supervisor.attempt(engine::close))
                    .ifPresent(fault -> game.context().log().error(fault.logEntry(false)));
        } finally {
            game.listeners().removeAll();
            tools.forEach(ScriptTool::detach);
        }
    }
}
