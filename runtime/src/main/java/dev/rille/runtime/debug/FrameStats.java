package dev.rille.runtime.debug;

/** What the last finished frame cost. */
public interface FrameStats {
    /** The seconds that the modules and physics took. */
    double scriptTime();

    /** The seconds that draining the commands took, without waiting for the display. */
    double drainTime();

    /** The draw calls to OpenGL, without the overlay's. */
    int drawCalls();

    /** The commands, without the overlay's. */
    int commands();
}
