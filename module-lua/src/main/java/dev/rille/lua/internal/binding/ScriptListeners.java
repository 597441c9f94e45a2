package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.event.Listener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.luaj.vm2.LuaValue;

/** The Lua functions that listen on the event bus. */
public final class ScriptListeners {
    private final EventBus events;
    private final LuaState lua;
    private final Map<Subscription, Listener> listeners = new HashMap<>();

    private record Subscription(String event, LuaValue function) {}

    public ScriptListeners(EventBus events, LuaState lua) {
        this.events = events;
        this.lua = lua;
    }

    void add(String event, LuaValue function) {
        Listener listener = payload -> lua.call(function, Payloads.toLua(payload));
        if (listeners.putIfAbsent(new Subscription(event, function), listener) == null) {
            events.on(event, listener);
        }
    }

    boolean remove(String event, LuaValue function) {
        Listener listener = listeners.remove(new Subscription(event, function));
        return listener != null && events.off(event, listener);
    }

    public void removeAll() {
        List.copyOf(listeners.keySet()).forEach(each -> remove(each.event(), each.function()));
    }
}
