package dev.rille.runtime.input;

/** What a key or a mouse button does in one frame. */
public enum ButtonState {
    UP,
    /** It went down in this frame. */
    PRESSED,
    /** It has been down since an earlier frame. */
    DOWN,
    /** It came up in this frame. */
    RELEASED;

    /** Tells whether it is pressed or held. */
    public boolean isDown() {
        return this == PRESSED || this == DOWN;
    }
}
