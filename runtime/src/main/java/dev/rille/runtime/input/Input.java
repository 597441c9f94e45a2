package dev.rille.runtime.input;

import java.nio.ByteBuffer;
import java.util.List;
import org.joml.Vector2f;

/**
 * The input of the current frame. A press and a release within one frame are seen in two frames. During a fixed step,
 * "frame" means that step: each press, release, character and movement is seen in exactly one step.
 */
public interface Input {
    /** How many gamepads can be connected. They are numbered from 0. */
    int GAMEPADS = 4;

    /** The state of a key, by {@link Key#code}. An unknown code is up. */
    ButtonState key(int code);

    /** Tells whether a key was pressed in this frame, or repeated by the system. */
    boolean isKeyRepeated(int code);

    /** Every press, repeat and character of this frame, in the order in which they came. This is what a text field needs. */
    List<Keystroke> keystrokes();

    /** The state of a mouse button. */
    ButtonState button(MouseButton button);

    /** The pointer's distance from the left edge of the game's screen, in its pixels. */
    float mouseX();

    /** The pointer's distance from the top edge of the game's screen, in its pixels. */
    float mouseY();

    /** How far the wheel turned in this frame. Away from the user is positive. */
    float wheel();

    /** Counts the keys that went down in this frame. */
    int pressedKeyCount();

    /** The code of one of those keys, in the order of pressing, counted from 0. */
    int pressedKey(int index);

    /** Counts the characters typed in this frame. */
    int typedCount();

    /** The code point of one of those characters, counted from 0. */
    int typed(int index);

    /** Writes how far the pointer has moved since the last frame. */
    Vector2f mouseDelta(Vector2f out);

    /** Writes that movement in the window's pixels, whatever the virtual size. It suits turning a 3D view. */
    Vector2f windowMouseDelta(Vector2f out);

    /** Tells whether the window has the focus. */
    boolean isFocused();

    /** Tells whether a gamepad is connected. One that is not has nothing pressed. */
    boolean isGamepadConnected(int pad);

    /** The state of a gamepad's button. */
    ButtonState gamepadButton(int pad, GamepadButton button);

    /** The position of a gamepad's axis. */
    float gamepadAxis(int pad, GamepadAxis axis);

    /** A read-only view of the keyboard, the mouse and the gamepads, laid out as {@link InputBlock} says. */
    ByteBuffer block();
}
