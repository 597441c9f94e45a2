package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.util.List;
import java.util.function.Predicate;
import org.luaj.vm2.LuaValue;

final class InputBindings {
    private static final List<MouseButton> BUTTONS = List.of(MouseButton.values());

    private InputBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Input");
        declareState(api, "down", "is held", ButtonState::isDown);
        declareState(api, "pressed", "went down in this frame", ButtonState.PRESSED::equals);
        declareState(api, "released", "came up in this frame", ButtonState.RELEASED::equals);
        api.function("get_mouse_position", "The pointer's position.")
                .returns()
                .number("x", "y")
                .gives((game, args) -> Results.numbers(
                        game.services().input().mouseX(),
                        game.services().input().mouseY()));
        api.choices("BUTTON_", ButtonState.class, "The states of keys and buttons in the frame table:");
        api.choices("MOUSE_BUTTON_", MouseButton.class, "Mouse buttons:");
        api.constants("KEY_", Key.class, Key::code, "Keys, named for their place on a US keyboard:");
        return api;
    }

    private static void declareState(Topic<Game> api, String state, String meaning, Predicate<ButtonState> test) {
        api.function("is_key_" + state, "Tells whether a key " + meaning + ".")
                .integer("key")
                .returns()
                .bool(state)
                .gives((game, args) ->
                        LuaValue.valueOf(test.test(game.services().input().key(args.integer(1)))));
        api.function("is_mouse_button_" + state, "Tells whether a mouse button " + meaning + ".")
                .integer("button")
                .returns()
                .bool(state)
                .gives((game, args) ->
                        LuaValue.valueOf(test.test(game.services().input().button(args.choice(1, BUTTONS)))));
    }
}
