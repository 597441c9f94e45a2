package dev.rille.lua.internal.library;

import dev.rille.runtime.input.Input;

/**
 * One key, button or direction of a stick, as actions see it. Sticks and triggers have no presses in {@link Input}, and
 * a press that rebinds or works a menu must be hidden. So this keeps its own states, by the rules of {@link Input} for fixed steps.
 */
final class Switch {
    // The gap keeps a trembling stick from pressing again and again.
    private static final float PRESS_AT = 0.5f;
    private static final float RELEASE_BELOW = 0.4f;

    final int binding;
    /** The gamepad's index, or {@link ActionInput#KEYBOARD}. */
    final int device;

    private float position;
    private boolean isHidden;
    private boolean down;
    private boolean wasDown;
    private boolean downInStep;
    private boolean wasDownInStep;
    /** Presses and releases that no step has seen yet. They alternate. */
    private int waitingChanges;

    Switch(int binding, int device) {
        this.binding = binding;
        this.device = device;
    }

    void beginFrame(Input input) {
        position = Bindings.read(input, binding, device);
        boolean held = position >= (down || isHidden ? RELEASE_BELOW : PRESS_AT);
        isHidden &= held;
        wasDown = down;
        down = held && !isHidden;
    }

    boolean isPressedInFrame() {
        return down && !wasDown;
    }

    /** Takes this frame's press back. The switch stays up until it is let go and pressed again. */
    void hidePress() {
        isHidden = true;
        down = false;
    }

    /** A press in a pause is meant for a menu, so the steps only find the switch held. */
    void passToSteps(boolean paused) {
        boolean willBeDown = downInStep != (waitingChanges % 2 == 1);
        if (down == willBeDown) {
            return;
        }
        if (willBeDown || (!paused && !wasDown)) {
            waitingChanges++;
        } else if (!paused && waitingChanges == 0) {
            downInStep = true;
        }
    }

    void beginStep() {
        wasDownInStep = downInStep;
        if (waitingChanges > 0) {
            waitingChanges--;
            downInStep = !downInStep;
        }
    }

    boolean isDown(boolean inStep) {
        return inStep ? downInStep : down;
    }

    boolean wasDown(boolean inStep) {
        return inStep ? wasDownInStep : wasDown;
    }

    float strength(boolean inStep) {
        if (binding < Bindings.FIRST_ANALOG) {
            return isDown(inStep) ? 1 : 0;
        }
        return isHidden ? 0 : position;
    }
}
