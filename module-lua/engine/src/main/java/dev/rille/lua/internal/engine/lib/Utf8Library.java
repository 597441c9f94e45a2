package dev.rille.lua.internal.engine.lib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The {@code utf8} library of Lua 5.3. */
final class Utf8Library {
    private Utf8Library() {}

    static void open(Library library) {
        library.table()
                .rawset(
                        "charpattern",
                        LuaString.valueUsing("[\0-\u007F\u00C2-\u00F4][\u0080-\u00BF]*".getBytes(ISO_8859_1)));
        library.add("char", Utf8Library::encode);
        library.add("codepoint", Utf8Library::codePoints);
        library.add("len", Utf8Library::length);
        library.add("offset", Utf8Library::offset);
        Builtin step = new Builtin(library.state(), "utf8 iterator", Utf8Library::nextCode);
        library.add("codes", args -> LuaValue.varargsOf(step, args.string(1), LuaValue.ZERO));
    }

    private static long integer(Arguments args, int index, long fallback) {
        if (!args.isNil(index) && args.number(index) != (double) args.integer(index)) {
            throw args.badArgument(index, "number has no integer representation");
        }
        return args.integer(index, fallback);
    }

    private static long position(Arguments args, int index, long fallback) {
        return StringLibrary.absolute(integer(args, index, fallback), args.string(1).m_length);
    }

    private static boolean continues(LuaString text, long at) {
        return at < text.m_length && (text.luaByte((int) at) & 0xC0) == 0x80;
    }

    private static int encodedLength(int code) {
        return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    }

    /** Returns the code point at a position, or -1 if the bytes are not one in its shortest form. */
    private static int decode(LuaString text, int at) {
        int first = text.luaByte(at);
        int length = Integer.numberOfLeadingZeros(~(first << 24));
        if (length < 2 || length > 4) {
            return length == 0 ? first : -1;
        }
        int code = first & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            if (!continues(text, (long) at + i)) {
                return -1;
            }
            code = code << 6 | (text.luaByte(at + i) & 0x3F);
        }
        return code <= Character.MAX_CODE_POINT && encodedLength(code) == length ? code : -1;
    }

    private static Varargs encode(Arguments args) {
        ByteBuilder out = new ByteBuilder();
        for (int i = 1; i <= args.count(); i++) {
            long code = integer(args, i, args.integer(i));
            if (code < 0 || code > Character.MAX_CODE_POINT) {
                throw args.badArgument(i, "value out of range");
            }
            int length = encodedLength((int) code);
            out.add(length == 1 ? (int) code : (0xFF00 >> length) | ((int) code >> (6 * (length - 1))));
            for (int rest = length - 2; rest >= 0; rest--) {
                out.add(0x80 | (((int) code >> (6 * rest)) & 0x3F));
            }
        }
        return out.build();
    }

    private static Varargs codePoints(Arguments args) {
        LuaString text = args.string(1);
        long first = position(args, 2, 1);
        long last = position(args, 3, first);
        if (first < 1 || last > text.m_length) {
            throw args.badArgument(first < 1 ? 2 : 3, "out of range");
        }
        if (last - first >= TableLibrary.MAX_RESULTS) {
            throw args.error("stack overflow (string slice too long)");
        }
        List<LuaValue> codes = new ArrayList<>();
        for (long at = first - 1; at < last; ) {
            int code = decode(text, (int) at);
            if (code < 0) {
                throw args.error("invalid UTF-8 code");
            }
            codes.add(LuaValue.valueOf(code));
            at += encodedLength(code);
        }
        return LuaValue.varargsOf(codes.toArray(LuaValue[]::new));
    }

    private static Varargs length(Arguments args) {
        LuaString text = args.string(1);
        long first = position(args, 2, 1);
        long last = position(args, 3, -1);
        if (first < 1 || first - 1 > text.m_length) {
            throw args.badArgument(2, "initial position out of string");
        }
        if (last > text.m_length) {
            throw args.badArgument(3, "final position out of string");
        }
        int count = 0;
        for (int at = (int) first - 1; at < last; count++) {
            int code = decode(text, at);
            if (code < 0) {
                return LuaValue.varargsOf(LuaValue.NIL, LuaValue.valueOf(at + 1));
            }
            at += encodedLength(code);
        }
        return LuaValue.valueOf(count);
    }

    private static Varargs offset(Arguments args) {
        LuaString text = args.string(1);
        long characters = integer(args, 2, args.integer(2));
        long at = position(args, 3, characters >= 0 ? 1 : text.m_length + 1) - 1;
        if (at < 0 || at > text.m_length) {
            throw args.badArgument(3, "position out of range");
        }
        if (characters != 0 && continues(text, at)) {
            throw args.error("initial position is a continuation byte");
        }
        int direction = characters > 0 ? 1 : -1;
        long steps = characters > 0 ? characters - 1 : -characters;
        while (steps != 0 || (characters == 0 && at > 0 && continues(text, at))) {
            if (at == (direction > 0 ? text.m_length : 0)) {
                return LuaValue.NIL;
            }
            at += direction;
            steps -= steps != 0 && (at == 0 || !continues(text, at)) ? 1 : 0;
        }
        return LuaValue.valueOf((int) at + 1);
    }

    private static Varargs nextCode(Arguments args) {
        LuaString text = args.string(1);
        long at = Math.max(0, args.integer(2));
        while (at > 0 && continues(text, at)) {
            at++;
        }
        if (at >= text.m_length) {
            return LuaValue.NONE;
        }
        int code = decode(text, (int) at);
        if (code < 0 || continues(text, at + encodedLength(code))) {
            throw args.error("invalid UTF-8 code");
        }
        return LuaValue.varargsOf(LuaValue.valueOf((int) at + 1), LuaValue.valueOf(code));
    }
}
