package dev.rille.runtime.input;

/** The input of the current frame. A press and a release within one frame are seen in two frames. */
public interface Input {
    /** The state of a key, by {@link Key#code}. An unknown code is up. */
    ButtonState key(int code);

    /** The state of a mouse button. */
    ButtonState button(MouseButton button);

    /** The pointer's distance from the left edge, in pixels. */
    float mouseX();

    /** The pointer's distance from the top edge, in pixels. */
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
}
