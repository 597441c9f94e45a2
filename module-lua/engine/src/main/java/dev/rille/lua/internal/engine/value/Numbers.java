package dev.rille.lua.internal.engine.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaDouble;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Lua's numbers. They are all doubles; LuaJ boxes the whole ones as integers. */
public final class Numbers {
    private static final LuaValue NEGATIVE_ZERO = negativeZero();
    private static final Pattern DECIMAL = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final Pattern HEXADECIMAL =
            Pattern.compile("[-+]?+0[xX](\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++)([pP][-+]?+\\d++)?+");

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
        String numeral = new String(bytes, from, to - from, ISO_8859_1);
        if (DECIMAL.matcher(numeral).matches()) {
            return box(Double.parseDouble(numeral));
        }
        Matcher hexadecimal = HEXADECIMAL.matcher(numeral);
        return hexadecimal.matches()
                ? box(Double.parseDouble(hexadecimal.group(2) == null ? numeral + "p0" : numeral))
                : null;
    }
}
