package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;

final class EventBindings {
    private static final String EXAMPLE = """
            local score = 0
            event_on("coin.taken", function(coin) score = score + coin.value end)

            function update()
              if is_key_pressed(KEY_SPACE) then event_emit("coin.taken", { value = 10 }) end
              draw_text(FONT_DEFAULT, "Score: " .. score, 20, 20)
            end
            """;

    private EventBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "events",
                "Events",
                "An event has a name and a payload. Rille, your game and Java modules all emit events, and any of them can listen.");
        api.seeAlso("Writing a game", "games.md");
        api.example(EXAMPLE);
        eventOn(api);
        eventOnce(api);
        eventOff(api);
        eventEmit(api);
        eventListener(api);
        return api;
    }

    private static void eventOn(Topic<Game> api) {
        var function =
                api.function("event_on", "Adds a listener for an event. Adding the same listener twice has no effect.");
        var name = function.string("name", "The event's name, such as `\"window.resize\"`.");
        var listener = function.callback(
                "listener", "EventListener", "The function to call each time that the event is emitted.");
        function.returnsBoolean("ok", "Always true.", game -> {
            game.listeners().add(name.get(), listener.get(), false);
            return true;
        });
    }

    private static void eventOnce(Topic<Game> api) {
        var function = api.function(
                "event_once",
                "Adds a listener that is removed just before its first call. It has no effect if the function already listens to this event.");
        var name = function.string("name", "The event's name.");
        var listener = function.callback(
                "listener", "EventListener", "The function to call the next time that the event is emitted.");
        function.returnsBoolean("ok", "Always true.", game -> {
            game.listeners().add(name.get(), listener.get(), true);
            return true;
        });
    }

    private static void eventOff(Topic<Game> api) {
        var function = api.function("event_off", "Removes a listener from an event.");
        var name = function.string("name", "The event's name.");
        var listener = function.callback(
                "listener", "EventListener", "The function that was passed to `event_on` or `event_once`.");
        function.returnsBoolean(
                "ok",
                "False if the event had no such listener.",
                game -> game.listeners().remove(name.get(), listener.get()));
    }

    private static void eventEmit(Topic<Game> api) {
        var function = api.function(
                "event_emit",
                "Emits an event. Its listeners, in Lua and in Java, are called before this function returns.");
        var name = function.string("name", "The event's name.");
        var payload =
                function.any("payload", "The value to pass to each listener.").orNil();
        function.returnsBoolean("ok", "Always true.", game -> {
            game.listeners().emit(name.get(), payload.get());
            return true;
        });
    }

    private static void eventListener(Topic<Game> api) {
        var function = api.callback("EventListener", "The type of the function that `event_on` and `event_once` take.");
        function.any("payload", "The value that was emitted with the event.").orNil();
        function.inLua();
    }
}
