package dev.rille.runtime.input.internal;

import dev.rille.runtime.input.ButtonState;
import java.util.Arrays;

/** A row of keys or buttons. Each shows at most one change in a frame, and further changes wait. */
final class Buttons {
    /** Keeps a burst of taps from echoing on for many frames. */
    private static final int MAX_WAITING_CHANGES = 4;

    private final ButtonState[] states;
    private final boolean[] held;
    private final int[] waitingChanges;

    Buttons(int count) {
        states = new ButtonState[count];
        held = new boolean[count];
        waitingChanges = new int[count];
        Arrays.fill(states, ButtonState.UP);
    }

    /** Returns false if there is no such button, or it is already like that. */
    boolean set(int index, boolean down) {
        if (index < 0 || index >= held.length || held[index] == down) {
            return false;
        }
        held[index] = down;
        waitingChanges[index] += waitingChanges[index] == MAX_WAITING_CHANGES ? -1 : 1;
        return true;
    }

    void beginFrame() {
        for (int i = 0; i < states.length; i++) {
            boolean wasDown = states[i].isDown();
            if (waitingChanges[i] > 0) {
                waitingChanges[i]--;
                states[i] = wasDown ? ButtonState.RELEASED : ButtonState.PRESSED;
            } else {
                states[i] = wasDown ? ButtonState.DOWN : ButtonState.UP;
            }
        }
    }

    ButtonState get(int index) {
        return index >= 0 && index < states.length ? states[index] : ButtonState.UP;
    }
}
