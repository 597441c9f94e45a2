package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetFloat;

import dev.rille.runtime.input.internal.JoystickDevice;
import dev.rille.runtime.input.internal.JoystickReading;
import java.nio.IntBuffer;
import java.util.Objects;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFWGamepadState;

/** GLFW's joysticks. They are read by address, since LWJGL would make a buffer for each call. */
final class GlfwJoysticks implements JoystickDevice {
    private final GLFWGamepadState state = GLFWGamepadState.create();
    private final IntBuffer count = BufferUtils.createIntBuffer(1);

    @Override
    public boolean read(int joystick, JoystickReading into) {
        if (!glfwJoystickPresent(joystick)) {
            return false;
        }
        // Each call may find the joystick unplugged, and then counts 0.
        long axes = nglfwGetJoystickAxes(joystick, memAddress(count));
        into.axisCount = Math.min(count.get(0), into.axes.length);
        for (int i = 0; i < into.axisCount; i++) {
            into.axes[i] = memGetFloat(axes + 4L * i);
        }
        into.buttonCount = copy(nglfwGetJoystickButtons(joystick, memAddress(count)), into.buttons);
        into.hatCount = copy(nglfwGetJoystickHats(joystick, memAddress(count)), into.hats);
        return true;
    }

    private int copy(long address, byte[] into) {
        int length = Math.min(count.get(0), into.length);
        for (int i = 0; i < length; i++) {
            into[i] = memGetByte(address + i);
        }
        return length;
    }

    @Override
    public boolean readGamepad(int joystick, JoystickReading into) {
        if (!glfwGetGamepadState(joystick, state)) {
            return false;
        }
        for (int i = 0; i < into.gamepad.length; i++) {
            int axis = i - JoystickReading.FIRST_STICK;
            // GLFW's triggers rest at -1.
            into.gamepad[i] = axis < 0
                    ? state.buttons(i)
                    : i >= JoystickReading.FIRST_TRIGGER ? (state.axes(axis) + 1) / 2 : state.axes(axis);
        }
        return true;
    }

    @Override
    public String name(int joystick) {
        return Objects.requireNonNullElse(glfwGetJoystickName(joystick), "");
    }

    @Override
    public String guid(int joystick) {
        return Objects.requireNonNullElse(glfwGetJoystickGUID(joystick), "");
    }
}
