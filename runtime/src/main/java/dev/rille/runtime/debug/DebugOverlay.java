package dev.rille.runtime.debug;

/** Shows the frame rate, the last frame's costs and the live handles above the game. */
public interface DebugOverlay {
    /** Tells whether it is shown. */
    boolean isShown();

    /** Shows or hides it. */
    void setShown(boolean shown);

    /** Sets its top left corner, its font and the height of a line. */
    void place(float x, float y, long font, float size);

    /** Sets the key that switches it, or 0 for none. That is F3 at first if the host reloads, and else none. */
    void setKey(int code);

    /** The figures that it shows. */
    FrameStats stats();
}
