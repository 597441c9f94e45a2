package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import org.luaj.vm2.LuaValue;

final class EventBindings {
    private EventBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Events");
        api.function("event_on", "Calls listener(payload) on each event of that name. Adding it twice changes nothing.")
                .string("name")
                .callback("listener", "EventListener")
                .returns()
                .bool("ok")
                .gives((game, args) -> {
                    game.listeners().add(args.text(1), args.value(2));
                    return LuaValue.TRUE;
                });
        api.function("event_off", "Removes a listener. Gives false if it was not there.")
                .string("name")
                .callback("listener", "EventListener")
                .returns()
                .bool("ok")
                .gives((game, args) -> LuaValue.valueOf(game.listeners().remove(args.text(1), args.value(2))));
        api.function("event_emit", "Calls the event's listeners now, those in Java too.")
                .string("name")
                .value(ValueType.ANY, "payload")
                .optional()
                .returns()
                .bool("ok")
                .gives((game, args) -> {
                    game.listeners().emit(args.text(1), args.value(2));
                    return LuaValue.TRUE;
                });
        api.callback("EventListener", "Hears an event.")
                .value(ValueType.ANY, "payload")
                .optional()
                .inLua();
        return api;
    }
}
