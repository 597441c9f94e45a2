package dev.rille.runtime.input;

/** The byte offsets in a frame's input block, which is little-endian. A state is one byte, from 0 to 3 in the order of {@link ButtonState}. */
public final class InputBlock {
    /** An int: the layout's version, which is 1. */
    public static final int VERSION = 0;
    /** Three floats: the pointer's x and y in the window's pixels, and the wheel. */
    public static final int MOUSE = 4;
    /** A state for each {@link MouseButton}. */
    public static final int BUTTONS = 16;
    /** A byte: 1 if the window has the focus. */
    public static final int FOCUSED = 24;
    /** A byte: 1 if the user asks to close the window. */
    public static final int CLOSE = 25;
    /** A state for each key code below {@link Key#CODE_LIMIT}. */
    public static final int KEYS = 32;
    /** An int that counts the keys pressed, then room for {@link #QUEUE_LENGTH} codes as ints. */
    public static final int PRESSED_KEYS = 544;
    /** The same for the characters typed. */
    public static final int TYPED = 1572;
    /** The most keys, or characters, in one frame. Any more wait for the next. */
    public static final int QUEUE_LENGTH = 256;
    /** For each gamepad: a state for each {@link GamepadButton}, a byte that is 1 if it is connected, and a float for each axis. */
    public static final int GAMEPADS = 2600;
    /** The size of one gamepad's part. */
    public static final int GAMEPAD_BYTES = 40;
    /** The size of the block. */
    public static final int BYTES = 2760;

    private InputBlock() {}
}
