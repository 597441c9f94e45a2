package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Arguments;
import org.luaj.vm2.LuaString;

/** Reads the format of {@code string.pack}, an option at a time. Native sizes and order are those of x64 everywhere. */
final class PackFormat {
    private static final int MAX_INTEGER_SIZE = 16;
    private static final int NATIVE_ALIGNMENT = 8;

    enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT,
        FIXED_STRING,
        COUNTED_STRING,
        TERMINATED_STRING,
        PADDING,
        ALIGNMENT,
        SETTING
    }

    Kind kind = Kind.SETTING;

    /** The option's bytes. For a counted string, those of its length. */
    int size;

    /** The bytes that come before the option, to align it. */
    int padding;

    boolean isLittleEndian = true;

    private final Arguments args;
    private final LuaString text;
    private int at;
    private int maxAlignment = 1;

    PackFormat(Arguments args) {
        this.args = args;
        text = LuaText.beforeZero(args.string(1));
    }

    /** Goes to the next option, which comes after so many bytes of data. Returns false at the end. */
    boolean advance(long offset) {
        if (at == text.m_length) {
            return false;
        }
        args.poll();
        readOption();
        int alignment = kind == Kind.ALIGNMENT ? sizeOfNextOption() : size;
        padding = 0;
        if (alignment > 1 && kind != Kind.FIXED_STRING) {
            alignment = Math.min(alignment, maxAlignment);
            if (Integer.bitCount(alignment) != 1) {
                throw args.badArgument(1, "format asks for alignment not power of 2");
            }
            padding = (int) (-offset & (alignment - 1));
        }
        return true;
    }

    private int sizeOfNextOption() {
        if (at < text.m_length) {
            readOption();
        }
        if (kind == Kind.FIXED_STRING || size == 0) {
            throw args.badArgument(1, "invalid next option for option 'X'");
        }
        int found = size;
        set(Kind.ALIGNMENT, 0);
        return found;
    }

    private void readOption() {
        int letter = text.luaByte(at++);
        Kind integer = Ascii.isLower(letter) ? Kind.SIGNED : Kind.UNSIGNED;
        set(Kind.SETTING, 0);
        switch (letter) {
            case 'b', 'B' -> set(integer, 1);
            case 'h', 'H' -> set(integer, 2);
            case 'i', 'I' -> set(integer, integerSize(4));
            case 'l', 'L', 'j', 'J', 'T' -> set(integer, 8);
            case 'f' -> set(Kind.FLOAT, 4);
            case 'd', 'n' -> set(Kind.FLOAT, 8);
            case 's' -> set(Kind.COUNTED_STRING, integerSize(8));
            case 'c' -> set(Kind.FIXED_STRING, number(-1));
            case 'z' -> set(Kind.TERMINATED_STRING, 0);
            case 'x' -> set(Kind.PADDING, 1);
            case 'X' -> set(Kind.ALIGNMENT, 0);
            case '<', '=', '>' -> isLittleEndian = letter != '>';
            case '!' -> maxAlignment = integerSize(NATIVE_ALIGNMENT);
            case ' ' -> {}
            default -> throw args.error("invalid format option '" + (char) letter + "'");
        }
        if (size < 0) {
            throw args.error("missing size for format option 'c'");
        }
    }

    private void set(Kind found, int bytes) {
        kind = found;
        size = bytes;
    }

    private int integerSize(int fallback) {
        int bytes = number(fallback);
        if (bytes < 1 || bytes > MAX_INTEGER_SIZE) {
            throw args.error("integral size (" + bytes + ") out of limits [1," + MAX_INTEGER_SIZE + "]");
        }
        return bytes;
    }

    private int number(int fallback) {
        int start = at;
        int number = 0;
        while (at < text.m_length && Ascii.isDigit(text.luaByte(at)) && number <= (Integer.MAX_VALUE - 9) / 10) {
            number = number * 10 + text.luaByte(at++) - '0';
        }
        return at == start ? fallback : number;
    }
}
