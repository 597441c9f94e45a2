package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import java.util.List;
import org.luaj.vm2.LuaValue;

final class GamepadBindings {
    private static final List<GamepadButton> BUTTONS = List.of(GamepadButton.values());
    private static final List<GamepadAxis> AXES = List.of(GamepadAxis.values());

    private GamepadBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Gamepads");
        api.function("is_gamepad_connected", "Tells whether a gamepad, from 0 to 3, is there.")
                .integer("pad")
                .returns()
                .bool("connected")
                .gives((game, args) -> LuaValue.valueOf(game.services().input().isGamepadConnected(args.integer(1))));
        InputBindings.forEachState((state, meaning, test) -> api.function(
                        "is_gamepad_button_" + state, "Tells whether a button " + meaning + ".")
                .integer("pad", "button")
                .returns()
                .bool(state)
                .gives((game, args) -> LuaValue.valueOf(
                        test.test(game.services().input().gamepadButton(args.integer(1), args.choice(2, BUTTONS))))));
        api.function(
                        "get_gamepad_axis",
                        "A stick from -1 to 1, with y down, or a trigger from 0 to 1. Within the dead zone it is 0.")
                .integer("pad", "axis")
                .number("dead_zone")
                .orElse(0.1)
                .returns()
                .number("position")
                .gives((game, args) -> {
                    float position = game.services().input().gamepadAxis(args.integer(1), args.choice(2, AXES));
                    return LuaValue.valueOf(Math.abs(position) < args.real(3) ? 0 : position);
                });
        api.choices("GAMEPAD_BUTTON_", GamepadButton.class, "Buttons, named as on an Xbox pad:");
        api.choices("GAMEPAD_AXIS_", GamepadAxis.class, "Axes:").meaning(Meanings::of);
        return api;
    }
}
