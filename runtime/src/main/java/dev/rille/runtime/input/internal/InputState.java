package dev.rille.runtime.input.internal;

import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import org.joml.Vector3f;

/** Collects events as they come, and shows them from the start of the next frame. */
@SuppressWarnings("EnumOrdinal") // MouseButton documents its order as its numbering.
public final class InputState implements Input, InputFeed {
    private final Buttons keys = new Buttons(Key.CODE_LIMIT);
    private final Buttons buttons = new Buttons(MouseButton.values().length);
    private final CodeQueue pressedKeys = new CodeQueue();
    private final CodeQueue typed = new CodeQueue();
    /** The pointer's x and y, and the wheel as z. */
    private final Vector3f mouse = new Vector3f();

    private final Vector3f nextMouse = new Vector3f();

    public void beginFrame() {
        keys.beginFrame();
        buttons.beginFrame();
        pressedKeys.beginFrame();
        typed.beginFrame();
        mouse.set(nextMouse);
        nextMouse.z = 0;
    }

    @Override
    public ButtonState key(int code) {
        return keys.get(code);
    }

    @Override
    public void key(int code, boolean down) {
        if (keys.set(code, down) && down) {
            pressedKeys.add(code);
        }
    }

    @Override
    public ButtonState button(MouseButton button) {
        return buttons.get(button.ordinal());
    }

    @Override
    public void button(MouseButton button, boolean down) {
        buttons.set(button.ordinal(), down);
    }

    @Override
    public void moveMouse(float x, float y) {
        nextMouse.x = x;
        nextMouse.y = y;
    }

    @Override
    public void turnWheel(float amount) {
        nextMouse.z += amount;
    }

    @Override
    public void type(int codePoint) {
        typed.add(codePoint);
    }

    @Override
    public float mouseX() {
        return mouse.x;
    }

    @Override
    public float mouseY() {
        return mouse.y;
    }

    @Override
    public float wheel() {
        return mouse.z;
    }

    @Override
    public int pressedKeyCount() {
        return pressedKeys.count();
    }

    @Override
    public int pressedKey(int index) {
        return pressedKeys.get(index);
    }

    @Override
    public int typedCount() {
        return typed.count();
    }

    @Override
    public int typed(int index) {
        return typed.get(index);
    }
}
