package dev.rille.runtime.input.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which of a joystick's controls are a gamepad's, as one line of an SDL mapping file does. */
final class GamepadMapping {
    /** SDL's names, in the order of {@link JoystickReading#gamepad}. */
    private static final List<String> TARGETS = List.of(
            ("a b x y leftshoulder rightshoulder back start guide leftstick rightstick dpup dpright dpdown dpleft"
                            + " leftx lefty rightx righty lefttrigger righttrigger")
                    .split(" ", -1));

    private static final Pattern SOURCE =
            Pattern.compile("([+-]?)a(\\d{1,3})(~?)|b(\\d{1,3})|h(\\d{1,3})\\.(\\d{1,2})");

    private final List<Binding> bindings = new ArrayList<>();

    /** A control's position from 0 to 1. */
    private interface Source {
        float read(JoystickReading joystick);
    }

    private record Binding(Source source, int target, float from, float to) {}

    /**
     * Takes one field, such as {@code lefttrigger:+a2}. A control that Rille's gamepads lack, such as a paddle, is skipped.
     *
     * @throws IllegalArgumentException if the source is not understood
     */
    void bind(String target, String source) {
        int half = target.startsWith("+") ? 1 : target.startsWith("-") ? -1 : 0;
        int index = TARGETS.indexOf(target.substring(Math.abs(half)));
        if (index < 0 || source.isEmpty()) {
            return;
        }
        Matcher parts = SOURCE.matcher(source);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + target + "' needs a button, an axis or a hat, such as b0, a1 or h0.4");
        }
        boolean isStick = index >= JoystickReading.FIRST_STICK && index < JoystickReading.FIRST_TRIGGER;
        boolean isWholeStick = isStick && half == 0 && parts.group(2) != null;
        bindings.add(new Binding(source(parts), index, isWholeStick ? -1 : 0, isStick && half < 0 ? -1 : 1));
    }

    private static Source source(Matcher parts) {
        if (parts.group(4) != null) {
            int button = Integer.parseInt(parts.group(4));
            return joystick -> button < joystick.buttonCount && joystick.buttons[button] != 0 ? 1 : 0;
        }
        if (parts.group(5) != null) {
            int hat = Integer.parseInt(parts.group(5));
            int bits = Integer.parseInt(parts.group(6));
            return joystick -> hat < joystick.hatCount && (joystick.hats[hat] & bits) != 0 ? 1 : 0;
        }
        int axis = Integer.parseInt(parts.group(2));
        float start = parts.group(1).isEmpty() ? -1 : 0;
        float end = parts.group(1).equals("-") ? -1 : 1;
        boolean inverted = !parts.group(3).isEmpty();
        float from = inverted ? end : start;
        float to = inverted ? start : end;
        return joystick -> {
            float share = ((axis < joystick.axisCount ? joystick.axes[axis] : 0) - from) / (to - from);
            return Math.max(0, Math.min(1, share));
        };
    }

    boolean isEmpty() {
        return bindings.isEmpty();
    }

    /** Works out the reading's gamepad from its raw controls. */
    void apply(JoystickReading joystick) {
        float[] gamepad = joystick.gamepad;
        Arrays.fill(gamepad, 0);
        for (int i = 0; i < bindings.size(); i++) {
            Binding binding = bindings.get(i);
            float share = binding.source.read(joystick);
            float value = binding.target < JoystickReading.FIRST_STICK
                    ? (share > 0.5f ? 1 : 0)
                    : binding.from + share * (binding.to - binding.from);
            gamepad[binding.target] = Math.max(-1, Math.min(1, gamepad[binding.target] + value));
        }
    }
}
