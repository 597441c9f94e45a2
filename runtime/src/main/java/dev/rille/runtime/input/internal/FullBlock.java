package dev.rille.runtime.input.internal;

import dev.rille.runtime.input.InputBlock;

/**
 * The byte offsets of the input that follows the public {@link InputBlock}, whose layout is fixed. Fixed steps and replays
 * work on both parts together.
 */
public final class FullBlock {
    /** An int that counts the keystrokes, then room for {@link InputBlock#QUEUE_LENGTH} of them. */
    static final int KEYSTROKES = InputBlock.BYTES;

    public static final int SIZE = KEYSTROKES + 4 + 4 * InputBlock.QUEUE_LENGTH;

    private FullBlock() {}
}
