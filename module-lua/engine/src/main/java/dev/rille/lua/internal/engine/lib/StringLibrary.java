package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Dump;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class StringLibrary {
    private StringLibrary() {}

    static void open(Library library) {
        library.add("byte", StringLibrary::bytes);
        library.add("char", StringLibrary::characters);
        library.add("dump", StringLibrary::dump);
        library.add("find", args -> PatternFunctions.find(args, true));
        library.add("format", args -> new StringFormat(args).format());
        library.add("gmatch", PatternFunctions::gmatch);
        library.add("gsub", PatternFunctions::gsub);
        library.add("len", args -> LuaValue.valueOf(args.string(1).m_length));
        library.add("lower", args -> flipCase(args.string(1), Ascii::isUpper));
        library.add("match", args -> PatternFunctions.find(args, false));
        library.add("rep", StringLibrary::repeat);
        library.add("reverse", StringLibrary::reverse);
        library.add("sub", StringLibrary::substring);
        library.add("upper", args -> flipCase(args.string(1), Ascii::isLower));
        Table metatable = new Table();
        metatable.rawset(Metamethod.INDEX.key(), library.table());
        library.state().setMetatable(LuaValue.EMPTYSTRING, metatable);
    }

    /** Turns a position that may count from the end into one from the start, which is 0 if it is before it. */
    static long absolute(long position, int length) {
        return position >= 0 ? position : position < -length ? 0 : length + position + 1;
    }

    private static Varargs substring(Arguments args) {
        LuaString text = args.string(1);
        long first = Math.max(1, absolute(args.integer(2), text.m_length));
        long last = Math.min(text.m_length, absolute(args.integer(3, -1), text.m_length));
        return first > last ? LuaValue.EMPTYSTRING : LuaText.slice(text, (int) first - 1, (int) last);
    }

    private static Varargs bytes(Arguments args) {
        LuaString text = args.string(1);
        long start = absolute(args.integer(2, 1), text.m_length);
        long last = Math.min(text.m_length, absolute(args.integer(3, start), text.m_length));
        long first = Math.max(1, start);
        if (first >= last) {
            return first == last ? LuaValue.valueOf(text.luaByte((int) first - 1)) : LuaValue.NONE;
        }
        if (last - first >= TableLibrary.MAX_RESULTS) {
            throw args.error("stack overflow (string slice too long)");
        }
        LuaValue[] codes = new LuaValue[(int) (last - first + 1)];
        Arrays.setAll(codes, i -> LuaValue.valueOf(text.luaByte((int) first - 1 + i)));
        return LuaValue.varargsOf(codes);
    }

    private static Varargs characters(Arguments args) {
        byte[] bytes = new byte[args.count()];
        for (int i = 0; i < bytes.length; i++) {
            int code = args.int32(i + 1);
            if (code < 0 || code > 255) {
                throw args.badArgument(i + 1, "value out of range");
            }
            bytes[i] = (byte) code;
        }
        return bytes.length == 1 ? LuaText.ofByte(bytes[0]) : LuaString.valueUsing(bytes);
    }

    private static Varargs dump(Arguments args) {
        if (args.function(1) instanceof Closure closure) {
            return Dump.of(closure);
        }
        throw args.error("unable to dump given function");
    }

    private static LuaString flipCase(LuaString text, IntPredicate flips) {
        byte[] bytes = LuaText.bytes(text);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (flips.test(bytes[i]) ? bytes[i] ^ 0x20 : bytes[i]);
        }
        return LuaString.valueUsing(bytes);
    }

    private static Varargs repeat(Arguments args) {
        LuaString text = args.string(1);
        int count = args.int32(2);
        LuaString separator = args.isNil(3) ? LuaValue.EMPTYSTRING : args.string(3);
        long length = ((long) text.m_length + separator.m_length) * count - separator.m_length;
        if (length <= 0) {
            return LuaValue.EMPTYSTRING;
        }
        ByteBuilder result = new ByteBuilder(length).add(text);
        for (int i = 1; i < count; i++) {
            result.add(separator).add(text);
        }
        return result.build();
    }

    private static Varargs reverse(Arguments args) {
        LuaString text = args.string(1);
        byte[] bytes = new byte[text.m_length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) text.luaByte(bytes.length - 1 - i);
        }
        return LuaString.valueUsing(bytes);
    }
}
