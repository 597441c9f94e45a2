package dev.rille.lua.internal.library;

import dev.rille.lua.internal.api.Spelling;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Numbers and names all that an action can be bound to. Keys come first, then the mouse's buttons, a gamepad's buttons,
 * and each direction of its sticks and triggers.
 */
final class Bindings {
    private static final List<MouseButton> MOUSE_BUTTONS = List.of(MouseButton.values());
    private static final List<GamepadButton> GAMEPAD_BUTTONS = List.of(GamepadButton.values());
    private static final List<Direction> DIRECTIONS = Arrays.stream(GamepadAxis.values())
            .flatMap(axis -> axis.name().endsWith("TRIGGER")
                    ? Stream.of(new Direction(axis, 1, ""))
                    : Stream.of(new Direction(axis, -1, "-"), new Direction(axis, 1, "+")))
            .toList();

    static final int FIRST_ON_GAMEPAD = Key.CODE_LIMIT + MOUSE_BUTTONS.size();
    static final int FIRST_ANALOG = FIRST_ON_GAMEPAD + GAMEPAD_BUTTONS.size();
    static final int COUNT = FIRST_ANALOG + DIRECTIONS.size();

    private final List<String> names =
            IntStream.range(0, COUNT).mapToObj(Bindings::nameOf).toList();
    private final Map<LuaValue, Integer> byName = new HashMap<>();

    private record Direction(GamepadAxis axis, int sign, String suffix) {}

    Bindings() {
        IntStream.range(0, COUNT).forEach(binding -> byName.put(LuaValue.valueOf(names.get(binding)), binding));
        IntStream.range(0, 10).forEach(digit -> byName.put(LuaValue.valueOf("key:" + digit), Key.ZERO.code() + digit));
        byName.put(LuaValue.valueOf("key:return"), Key.ENTER.code());
    }

    private static String nameOf(int binding) {
        String name;
        if (binding < Key.CODE_LIMIT) {
            name = "key:" + Key.nameOf(binding);
        } else if (binding < FIRST_ON_GAMEPAD) {
            name = "mouse:" + MOUSE_BUTTONS.get(binding - Key.CODE_LIMIT);
        } else if (binding < FIRST_ANALOG) {
            name = "button:" + GAMEPAD_BUTTONS.get(binding - FIRST_ON_GAMEPAD);
        } else {
            Direction direction = DIRECTIONS.get(binding - FIRST_ANALOG);
            name = "axis:" + direction.axis() + direction.suffix();
        }
        return name.toLowerCase(Locale.ROOT);
    }

    /** How far a binding is pushed, from 0 to 1. The gamepad's index matters only for a binding on a gamepad. */
    static float read(Input input, int binding, int pad) {
        if (binding >= FIRST_ANALOG) {
            Direction direction = DIRECTIONS.get(binding - FIRST_ANALOG);
            float pushed = direction.sign() * input.gamepadAxis(pad, direction.axis());
            return pushed > 0 ? Math.min(pushed, 1) : 0;
        }
        ButtonState state = binding < Key.CODE_LIMIT
                ? input.key(binding)
                : binding < FIRST_ON_GAMEPAD
                        ? input.button(MOUSE_BUTTONS.get(binding - Key.CODE_LIMIT))
                        : input.gamepadButton(pad, GAMEPAD_BUTTONS.get(binding - FIRST_ON_GAMEPAD));
        return state.isDown() ? 1 : 0;
    }

    String name(int binding) {
        return names.get(binding);
    }

    /** Takes a name in upper or lower case, and returns -1 for any other value. */
    int find(LuaValue name) {
        Integer binding = byName.get(name);
        if (binding == null && name instanceof LuaString text) {
            binding = byName.get(LuaValue.valueOf(LuaText.decode(text).toLowerCase(Locale.ROOT)));
            if (binding != null) {
                byName.put(name, binding);
            }
        }
        return binding == null ? -1 : binding;
    }

    String whyNotFound(LuaValue name) {
        if (!(name instanceof LuaString text)) {
            return "a string such as \"key:space\" or \"button:a\" expected, got " + name.typename();
        }
        String wrong = LuaText.decode(text);
        String kind = wrong.toLowerCase(Locale.ROOT).substring(0, wrong.indexOf(':') + 1);
        List<String> alike = names.stream()
                .filter(each -> !kind.isEmpty() && each.startsWith(kind) && !each.contains("#"))
                .toList();
        return "there is no binding '" + wrong + "'; "
                + (alike.isEmpty() ? "one begins with key:, mouse:, button: or axis:" : Spelling.advice(wrong, alike));
    }
}
