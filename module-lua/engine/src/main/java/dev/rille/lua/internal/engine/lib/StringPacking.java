package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.vm.Arguments;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua 5.3's {@code string.pack}, {@code string.unpack} and {@code string.packsize}. */
final class StringPacking {
    private final Arguments args;
    private final PackFormat format;

    private StringPacking(Arguments args) {
        this.args = args;
        format = new PackFormat(args);
    }

    static void open(Library library) {
        library.add("pack", args -> new StringPacking(args).pack());
        library.add("unpack", args -> new StringPacking(args).unpack());
        library.add("packsize", args -> new StringPacking(args).size());
    }

    private Varargs size() {
        long total = 0;
        while (format.advance(total)) {
            if (format.kind == PackFormat.Kind.COUNTED_STRING || format.kind == PackFormat.Kind.TERMINATED_STRING) {
                throw args.badArgument(1, "variable-length format");
            }
            total += (long) format.padding + format.size;
            if (total > Integer.MAX_VALUE) {
                throw args.badArgument(1, "format result too large");
            }
        }
        return LuaValue.valueOf((int) total);
    }

    private Varargs pack() {
        ByteBuilder out = new ByteBuilder();
        int index = 2;
        while (format.advance(out.length())) {
            out.repeat(0, format.padding);
            switch (format.kind) {
                case SIGNED, UNSIGNED -> packInteger(out, index++);
                case FLOAT -> packFloat(out, args.number(index++));
                case FIXED_STRING, COUNTED_STRING, TERMINATED_STRING -> packString(out, index++);
                case PADDING, ALIGNMENT, SETTING -> out.repeat(0, format.size);
            }
        }
        return out.build();
    }

    private void packInteger(ByteBuilder out, int index) {
        long value = wholeNumber(index);
        boolean signed = format.kind == PackFormat.Kind.SIGNED;
        if (value != narrow(value, signed)) {
            throw args.badArgument(index, signed ? "integer overflow" : "unsigned overflow");
        }
        write(out, value, signed);
    }

    private long wholeNumber(int index) {
        double number = args.number(index);
        if (number != Math.rint(number) || number < -0x1p63 || number >= 0x1p63) {
            throw args.badArgument(index, "number has no integer representation");
        }
        return (long) number;
    }

    /** What is left of a number in the option's bytes. */
    private long narrow(long value, boolean signed) {
        int spare = Math.max(0, Long.BYTES - format.size) * Byte.SIZE;
        return signed ? value << spare >> spare : value << spare >>> spare;
    }

    private void packFloat(ByteBuilder out, double value) {
        write(
                out,
                format.size == Float.BYTES ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value),
                false);
    }

    private void packString(ByteBuilder out, int index) {
        LuaString text = args.string(index);
        if (format.kind == PackFormat.Kind.FIXED_STRING) {
            if (text.m_length > format.size) {
                throw args.badArgument(index, "string longer than given size");
            }
            out.add(text).repeat(0, format.size - text.m_length);
        } else if (format.kind == PackFormat.Kind.COUNTED_STRING) {
            if (text.m_length != narrow(text.m_length, false)) {
                throw args.badArgument(index, "string length does not fit in given size");
            }
            write(out, text.m_length, false);
            out.add(text);
        } else {
            if (text.indexOf((byte) 0, 0) >= 0) {
                throw args.badArgument(index, "string contains zeros");
            }
            out.add(text).add(0);
        }
    }

    private void write(ByteBuilder out, long value, boolean signed) {
        for (int i = 0; i < format.size; i++) {
            int place = placeOf(i);
            out.add(place < Long.BYTES ? (int) (value >> (place * Byte.SIZE)) : extension(value, signed));
        }
    }

    /** Turns a byte's position into its significance, or the reverse. */
    private int placeOf(int position) {
        return format.isLittleEndian ? position : format.size - 1 - position;
    }

    /** The bytes beyond a number's eighth. */
    private static int extension(long value, boolean signed) {
        return signed && value < 0 ? 0xFF : 0;
    }

    private Varargs unpack() {
        LuaString data = args.string(2);
        long start = args.isNil(3) ? 1 : wholeNumber(3);
        if (start > data.m_length + 1) {
            throw args.badArgument(3, "initial position out of string");
        }
        int at = (int) Math.max(1, start < 0 ? data.m_length + start + 1 : start) - 1;
        List<LuaValue> results = new ArrayList<>();
        while (format.advance(at)) {
            requireBytes(data, at, (long) format.padding + format.size);
            if (results.size() >= TableLibrary.MAX_RESULTS) {
                throw args.error("stack overflow (too many results)");
            }
            at = unpackOption(data, at + format.padding, results);
        }
        results.add(LuaValue.valueOf(at + 1));
        return LuaValue.varargsOf(results.toArray(LuaValue[]::new));
    }

    /** Adds the option's value if it has one, and returns where the option ends. */
    private int unpackOption(LuaString data, int at, List<LuaValue> results) {
        int end = at + format.size;
        switch (format.kind) {
            case SIGNED, UNSIGNED ->
                results.add(Numbers.box((double) read(data, at, format.kind == PackFormat.Kind.SIGNED)));
            case FLOAT -> {
                long bits = read(data, at, false);
                results.add(Numbers.box(
                        format.size == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits)));
            }
            case FIXED_STRING -> results.add(LuaText.slice(data, at, end));
            case COUNTED_STRING -> {
                long length = read(data, at, false);
                requireBytes(data, end, length);
                results.add(LuaText.slice(data, end, end + (int) length));
                end += (int) length;
            }
            case TERMINATED_STRING -> {
                while (end < data.m_length && data.luaByte(end) != 0) {
                    end++;
                }
                if (end == data.m_length) {
                    throw args.badArgument(2, "unfinished string for format 'z'");
                }
                results.add(LuaText.slice(data, at, end++));
            }
            case PADDING, ALIGNMENT, SETTING -> {}
        }
        return end;
    }

    private void requireBytes(LuaString data, int at, long count) {
        if (count < 0 || count > data.m_length - at) {
            throw args.badArgument(2, "data string too short");
        }
    }

    private long read(LuaString data, int at, boolean signed) {
        long value = 0;
        for (int place = Math.min(format.size, Long.BYTES) - 1; place >= 0; place--) {
            value = value << Byte.SIZE | data.luaByte(at + placeOf(place));
        }
        for (int place = Long.BYTES; place < format.size; place++) {
            if (data.luaByte(at + placeOf(place)) != extension(value, signed)) {
                throw args.error(format.size + "-byte integer does not fit into Lua Integer");
            }
        }
        return narrow(value, signed);
    }
}
