package dev.rille.runtime.input;

/** Takes input events from a window, a file or the embedding program. They show in the next frame. */
public interface InputFeed {
    /** A key went down or came up. Unknown codes are ignored. */
    void key(int code, boolean down);

    /** The system repeated a key that is held. */
    default void repeatKey(int code) {}

    /** A mouse button went down or came up. */
    void button(MouseButton button, boolean down);

    /** The pointer moved to a position in the window's pixels, whatever the virtual size. */
    void moveMouse(float x, float y);

    /** The wheel turned. */
    void turnWheel(float amount);

    /** A character was typed. */
    void type(int codePoint);

    /** The window gained or lost the focus. Losing it releases all keys and mouse buttons. */
    void focus(boolean focused);

    /** The user asked to close the window. */
    void askToClose();

    /** A gamepad was plugged in, or unplugged, which releases its buttons. */
    void gamepad(int pad, boolean connected);

    /** A gamepad's button went down or came up. */
    void gamepadButton(int pad, GamepadButton button, boolean down);

    /** A gamepad's axis moved. */
    void gamepadAxis(int pad, GamepadAxis axis, float value);

    /** A joystick was plugged in. It does not become a gamepad by this. */
    default void connectJoystick(int joystick, Joystick description) {}

    /** A joystick was unplugged, which releases its buttons. */
    default void disconnectJoystick(int joystick) {}

    /** A joystick's axis moved to a position from -1 to 1. */
    default void joystickAxis(int joystick, int axis, float value) {}

    /** A joystick's button went down or came up. */
    default void joystickButton(int joystick, int button, boolean down) {}

    /** A joystick's hat points in a direction: -1, 0 or 1 each way, with y down. */
    default void joystickHat(int joystick, int hat, int x, int y) {}

    /**
     * A file or a folder was dropped on the window. An absolute path is one on the disk, which the game may then read. Any
     * other path is one of the game's own.
     */
    default void dropFile(String path) {}
}
