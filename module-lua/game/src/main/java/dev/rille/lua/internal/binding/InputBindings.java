package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.util.stream.IntStream;
import org.joml.Vector2f;

final class InputBindings {
    private static final String EXAMPLE = """
            local x, y = 400, 300

            function update(frame)
              if is_key_down(KEY_LEFT) then x = x - 200 * frame.dt end
              if is_key_down(KEY_RIGHT) then x = x + 200 * frame.dt end
              if is_mouse_button_pressed(MOUSE_BUTTON_LEFT) then x, y = get_mouse_position() end
              draw_circle(x, y, 20)
            end
            """;

    private static final Choices<MouseButton> BUTTONS = new Choices<>("MOUSE_BUTTON_", MouseButton.class);

    private InputBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "input",
                "Keyboard and mouse",
                "In `update` and `draw`, these functions report the input of this frame. In `fixed_update`, they report the input since the last fixed step.");
        api.seeAlso("Input, the window and time", "input.md");
        api.example(EXAMPLE);
        for (ButtonQuery query : ButtonQuery.values()) {
            isKey(api, query);
        }
        KeyBindings.declare(api);
        for (ButtonQuery query : ButtonQuery.values()) {
            isMouseButton(api, query);
        }
        getMousePosition(api);
        getMouseDelta(api);
        getMouseWheel(api);
        getTypedText(api);
        api.constants(
                        new Choices<>("BUTTON_", ButtonState.class),
                        "The states of keys and buttons in the `Frame` table.")
                .describedBy(ConstantDescriptions::of);
        api.constants(BUTTONS, "The mouse buttons.");
        api.constants("KEY_", Key.class, Key::code, "The keys, named for their place on a US keyboard.");
        return api;
    }

    private static void isKey(Topic<Game> api, ButtonQuery query) {
        var function = api.function(query.functionName("is_key_"), query.describe("a key"));
        var key = function.integer("key", "A `KEY_` constant.");
        function.returnsBoolean(
                query.state(), query.result(), game -> query.test(input(game).key(key.get())));
    }

    private static void isMouseButton(Topic<Game> api, ButtonQuery query) {
        var function = api.function(query.functionName("is_mouse_button_"), query.describe("a mouse button"));
        var button = function.choice("button", BUTTONS, "A `MOUSE_BUTTON_` constant.");
        function.returnsBoolean(
                query.state(), query.result(), game -> query.test(input(game).button(button.get())));
    }

    private static void getMousePosition(Topic<Game> api) {
        var function = api.function("get_mouse_position", "Returns the mouse pointer's position.");
        function.results()
                .number(
                        "x y",
                        "The position, in pixels from the top left of the screen. With `set_virtual_size`, these are virtual pixels.");
        function.returns(
                game -> Results.numbers(input(game).mouseX(), input(game).mouseY()));
    }

    private static void getMouseDelta(Topic<Game> api) {
        var function = api.function(
                "get_mouse_delta", "Returns how far the mouse pointer has moved since the last frame or fixed step.");
        Vector2f moved = new Vector2f();
        function.results().number("x y", "The movement, in the same pixels as the position.");
        function.returns(game -> Results.numbers(input(game).mouseDelta(moved).x, moved.y));
    }

    private static void getMouseWheel(Topic<Game> api) {
        api.function("get_mouse_wheel", "Returns how far the mouse wheel turned in this frame or fixed step.")
                .returnsNumber(
                        "amount",
                        "The distance, usually 1 for each notch. Away from the user is positive.",
                        game -> input(game).wheel());
    }

    private static void getTypedText(Topic<Game> api) {
        api.function(
                        "get_typed_text",
                        "Returns the text that was typed in this frame or fixed step. It follows the player's keyboard layout.")
                .returnsString("text", "The text in UTF-8, which may be empty.", game -> {
                    Input input = input(game);
                    int[] typed = IntStream.range(0, input.typedCount())
                            .map(input::typed)
                            .toArray();
                    return new String(typed, 0, typed.length);
                });
    }

    private static Input input(Game game) {
        return game.services().input();
    }
}
