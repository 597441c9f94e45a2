package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;

final class GamepadBindings {
    private static final String EXAMPLE = """
            local x = 400

            function update(frame)
              if is_gamepad_connected(0) then
                x = x + 300 * get_gamepad_axis(0, GAMEPAD_AXIS_LEFT_X) * frame.dt
              end
              draw_circle(x, 300, 20, is_gamepad_button_down(0, GAMEPAD_BUTTON_A) and COLOR_RED or COLOR_WHITE)
            end
            """;

    private static final Choices<GamepadButton> BUTTONS = new Choices<>("GAMEPAD_BUTTON_", GamepadButton.class);
    private static final Choices<GamepadAxis> AXES = new Choices<>("GAMEPAD_AXIS_", GamepadAxis.class);

    private GamepadBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "gamepads",
                "Gamepads",
                "Rille reads up to four gamepads. Each has the layout of an Xbox controller. The joystick functions read any controller as it is, such as a wheel or a flight stick.");
        api.seeAlso("Input, the window and time", "input.md");
        api.example(EXAMPLE);
        isGamepadConnected(api);
        for (ButtonQuery query : ButtonQuery.values()) {
            isGamepadButton(api, query);
        }
        getGamepadAxis(api);
        JoystickBindings.declare(api);
        api.constants(BUTTONS, "The gamepad buttons, named as on an Xbox controller.");
        api.constants(AXES, "The gamepad axes, for `get_gamepad_axis`.").describedBy(ConstantDescriptions::of);
        return api;
    }

    private static void isGamepadConnected(Topic<Game> api) {
        var function = api.function("is_gamepad_connected", "Returns whether a gamepad is connected.");
        var pad = pad(function);
        function.returnsBoolean(
                "connected",
                "True while it is connected.",
                game -> game.services().input().isGamepadConnected(pad.get()));
    }

    private static void isGamepadButton(Topic<Game> api, ButtonQuery query) {
        var function = api.function(query.functionName("is_gamepad_button_"), query.describe("a gamepad button"));
        var pad = pad(function);
        var button = function.choice("button", BUTTONS, "A `GAMEPAD_BUTTON_` constant.");
        function.returnsBoolean(
                query.state(),
                query.result(),
                game -> query.test(game.services().input().gamepadButton(pad.get(), button.get())));
    }

    private static void getGamepadAxis(Topic<Game> api) {
        var function = api.function("get_gamepad_axis", "Returns the position of a gamepad's stick or trigger.");
        var pad = pad(function);
        var axis = function.choice("axis", AXES, "A `GAMEPAD_AXIS_` constant.");
        var deadZone = function.number("dead_zone", "A position closer to 0 than this is returned as 0.")
                .orElse(0.1);
        function.returnsNumber(
                "position", "From -1 to 1 for a stick, with y down. From 0 to 1 for a trigger.", game -> {
                    float position = game.services().input().gamepadAxis(pad.get(), axis.get());
                    return Math.abs(position) < deadZone.get() ? 0 : position;
                });
    }

    private static IntegerArgument pad(Declaration<Game> function) {
        return function.integer("pad", "The gamepad's index, from 0 to 3.");
    }
}
