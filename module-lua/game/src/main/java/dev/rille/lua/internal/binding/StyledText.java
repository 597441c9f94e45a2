package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.engine.value.NumberCell;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.text.TextStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A string, or a list of colours and strings, as one Java text. It knows at which byte each character starts. One object
 * serves text after text, with no garbage.
 */
final class StyledText {
    private static final int MOST_BYTES = 1 << 22;
    /** No number that a game shows as text is this large, and every handle is. */
    private static final double LEAST_HANDLE = 0x1p41;

    private final StringBuilder characters = new StringBuilder();
    /** For each char, and for the end: the bytes before it. */
    private int[] offsets = new int[64];

    private int bytes;

    /** Reads an argument, and adds its colours to a style. */
    CharSequence read(ValueArgument text, Handles handles, TextStyle style) {
        characters.setLength(0);
        bytes = 0;
        style.clearSpans();
        LuaValue given = text.get();
        if (given instanceof Table list) {
            for (int i = 1, length = list.rawlen(); i <= length; i++) {
                readItem(text, i, list.slot(i), handles, style);
            }
        } else if (given.isstring()) {
            append(text, Values.toText(given));
        } else {
            throw text.error("string or list expected, got " + given.typename());
        }
        offsets[characters.length()] = bytes;
        return characters;
    }

    private void readItem(ValueArgument text, int item, @Nullable LuaValue slot, Handles handles, TextStyle style) {
        if (slot instanceof LuaString string) {
            append(text, string);
            return;
        }
        if (slot == null || !(slot instanceof NumberCell || Numbers.isNumber(slot))) {
            throw text.error(
                    "string or color expected in item " + item + ", got " + (slot == null ? "nil" : slot.typename()));
        }
        double number = slot instanceof NumberCell cell ? cell.value() : Numbers.unbox(slot);
        if (number >= LEAST_HANDLE && handles.isValid((long) number, HandleKind.COLOR)) {
            style.addSpan(characters.length(), (long) number);
        } else {
            append(text, Values.toText(Numbers.box(number)));
        }
    }

    /** Decodes UTF-8. What is not UTF-8 becomes U+FFFD, as it does in any other text. */
    private void append(ValueArgument text, LuaString piece) {
        if (piece.m_length > MOST_BYTES - bytes) {
            throw text.error("longer than " + MOST_BYTES + " bytes");
        }
        if (offsets.length <= characters.length() + piece.m_length) {
            offsets = Arrays.copyOf(offsets, 2 * (characters.length() + piece.m_length));
        }
        for (int at = 0; at < piece.m_length; ) {
            // The two halves of a surrogate pair start at the same byte.
            int index = characters.length();
            int next = decodeOne(piece, at);
            Arrays.fill(offsets, index, characters.length(), bytes + at);
            at = next;
        }
        bytes += piece.m_length;
    }

    private int decodeOne(LuaString piece, int start) {
        int first = piece.luaByte(start);
        int length = first < 0xC2 || first > 0xF4 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
        int code = length == 1 ? first : first & (0x7F >> length);
        // A second byte outside these bounds would spell a character too long, or one past the last.
        int least = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
        int most = first == 0xF4 ? 0x8F : 0xBF;
        int at = start + 1;
        for (; at < Math.min(start + length, piece.m_length); at++, least = 0x80, most = 0xBF) {
            if (piece.luaByte(at) < least || piece.luaByte(at) > most) {
                break;
            }
            code = code << 6 | (piece.luaByte(at) & 0x3F);
        }
        boolean valid = length == 1 ? first < 0x80 : at == start + length && (code < 0xD800 || code > 0xDFFF);
        characters.appendCodePoint(valid ? code : 0xFFFD);
        return at;
    }

    /** The position of a char's first byte, counted from 1. */
    int positionOf(int index) {
        return offsets[index] + 1;
    }

    /** The index of the char that holds the byte at a position. A position outside the text counts as its start or end. */
    int indexOf(double position) {
        int found = Arrays.binarySearch(offsets, 0, characters.length() + 1, (int) (position - 1));
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
