package dev.rille.runtime.input.internal;

import dev.rille.runtime.input.ButtonState;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Turns presses and releases into states. Each key or button shows at most one change in a frame, and further ones wait. */
@SuppressWarnings("EnumOrdinal") // The block holds the ordinals.
final class PendingButtons {
    /** Keeps a burst of taps from echoing on for many frames. */
    private static final int MAX_WAITING_CHANGES = 4;

    private static final List<ButtonState> STATES = List.of(ButtonState.values());

    private final ByteBuffer next;
    private final byte[] waitingChanges = new byte[FullBlock.SIZE];

    /** A key or button has 1 in the block while it is held. */
    PendingButtons(ByteBuffer next) {
        this.next = next;
    }

    static ButtonState stateAt(ByteBuffer block, int at) {
        return STATES.get(block.get(at) & 3);
    }

    static ButtonState stateAfter(boolean wasDown, boolean changes) {
        return changes
                ? wasDown ? ButtonState.RELEASED : ButtonState.PRESSED
                : wasDown ? ButtonState.DOWN : ButtonState.UP;
    }

    /** Returns false if that is no change. */
    boolean set(int at, boolean down) {
        if ((next.get(at) != 0) == down) {
            return false;
        }
        next.put(at, (byte) (down ? 1 : 0));
        waitingChanges[at] = (byte) (waitingChanges[at] + (waitingChanges[at] == MAX_WAITING_CHANGES ? -1 : 1));
        return true;
    }

    void releaseAll(int first, int count) {
        for (int at = first; at < first + count; at++) {
            set(at, false);
        }
    }

    boolean wasHeld(int at) {
        return next.get(at) != 0 || waitingChanges[at] > 0;
    }

    void forget(int at) {
        next.put(at, (byte) 0);
        waitingChanges[at] = 0;
    }

    void dropChanges() {
        Arrays.fill(waitingChanges, (byte) 0);
    }

    /** Writes the states that follow those of the previous frame. */
    void advance(byte[] previous, ByteBuffer block, int first, int count) {
        for (int at = first; at < first + count; at++) {
            boolean wasDown = STATES.get(previous[at] & 3).isDown();
            boolean changes = waitingChanges[at] > 0 || wasDown != (next.get(at) != 0);
            waitingChanges[at] = (byte) Math.max(0, waitingChanges[at] - 1);
            block.put(at, (byte) stateAfter(wasDown, changes).ordinal());
        }
    }
}
