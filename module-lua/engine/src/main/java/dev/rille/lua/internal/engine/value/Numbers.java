package dev.rille.lua.internal.engine.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaDouble;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Lua's numbers. They are all doubles; LuaJ boxes the whole ones as integers. */
public final class Numbers {
    private static final LuaValue NEGATIVE_ZERO = negativeZero();

    private Numbers() {}

    /** LuaJ's factory turns -0 into the integer 0, and its constructor is private. */
    private static LuaValue negativeZero() {
        try {
            java.lang.reflect.Constructor<LuaDouble> constructor = LuaDouble.class.getDeclaredConstructor(double.class);
            constructor.setAccessible(true);
            return constructor.newInstance(-0.0);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this is not the LuaJ that Rille was built with", e);
        }
    }

    public static LuaValue box(double value) {
        return Double.doubleToRawLongBits(value) == Long.MIN_VALUE ? NEGATIVE_ZERO : LuaDouble.valueOf(value);
    }

    public static boolean isNumber(@Nullable LuaValue value) {
        return value instanceof LuaInteger || value instanceof LuaDouble;
    }

    public static double unbox(LuaValue number) {
        return number instanceof LuaInteger integer ? integer.v : ((LuaDouble) number).todouble();
    }

    /** A number as it is, or NaN for any other value. */
    public static double orNaN(LuaValue value) {
        return isNumber(value) ? unbox(value) : Double.NaN;
    }

    public static double modulo(double a, double b) {
        return a - Math.floor(a / b) * b;
    }

    /** C's pow, which differs from Java's at a base of 1 or -1. */
    public static double power(double base, double exponent) {
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }

    /** Returns a number, a string that spells one as that number, or else null. */
    public static @Nullable LuaValue coerce(LuaValue value) {
        if (isNumber(value)) {
            return value;
        }
        return value.type() == LuaValue.TSTRING ? parse(value.checkstring()) : null;
    }

    public static @Nullable LuaValue parse(LuaString text) {
        int from = 0;
        int to = text.m_length;
        while (from < to && Ascii.isSpace(text.luaByte(from))) {
            from++;
        }
        while (to > from && Ascii.isSpace(text.luaByte(to - 1))) {
            to--;
        }
        return parse(text.m_bytes, text.m_offset + from, text.m_offset + to);
    }

    /** Reads a decimal or hexadecimal numeral with an optional sign, or returns null. */
    public static @Nullable LuaValue parse(byte[] bytes, int from, int to) {
        int whole = 0;
        int at = from;
        while (at < to && at - from < 9 && Ascii.isDigit(bytes[at])) {
            whole = whole * 10 + bytes[at++] - '0';
        }
        if (at == to && to > from) {
            return LuaValue.valueOf(whole);
        }
        int digits = at < to && at == from && (bytes[at] == '-' || bytes[at] == '+') ? from + 1 : from;
        boolean hexadecimal = to - digits > 2 && bytes[digits] == '0' && (bytes[digits + 1] | 0x20) == 'x';
        int radix = hexadecimal ? 16 : 10;
        int first = hexadecimal ? digits + 2 : digits;
        int point = skipDigits(bytes, first, to, radix);
        int end = point < to && bytes[point] == '.' ? skipDigits(bytes, point + 1, to, radix) : point;
        boolean hasDigits = point > first || end > point + 1;
        if (!hasDigits || (end < to && !isExponent(bytes, end, to, hexadecimal ? 'p' : 'e'))) {
            return null;
        }
        String numeral = new String(bytes, from, to - from, ISO_8859_1);
        return box(Double.parseDouble(hexadecimal && end == to ? numeral + "p0" : numeral));
    }

    private static int skipDigits(byte[] bytes, int from, int to, int radix) {
        int at = from;
        while (at < to && Ascii.digitValue(bytes[at]) < radix) {
            at++;
        }
        return at;
    }

    private static boolean isExponent(byte[] bytes, int from, int to, char letter) {
        int first = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
        return (bytes[from] | 0x20) == letter && first < to && skipDigits(bytes, first, to, 10) == to;
    }
}
