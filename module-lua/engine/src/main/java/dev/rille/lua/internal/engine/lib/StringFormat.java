package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.NumberFormats;
import dev.rille.lua.internal.engine.vm.Arguments;
import java.util.Locale;
import org.luaj.vm2.LuaString;

/** One call of {@code string.format}. */
final class StringFormat {
    private static final String FLAGS = "-+ #0";
    private static final int LEFT = 1;
    private static final int PLUS = 2;
    private static final int SPACE = 4;
    private static final int ALTERNATE = 8;
    private static final int ZEROS = 16;

    /** Lua formats shorter strings with C's {@code sprintf}, which stops at a zero byte. */
    private static final int LONG_STRING = 100;

    private final Arguments args;
    private final LuaString format;
    private final ByteBuilder out;
    private int at;
    private int argument = 1;
    private int flags;
    private int width;
    private int precision;

    StringFormat(Arguments args) {
        this.args = args;
        format = args.string(1);
        out = new ByteBuilder(format.m_length + 16L);
    }

    LuaString format() {
        while (at < format.m_length) {
            int c = format.luaByte(at++);
            if (c != '%') {
                out.add(c);
            } else if (peek() == '%') {
                out.add(format.luaByte(at++));
            } else {
                if (++argument > args.count()) {
                    throw args.badArgument(argument, "no value");
                }
                readSpecification();
                convert((char) peek());
                at++;
            }
        }
        return out.build();
    }

    private int peek() {
        return at < format.m_length ? format.luaByte(at) : 0;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private void readSpecification() {
        int start = at;
        for (flags = 0; FLAGS.indexOf(peek()) >= 0; at++) {
            flags |= 1 << FLAGS.indexOf(peek());
        }
        if (at - start > FLAGS.length()) {
            throw args.error("invalid format (repeated flags)");
        }
        width = readTwoDigits();
        precision = -1;
        if (peek() == '.') {
            at++;
            precision = readTwoDigits();
        }
        if (Ascii.isDigit(peek())) {
            throw args.error("invalid format (width or precision too long)");
        }
    }

    private int readTwoDigits() {
        int value = 0;
        for (int digits = 0; digits < 2 && Ascii.isDigit(peek()); digits++) {
            value = value * 10 + format.luaByte(at++) - '0';
        }
        return value;
    }

    private void convert(char conversion) {
        switch (conversion) {
            case 'c' -> addPadded(LuaText.ofByte(args.int32(argument)));
            case 'd', 'i' -> addSigned(args.number(argument));
            case 'o', 'u', 'x', 'X' -> addUnsigned(conversion, args.number(argument));
            case 'a', 'A', 'e', 'E', 'f', 'g', 'G' -> addFloat(conversion, args.number(argument));
            case 'q' -> addQuoted(args.string(argument));
            case 's' -> addString(args.state().toText(args.get(argument)));
            default -> throw args.error("invalid option '%" + conversion + "' to 'format'");
        }
    }

    private String sign(boolean negative) {
        return negative ? "-" : has(PLUS) ? "+" : has(SPACE) ? " " : "";
    }

    private void addSigned(double number) {
        if (!(number >= -0x1p63 && number < 0x1p63)) {
            throw args.badArgument(argument, "not a number in proper range");
        }
        long whole = (long) number;
        addNumber(sign(whole < 0), withPrecision(Long.toUnsignedString(Math.abs(whole))), precision < 0);
    }

    private void addUnsigned(char conversion, double number) {
        if (!(number > -1 && number < 0x1p64)) {
            throw args.badArgument(argument, "not a non-negative number in proper range");
        }
        long bits = number < 0x1p63 ? (long) number : (long) (number - 0x1p63) | Long.MIN_VALUE;
        String digits = withPrecision(Long.toUnsignedString(bits, conversion == 'o' ? 8 : conversion == 'u' ? 10 : 16));
        if (has(ALTERNATE) && conversion == 'o' && !digits.startsWith("0")) {
            digits = "0" + digits;
        }
        String prefix = has(ALTERNATE) && bits != 0 && (conversion == 'x' || conversion == 'X') ? "0" + conversion : "";
        addNumber(prefix, conversion == 'X' ? digits.toUpperCase(Locale.ROOT) : digits, precision < 0);
    }

    private String withPrecision(String digits) {
        if (precision < 0) {
            return digits;
        }
        return precision == 0 && digits.equals("0")
                ? ""
                : "0".repeat(Math.max(0, precision - digits.length())) + digits;
    }

    private void addFloat(char conversion, double number) {
        String text =
                NumberFormats.unsigned(Character.toLowerCase(conversion), Math.abs(number), precision, has(ALTERNATE));
        int prefix = text.startsWith("0x") ? 2 : 0;
        text = Ascii.isUpper(conversion) ? text.toUpperCase(Locale.ROOT) : text;
        addNumber(
                sign(NumberFormats.isNegative(number)) + text.substring(0, prefix),
                text.substring(prefix),
                Double.isFinite(number));
    }

    private void addNumber(String prefix, String digits, boolean zerosMayPad) {
        int padding = width - prefix.length() - digits.length();
        boolean zeros = zerosMayPad && has(ZEROS) && !has(LEFT);
        out.repeat(' ', zeros || has(LEFT) ? 0 : padding).add(prefix).repeat('0', zeros ? padding : 0);
        out.add(digits).repeat(' ', has(LEFT) ? padding : 0);
    }

    private void addString(LuaString whole) {
        LuaString text = precision < 0 && whole.m_length >= LONG_STRING ? whole : LuaText.beforeZero(whole);
        addPadded(precision < 0 ? text : LuaText.slice(text, 0, Math.min(text.m_length, precision)));
    }

    private void addPadded(LuaString text) {
        int padding = width - text.m_length;
        out.repeat(' ', has(LEFT) ? 0 : padding).add(text).repeat(' ', has(LEFT) ? padding : 0);
    }

    private void addQuoted(LuaString text) {
        out.add('"');
        for (int i = 0; i < text.m_length; i++) {
            int c = text.luaByte(i);
            if (c == '"' || c == '\\' || c == '\n') {
                out.add('\\').add(c);
            } else if (Ascii.isControl(c)) {
                String code = Integer.toString(c);
                boolean digitFollows = i + 1 < text.m_length && Ascii.isDigit(text.luaByte(i + 1));
                out.add('\\').repeat('0', digitFollows ? 3 - code.length() : 0).add(code);
            } else {
                out.add(c);
            }
        }
        out.add('"');
    }
}
