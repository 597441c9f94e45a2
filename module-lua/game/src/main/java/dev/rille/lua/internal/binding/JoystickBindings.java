package dev.rille.lua.internal.binding;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.input.Joystick;
import dev.rille.runtime.input.Joysticks;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector2i;
import org.luaj.vm2.LuaValue;

/** Mapping files and raw joysticks, on the page of {@link GamepadBindings}. */
final class JoystickBindings {
    private JoystickBindings() {}

    static void declare(Topic<Game> api) {
        loadGamepadMappings(api);
        getJoysticks(api);
        getJoystickAxis(api);
        for (ButtonQuery query : ButtonQuery.values()) {
            isJoystickButton(api, query);
        }
        getJoystickHat(api);
        api.shape("Joystick", "The description of a controller, which `get_joysticks` returns.")
                .integer("index", "The number for the joystick functions. It stays the same while others come and go.")
                .string("name", "The name that the system gives it.")
                .string("guid", "32 hexadecimal digits that identify the model, as in a mapping file.")
                .integer("axes buttons hats", "How many it has. Each kind is numbered from 0.");
    }

    private static void loadGamepadMappings(Topic<Game> api) {
        var function = api.function(
                "load_gamepad_mappings",
                "Makes more controllers work as gamepads, from a file in SDL's format. A bad line is logged with its number, and skipped.");
        var path = function.string("path", "The file's path, such as `\"gamecontrollerdb.txt\"`.");
        function.results()
                .integer("count", "How many mappings the file has for this system, or nil if it cannot be read.")
                .orNil()
                .string("message", "Why the file cannot be read.")
                .orNil();
        function.returns(game -> {
            try {
                return LuaValue.valueOf(joysticks(game).loadMappings(path.get()));
            } catch (LoadException e) {
                return Results.failure(e.getMessage());
            }
        });
    }

    private static void getJoysticks(Topic<Game> api) {
        var function = api.function("get_joysticks", "Returns every controller that is connected, gamepads included.");
        function.results().value(ValueType.TABLE, "joysticks", "A new list of `Joystick` tables, which may be empty.");
        function.returns(game -> game.values()
                .toLua(IntStream.range(0, Joysticks.MAX_JOYSTICKS)
                        .boxed()
                        .flatMap(index -> joysticks(game).get(index).map(found -> fields(index, found)).stream())
                        .toList()));
    }

    private static Map<String, Object> fields(int index, Joystick joystick) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("index", index);
        fields.put("name", joystick.name());
        fields.put("guid", joystick.guid());
        fields.put("axes", joystick.axes());
        fields.put("buttons", joystick.buttons());
        fields.put("hats", joystick.hats());
        return fields;
    }

    private static void getJoystickAxis(Topic<Game> api) {
        var function =
                api.function("get_joystick_axis", "Returns the position of a joystick's axis, with no dead zone.");
        var joystick = joystick(function);
        var axis = function.integer("axis", "The axis, counted from 0.");
        function.returnsNumber(
                "position",
                "From -1 to 1. It is 0 if there is no such axis.",
                game -> joysticks(game).axis(joystick.get(), axis.get()));
    }

    private static void isJoystickButton(Topic<Game> api, ButtonQuery query) {
        var function = api.function(query.functionName("is_joystick_button_"), query.describe("a joystick button"));
        var joystick = joystick(function);
        var button = function.integer("button", "The button, counted from 0.");
        function.returnsBoolean(
                query.state(),
                query.result(),
                game -> query.test(joysticks(game).button(joystick.get(), button.get())));
    }

    private static void getJoystickHat(Topic<Game> api) {
        var function = api.function("get_joystick_hat", "Returns the direction of a joystick's hat, or D-pad.");
        var joystick = joystick(function);
        var hat = function.integer("hat", "The hat, counted from 0.").orElse(0);
        Vector2i direction = new Vector2i();
        function.results().integer("x y", "-1, 0 or 1 each way, with y down.");
        function.returns(
                game -> Results.numbers(joysticks(game).hat(joystick.get(), hat.get(), direction).x, direction.y));
    }

    private static IntegerArgument joystick(Declaration<Game> function) {
        return function.integer("joystick", "The joystick's index, from 0 to 15.");
    }

    private static Joysticks joysticks(Game game) {
        return game.services().joysticks();
    }
}
