package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.InputBlock.*;

import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.GamepadButton;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Joysticks;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** Keeps what frames saw until a fixed step takes it, since a frame may have many steps or none. */
@SuppressWarnings("EnumOrdinal") // The block holds the ordinals.
final class StepInput {
    /** Where the block has the state of a key or a button. */
    private final int[] offsets = Stream.of(
                    span(BUTTONS, MouseButton.values().length),
                    span(KEYS, Key.CODE_LIMIT),
                    span(0, Input.GAMEPADS)
                            .flatMap(pad -> span(FullBlock.gamepadAt(pad), GamepadButton.values().length)),
                    span(0, Joysticks.MAX_JOYSTICKS)
                            .flatMap(joystick -> span(
                                    FullBlock.joystickAt(joystick) + FullBlock.JOYSTICK_BUTTONS,
                                    Joysticks.MAX_BUTTONS)))
            .flatMapToInt(offsetsOfOneKind -> offsetsOfOneKind)
            .toArray();

    private final boolean[] downInLastStep = new boolean[offsets.length];
    /** Presses and releases alternate, so a count says it all. */
    private final int[] waitingChanges = new int[offsets.length];

    private final CodeQueue pressedKeys = new CodeQueue(PRESSED_KEYS);
    private final CodeQueue typed = new CodeQueue(TYPED);
    private final CodeQueue keystrokes = new CodeQueue(FullBlock.KEYSTROKES);
    private final Vector2f mouseDelta = new Vector2f();
    private float wheel;
    private int usedOffsets;

    private static IntStream span(int first, int count) {
        return IntStream.range(first, first + count);
    }

    /** What happens in a pause is meant for a menu. Steps get only the releases of what they saw pressed. */
    void collect(ByteBuffer frame, Vector2fc moved, boolean paused, int joysticks) {
        usedOffsets = offsets.length - (Joysticks.MAX_JOYSTICKS - joysticks) * Joysticks.MAX_BUTTONS;
        for (int i = 0; i < usedOffsets; i++) {
            ButtonState state = PendingButtons.stateAt(frame, offsets[i]);
            boolean willBeDown = downInLastStep[i] != (waitingChanges[i] % 2 == 1);
            if (state.isDown() == willBeDown) {
                continue;
            }
            if (willBeDown || (!paused && state == ButtonState.PRESSED)) {
                waitingChanges[i]++;
            } else if (!paused && waitingChanges[i] == 0) {
                downInLastStep[i] = true;
            }
        }
        if (!paused) {
            pressedKeys.addFrom(frame);
            typed.addFrom(frame);
            keystrokes.addFrom(frame);
            mouseDelta.add(moved);
            wheel += frame.getFloat(MOUSE + 8);
        }
    }

    /** Turns a frame's block into the next step's. */
    void take(ByteBuffer block, Vector2f moved) {
        for (int i = 0; i < usedOffsets; i++) {
            boolean changes = waitingChanges[i] > 0;
            block.put(offsets[i], (byte)
                    PendingButtons.stateAfter(downInLastStep[i], changes).ordinal());
            if (changes) {
                waitingChanges[i]--;
                downInLastStep[i] = !downInLastStep[i];
            }
        }
        pressedKeys.moveTo(block);
        typed.moveTo(block);
        keystrokes.moveTo(block);
        moved.set(mouseDelta);
        mouseDelta.zero();
        block.putFloat(MOUSE + 8, wheel);
        wheel = 0;
    }
}
