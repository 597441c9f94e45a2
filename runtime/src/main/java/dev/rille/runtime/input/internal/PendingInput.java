package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.InputBlock.*;
import static dev.rille.runtime.input.internal.FullBlock.*;

import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.Joystick;
import dev.rille.runtime.input.Joysticks;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Collects events as they come, and writes them to the block at the start of the next frame. */
@SuppressWarnings("EnumOrdinal") // These enums document their order as their numbering.
public final class PendingInput implements InputFeed {
    private final Owner owner = new Owner();
    /** What the events so far add up to. */
    private final ByteBuffer next = FullBlock.create();

    private final byte[] previous = new byte[SIZE];
    private final PendingButtons buttons = new PendingButtons(next);
    private final PendingJoysticks joysticks = new PendingJoysticks(next, buttons);
    private final CodeQueue pressedKeys = new CodeQueue(PRESSED_KEYS);
    private final CodeQueue typed = new CodeQueue(TYPED);
    private final CodeQueue keystrokes = new CodeQueue(KEYSTROKES);
    private final List<String> drops = new ArrayList<>();
    private int dropsShown;

    PendingJoysticks joysticks() {
        return joysticks;
    }

    String droppedFile(int drop) {
        return drops.get(drop);
    }

    /** The rest of a block belongs to joysticks that have never been connected. */
    int usedBytes() {
        return joystickAt(joysticks.used());
    }

    /** Turns the last frame's block into the next one's. */
    void moveTo(ByteBuffer block) {
        block.get(0, previous, 0, usedBytes()).put(0, next, 0, usedBytes());
        buttons.advance(previous, block, BUTTONS, FOCUSED - BUTTONS);
        buttons.advance(previous, block, KEYS, Key.CODE_LIMIT);
        for (int pad = 0; pad < Input.GAMEPADS; pad++) {
            buttons.advance(previous, block, gamepadAt(pad), GAMEPAD_CONNECTED);
        }
        for (int joystick = 0; joystick < joysticks.used(); joystick++) {
            buttons.advance(previous, block, joystickAt(joystick) + JOYSTICK_BUTTONS, Joysticks.MAX_BUTTONS);
        }
        pressedKeys.moveTo(block);
        typed.moveTo(block);
        keystrokes.moveTo(block);
        block.putInt(DROPS, dropsShown).putInt(DROPS + 4, drops.size());
        dropsShown = drops.size();
        next.putFloat(MOUSE + 8, 0).put(CLOSE, (byte) 0);
    }

    void copyMouseTo(byte[] block) {
        next.get(MOUSE, block, MOUSE, 8);
    }

    /** Tells whether a key has been pressed since the last frame, and if so hides that from the game. */
    public boolean takePress(Key key) {
        if (!pressedKeys.remove(key.code())) {
            return false;
        }
        keystrokes.removeIf(stroke -> Keystrokes.is(stroke, Keystrokes.PRESS, key.code()));
        buttons.forget(KEYS + key.code());
        return true;
    }

    /** Tells whether a key is down after the events so far. */
    public boolean isDown(Key key) {
        return next.get(KEYS + key.code()) != 0;
    }

    /** Tells whether a key has been down at any time since the last frame. */
    public boolean wasHeld(Key key) {
        return buttons.wasHeld(KEYS + key.code());
    }

    /** Tells whether an event since the last frame has asked to close the window. */
    public boolean asksToClose() {
        return next.get(CLOSE) != 0;
    }

    /** Forgets the events since the last frame, but not what is held. Returns true if one of them asked to close. */
    public boolean dropEvents() {
        boolean closes = asksToClose();
        buttons.dropChanges();
        dropsShown = drops.size();
        pressedKeys.clear();
        typed.clear();
        keystrokes.clear();
        next.putFloat(MOUSE + 8, 0).put(CLOSE, (byte) 0);
        return closes;
    }

    @Override
    public void key(int code, boolean down) {
        owner.check();
        if (code > 0 && code < Key.CODE_LIMIT && buttons.set(KEYS + code, down) && down) {
            pressedKeys.add(code);
            keystrokes.add(Keystrokes.pack(Keystrokes.PRESS, code, next));
        }
    }

    @Override
    public void repeatKey(int code) {
        owner.check();
        if (code > 0 && code < Key.CODE_LIMIT) {
            keystrokes.add(Keystrokes.pack(Keystrokes.REPEAT, code, next));
        }
    }

    @Override
    public void button(MouseButton button, boolean down) {
        owner.check();
        buttons.set(BUTTONS + button.ordinal(), down);
    }

    @Override
    public void moveMouse(float x, float y) {
        owner.check();
        next.putFloat(MOUSE, x).putFloat(MOUSE + 4, y);
    }

    @Override
    public void turnWheel(float amount) {
        owner.check();
        next.putFloat(MOUSE + 8, next.getFloat(MOUSE + 8) + amount);
    }

    @Override
    public void type(int codePoint) {
        owner.check();
        if (Character.isValidCodePoint(codePoint)) {
            typed.add(codePoint);
            keystrokes.add(Keystrokes.pack(Keystrokes.TEXT, codePoint, next));
        }
    }

    @Override
    public void focus(boolean focused) {
        owner.check();
        next.put(FOCUSED, (byte) (focused ? 1 : 0));
        if (!focused) {
            buttons.releaseAll(BUTTONS, FOCUSED - BUTTONS);
            buttons.releaseAll(KEYS, Key.CODE_LIMIT);
        }
    }

    @Override
    public void askToClose() {
        owner.check();
        next.put(CLOSE, (byte) 1);
    }

    @Override
    public void gamepad(int pad, boolean connected) {
        if (isBelow(pad, Input.GAMEPADS) && connected) {
            next.put(gamepadAt(pad) + GAMEPAD_CONNECTED, (byte) 1);
        } else if (isBelow(pad, Input.GAMEPADS)) {
            buttons.releaseAll(gamepadAt(pad), GAMEPAD_CONNECTED);
            next.put(gamepadAt(pad) + GAMEPAD_CONNECTED, new byte[GAMEPAD_BYTES - GAMEPAD_CONNECTED]);
        }
    }

    @Override
    public void gamepadButton(int pad, GamepadButton button, boolean down) {
        gamepad(pad, true);
        if (isBelow(pad, Input.GAMEPADS)) {
            buttons.set(gamepadAt(pad) + button.ordinal(), down);
        }
    }

    @Override
    public void gamepadAxis(int pad, GamepadAxis axis, float value) {
        owner.check();
        gamepad(pad, true);
        if (isBelow(pad, Input.GAMEPADS)) {
            next.putFloat(gamepadAt(pad) + GAMEPAD_AXES + 4 * axis.ordinal(), value);
        }
    }

    @Override
    public void connectJoystick(int joystick, Joystick description) {
        owner.check();
        joysticks.connect(joystick, description);
    }

    @Override
    public void disconnectJoystick(int joystick) {
        owner.check();
        joysticks.disconnect(joystick);
    }

    @Override
    public void joystickAxis(int joystick, int axis, float value) {
        owner.check();
        joysticks.axis(joystick, axis, value);
    }

    @Override
    public void joystickButton(int joystick, int button, boolean down) {
        owner.check();
        joysticks.button(joystick, button, down);
    }

    @Override
    public void joystickHat(int joystick, int hat, int x, int y) {
        owner.check();
        joysticks.hat(joystick, hat, x, y);
    }

    @Override
    public void dropFile(String path) {
        owner.check();
        drops.add(path);
    }
}
