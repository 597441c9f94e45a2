package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.MouseButton;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.lwjgl.glfw.GLFWCursorPosCallbackI;
import org.lwjgl.glfw.GLFWDropCallback;

/** Feeds a window's events to the game. */
final class GlfwInput {
    private static final List<MouseButton> BUTTONS = List.of(MouseButton.values());

    private GlfwInput() {}

    /** The scale is the window's own units for each of the game's pixels. */
    static void forward(long window, InputFeed feed, DoubleSupplier scale) {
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
        glfwSetDropCallback(window, (w, count, names) -> {
            for (int i = 0; i < count; i++) {
                feed.dropFile(GLFWDropCallback.getName(names, i));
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
}
