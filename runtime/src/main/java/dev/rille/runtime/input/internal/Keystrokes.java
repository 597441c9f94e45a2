package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.InputBlock.KEYS;
import static dev.rille.runtime.input.InputBlock.PRESSED_KEYS;
import static dev.rille.runtime.input.InputBlock.TYPED;
import static dev.rille.runtime.input.internal.FullBlock.KEYSTROKES;

import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.Keystroke;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** Packs a keystroke into an int of the block: a code in the low bits, then its kind, then the modifiers. */
final class Keystrokes {
    static final int TEXT = 0;
    static final int PRESS = 1 << 21;
    static final int REPEAT = 2 << 21;

    private static final int CODE = PRESS - 1;
    private static final int KIND = PRESS | REPEAT;
    private static final int SHIFT = 1 << 23;
    private static final int CONTROL = 1 << 24;
    private static final int ALT = 1 << 25;
    private static final int SUPER = 1 << 26;

    private Keystrokes() {}

    /** Takes the modifiers from the keys that are down in a block. */
    static int pack(int kind, int code, ByteBuffer held) {
        return kind
                | code
                | (isHeld(held, Key.LEFT_SHIFT, Key.RIGHT_SHIFT) ? SHIFT : 0)
                | (isHeld(held, Key.LEFT_CONTROL, Key.RIGHT_CONTROL) ? CONTROL : 0)
                | (isHeld(held, Key.LEFT_ALT, Key.RIGHT_ALT) ? ALT : 0)
                | (isHeld(held, Key.LEFT_SUPER, Key.RIGHT_SUPER) ? SUPER : 0);
    }

    private static boolean isHeld(ByteBuffer block, Key left, Key right) {
        return PendingButtons.stateAt(block, KEYS + left.code()).isDown()
                || PendingButtons.stateAt(block, KEYS + right.code()).isDown();
    }

    static boolean is(int stroke, int kind, int code) {
        return (stroke & KIND) == kind && (stroke & CODE) == code;
    }

    static boolean hasRepeat(ByteBuffer block, int code) {
        for (int i = 0; i < CodeQueue.count(block, KEYSTROKES); i++) {
            if (is(CodeQueue.get(block, KEYSTROKES, i), REPEAT, code)) {
                return true;
            }
        }
        return false;
    }

    static List<Keystroke> read(ByteBuffer block) {
        int count = CodeQueue.count(block, KEYSTROKES);
        return count == 0
                ? List.of()
                : IntStream.range(0, count)
                        .mapToObj(i -> unpack(CodeQueue.get(block, KEYSTROKES, i)))
                        .toList();
    }

    private static Keystroke unpack(int stroke) {
        boolean isText = (stroke & KIND) == TEXT;
        return new Keystroke(
                isText ? 0 : stroke & CODE,
                isText ? stroke & CODE : -1,
                (stroke & KIND) == REPEAT,
                (stroke & SHIFT) != 0,
                (stroke & CONTROL) != 0,
                (stroke & ALT) != 0,
                (stroke & SUPER) != 0);
    }

    /** Fills in the keystrokes of a public block, which has no order between its keys and its characters. */
    static void derive(ByteBuffer block) {
        CodeQueue strokes = new CodeQueue(KEYSTROKES);
        for (int i = 0; i < CodeQueue.count(block, PRESSED_KEYS); i++) {
            int code = CodeQueue.get(block, PRESSED_KEYS, i);
            if (code > 0 && code < Key.CODE_LIMIT) {
                strokes.add(pack(PRESS, code, block));
            }
        }
        for (int i = 0; i < CodeQueue.count(block, TYPED); i++) {
            int code = CodeQueue.get(block, TYPED, i);
            if (Character.isValidCodePoint(code)) {
                strokes.add(pack(TEXT, code, block));
            }
        }
        strokes.moveTo(block);
    }
}
