package dev.rille.lua.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.event.Listener;
import dev.rille.runtime.log.Log;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The {@code lua.*} events through which other modules, and the embedding program, drive Lua. */
final class ControlEvents implements AutoCloseable {
    private final EventBus events;
    private final Log log;
    private final Map<String, Listener> listeners = new HashMap<>();

    ControlEvents(EventBus events, Log log, LuaState lua, ScriptFiles scripts) {
        this.events = events;
        this.log = log;
        take("lua.add_path", scripts::addPath);
        take("lua.set_path", scripts::setPath);
        take("lua.do_file", path -> lua.call(scripts.compile(path)));
        take("lua.do_string", code -> lua.call(lua.loader().load(code.getBytes(UTF_8), code)));
    }

    private void take(String event, Consumer<String> action) {
        Listener listener = payload -> {
            try {
                if (!(payload instanceof String text)) {
                    throw new GameException(event + " takes a string");
                }
                action.accept(text);
            } catch (ScriptError | LoadException | GameException e) {
                log.error(String.valueOf(e.getMessage()));
                events.emit("lua.error", e.getMessage());
                return;
            }
            events.emit("lua.ok", null);
        };
        listeners.put(event, listener);
        events.on(event, listener);
    }

    @Override
    public void close() {
        listeners.forEach(events::off);
    }
}
