package dev.rille.runtime.render.internal;

/** How long some memory of the device has gone unused. After two seconds' worth of frames it is given back. */
final class Idleness {
    private static final int MOST_FRAMES = 120;

    private final int most;
    private int count;

    private Idleness(int most) {
        this.most = most;
    }

    static Idleness inFrames() {
        return new Idleness(MOST_FRAMES);
    }

    /** A frame drains 2D twice: the game's, and the overlay's. */
    static Idleness inDrains() {
        return new Idleness(2 * MOST_FRAMES);
    }

    void end() {
        count = 0;
    }

    /** Counts one more frame or drain, and tells whether that is too many. */
    boolean growsTooLong() {
        return ++count > most;
    }
}
