package dev.rille.runtime.input.internal;

import dev.rille.runtime.input.InputBlock;
import dev.rille.runtime.input.Joysticks;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The byte offsets of the input that follows the public {@link InputBlock}, whose layout is fixed. Fixed steps and replays
 * work on both parts together. Text is not in the block, but in lists that only grow, and the block has places in those.
 */
public final class FullBlock {
    /** An int that counts the keystrokes, then room for {@link InputBlock#QUEUE_LENGTH} of them. */
    static final int KEYSTROKES = InputBlock.BYTES;
    /** Two ints: where this frame's files start and end in the list of all that were dropped. */
    static final int DROPS = KEYSTROKES + 4 + 4 * InputBlock.QUEUE_LENGTH;

    private static final int JOYSTICKS = DROPS + 8;

    /** In a joystick's part, an int: its place in the list of descriptions counted from 1, or 0 if it is not connected. */
    static final int DESCRIPTION = 0;
    /** A float for each axis. */
    static final int JOYSTICK_AXES = DESCRIPTION + 4;
    /** A signed byte for x and one for y, for each hat. */
    static final int JOYSTICK_HATS = JOYSTICK_AXES + 4 * Joysticks.MAX_AXES;
    /** A state for each button. */
    static final int JOYSTICK_BUTTONS = JOYSTICK_HATS + 2 * Joysticks.MAX_HATS;

    private static final int JOYSTICK_BYTES = JOYSTICK_BUTTONS + Joysticks.MAX_BUTTONS;

    /** In a gamepad's part of the public block, the byte that follows its buttons. */
    static final int GAMEPAD_CONNECTED = 15;

    static final int GAMEPAD_AXES = 16;

    public static final int SIZE = JOYSTICKS + Joysticks.MAX_JOYSTICKS * JOYSTICK_BYTES;

    private FullBlock() {}

    static ByteBuffer create() {
        return ByteBuffer.allocate(SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(InputBlock.VERSION, 1)
                .put(InputBlock.FOCUSED, (byte) 1);
    }

    static int gamepadAt(int pad) {
        return InputBlock.GAMEPADS + pad * InputBlock.GAMEPAD_BYTES;
    }

    static int joystickAt(int joystick) {
        return JOYSTICKS + joystick * JOYSTICK_BYTES;
    }

    static boolean isBelow(int index, int limit) {
        return index >= 0 && index < limit;
    }
}
