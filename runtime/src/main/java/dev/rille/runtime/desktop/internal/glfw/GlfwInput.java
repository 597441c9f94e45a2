package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.MouseButton;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.lwjgl.glfw.GLFWCursorPosCallbackI;
import org.lwjgl.glfw.GLFWGamepadState;

/** Feeds a window's events, and the gamepads' changes, to the game. */
final class GlfwInput {
    private static final List<MouseButton> BUTTONS = List.of(MouseButton.values());
    private static final List<GamepadButton> PAD_BUTTONS = List.of(GamepadButton.values());
    private static final List<GamepadAxis> PAD_AXES = List.of(GamepadAxis.values());

    private final InputFeed feed;
    private final GLFWGamepadState state = GLFWGamepadState.create();
    /** The joystick behind each gamepad, or -1. A gamepad keeps its number while others come and go. */
    private final int[] joysticks = new int[Input.GAMEPADS];

    private final float[][] reported = new float[Input.GAMEPADS][PAD_BUTTONS.size() + PAD_AXES.size()];

    /** The scale is the window's own units for each of the game's pixels. */
    GlfwInput(long window, InputFeed feed, DoubleSupplier scale) {
        this.feed = feed;
        Arrays.fill(joysticks, -1);
        GLFWCursorPosCallbackI move =
                (w, x, y) -> feed.moveMouse((float) (x / scale.getAsDouble()), (float) (y / scale.getAsDouble()));
        glfwSetCursorPosCallback(window, move);
        glfwSetKeyCallback(window, (w, key, scancode, action, modifiers) -> {
            if (action == GLFW_REPEAT) {
                feed.repeatKey(key);
            } else {
                feed.key(key, action == GLFW_PRESS);
            }
        });
        glfwSetCharCallback(window, (w, codePoint) -> feed.type(codePoint));
        glfwSetScrollCallback(window, (w, x, y) -> feed.turnWheel((float) y));
        glfwSetMouseButtonCallback(window, (w, button, action, modifiers) -> {
            if (button < BUTTONS.size()) {
                feed.button(BUTTONS.get(button), action != GLFW_RELEASE);
            }
        });
        glfwSetWindowFocusCallback(window, (w, focused) -> feed.focus(focused));
        glfwSetWindowCloseCallback(window, w -> feed.askToClose());
        // No event comes until the pointer moves.
        double[] x = {0};
        double[] y = {0};
        glfwGetCursorPos(window, x, y);
        move.invoke(window, x[0], y[0]);
    }

    void poll() {
        glfwPollEvents();
        for (int joystick = 0; joystick <= GLFW_JOYSTICK_LAST; joystick++) {
            int pad = padOf(joystick);
            if (glfwGetGamepadState(joystick, state)) {
                report(pad >= 0 ? pad : connect(joystick));
            } else if (pad >= 0) {
                joysticks[pad] = -1;
                Arrays.fill(reported[pad], 0);
                feed.gamepad(pad, false);
            }
        }
    }

    private int padOf(int joystick) {
        int pad = 0;
        while (pad < joysticks.length && joysticks[pad] != joystick) {
            pad++;
        }
        return pad < joysticks.length ? pad : -1;
    }

    private int connect(int joystick) {
        int pad = padOf(-1);
        if (pad >= 0) {
            joysticks[pad] = joystick;
            feed.gamepad(pad, true);
        }
        return pad;
    }

    private void report(int pad) {
        for (int i = 0; pad >= 0 && i < reported[pad].length; i++) {
            int axis = i - PAD_BUTTONS.size();
            // GLFW's triggers rest at -1.
            float value = axis < 0
                    ? state.buttons(i)
                    : axis >= GLFW_GAMEPAD_AXIS_LEFT_TRIGGER ? (state.axes(axis) + 1) / 2 : state.axes(axis);
            if (value != reported[pad][i] && axis < 0) {
                feed.gamepadButton(pad, PAD_BUTTONS.get(i), value != 0);
            } else if (value != reported[pad][i]) {
                feed.gamepadAxis(pad, PAD_AXES.get(axis), value);
            }
            reported[pad][i] = value;
        }
    }
}
