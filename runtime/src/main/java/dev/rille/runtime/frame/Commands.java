package dev.rille.runtime.frame;

import dev.rille.runtime.error.GameException;

/**
 * The commands of one frame. The {@code draw} and {@code play} methods of each subject append here, and the host drains
 * them phase by phase. They can be read back until the next frame begins or another command is appended.
 */
public interface Commands {
    /** The most commands that one frame takes. One more throws {@link GameException}. */
    int MAX_PER_FRAME = 4_000_000;

    /** Sets the frame's background. Wherever it is called, it comes before all drawing. The default is black. */
    void clear(long color);

    /** Runs {@code drawing} with its 2D commands going to the overlay phase, above all else and beyond the cap. They use the window's pixels. */
    void overlay(Runnable drawing);

    /** Drops the frame's drawing so far. Its audio commands stay, since they may have started music that is to last. */
    void discard();

    /** Counts the frame's commands, without the overlay's. */
    int count();

    /** Returns a reader of one phase's commands, in call order. */
    CommandReader read(Phase phase);
}
