package dev.rille.runtime.frame;

/** The game's time, in seconds. */
public interface Time {
    /** The length of the current frame in game time: scaled, and 0 while paused. */
    double dt();

    /** The length of the current frame as it really was. */
    double realDt();

    /** How fast game time runs. */
    double scale();

    /** Sets how fast game time runs from the next frame on, from 0 to 100. */
    void setScale(double scale);

    /** Tells whether game time is paused. */
    boolean isPaused();

    /** Stops game time, and with it fixed steps, physics and animation. Frames and sound go on. */
    void setPaused(boolean paused);

    /** The sum of all frames' lengths, the current one included. */
    double elapsed();

    /** The real time since the host was opened. It never goes back. */
    double clock();

    /** The number of the current frame, counted from 1, or 0 before the first. */
    long frame();

    /** The frames per second, averaged over the last half second. */
    double fps();

    /** The length of the step that {@code fixedUpdate} and physics share. */
    double fixedStep();

    /** Sets the fixed step, from 1/1000 s to 1 s. It is 1/60 s at first. */
    void setFixedStep(double seconds);

    /** Sets the frame rate that {@code Host.run} keeps to, or 0 for as fast as possible. */
    void setTargetFps(int fps);
}
