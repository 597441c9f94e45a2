package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.luaj.vm2.LuaValue;

final class InputBindings {
    private static final List<MouseButton> BUTTONS = List.of(MouseButton.values());

    private InputBindings() {}

    /** Declares the functions that ask for one state of a button. */
    interface StateQuery {
        void declare(String state, String meaning, Predicate<ButtonState> test);
    }

    static void forEachState(StateQuery query) {
        query.declare("down", "is held", ButtonState::isDown);
        query.declare("pressed", "went down in this frame or fixed step", ButtonState.PRESSED::equals);
        query.declare("released", "came up in this frame or fixed step", ButtonState.RELEASED::equals);
    }

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Input");
        forEachState((state, meaning, test) -> declareState(api, state, meaning, test));
        api.function("get_mouse_position", "The pointer's position.")
                .returns()
                .number("x", "y")
                .gives((game, args) -> Results.numbers(
                        game.services().input().mouseX(),
                        game.services().input().mouseY()));
        Vector2f moved = new Vector2f();
        api.function("get_mouse_delta", "How far the pointer has moved since the last frame or fixed step.")
                .returns()
                .number("x", "y")
                .gives((game, args) -> Results.numbers(game.services().input().mouseDelta(moved).x, moved.y));
        api.function(
                        "get_mouse_wheel",
                        "How far the wheel turned in this frame or fixed step. Away from the user is positive.")
                .returns()
                .number("amount")
                .gives((game, args) -> LuaValue.valueOf(game.services().input().wheel()));
        api.function("get_typed_text", "What was typed in this frame or fixed step, as UTF-8.")
                .returns()
                .string("text")
                .gives((game, args) -> {
                    Input input = game.services().input();
                    return LuaText.of(new String(
                            IntStream.range(0, input.typedCount())
                                    .map(input::typed)
                                    .toArray(),
                            0,
                            input.typedCount()));
                });
        api.choices("BUTTON_", ButtonState.class, "The states of keys and buttons in the frame table:")
                .meaning(Meanings::of);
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
