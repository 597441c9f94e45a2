package dev.rille.lua.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.binding.Game;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Operations;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.runtime.event.Listener;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The {@code lua.*} events through which other modules, and the embedding program, drive Lua. */
final class ControlEvents implements AutoCloseable {
    private final Game game;
    private final Supervisor supervisor;
    private final Map<String, Listener> listeners = new HashMap<>();

    ControlEvents(Game game, Supervisor supervisor, ScriptFiles files) {
        this.game = game;
        this.supervisor = supervisor;
        LuaState lua = game.lua();
        take("lua.add_path", files::addPath);
        take("lua.set_path", files::setPath);
        take("lua.do_file", path -> {
            Closure chunk = files.compile(lua, path, UnaryOperator.identity());
            if (path.endsWith("_test.lua")) {
                chunk.upvalues()[0].set(globalsAndLocals());
            }
            lua.call(chunk);
        });
        take("lua.do_string", code -> lua.call(lua.loader().load(code.getBytes(UTF_8), code)));
    }

    /** A game's tests can read its entry script's top-level locals, so that the game need not keep its state in globals. */
    private Table globalsAndLocals() {
        Table globals = game.lua().globals();
        Table metatable = new Table();
        metatable.rawset("__newindex", globals);
        metatable.rawset("__index", new Builtin(game.lua(), null, args -> {
            Upvalue local = globals.slot(args.get(2)) == null
                    ? game.code().topLevelLocals(null).get(args.get(2))
                    : null;
            return local == null ? args.evaluate(frame -> Operations.index(frame, globals, args.get(2))) : local.get();
        }));
        Table environment = new Table();
        environment.setMetatable(metatable);
        return environment;
    }

    private void take(String event, Consumer<String> action) {
        Listener listener = payload -> {
            Fault fault = payload instanceof String text
                    ? supervisor.attempt(() -> action.accept(text))
                    : new Fault(event + " takes a string");
            if (fault != null) {
                game.context().log().error(fault.logEntry(false));
            }
            game.services()
                    .events()
                    .emit(fault == null ? "lua.ok" : "lua.error", fault == null ? null : fault.message());
        };
        listeners.put(event, listener);
        game.services().events().on(event, listener);
    }

    @Override
    public void close() {
        listeners.forEach(game.services().events()::off);
    }
}
