package dev.rille.lua.internal.engine.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Builds a Lua string. */
public final class ByteBuilder {
    public static final int MAX_LENGTH = 1 << 30;

    private byte[] bytes;
    private int length;

    public ByteBuilder() {
        this(32);
    }

    public ByteBuilder(long capacity) {
        bytes = new byte[checked(capacity)];
    }

    /** The engine turns this error into Lua's "not enough memory". */
    private static int checked(long length) {
        if (length > MAX_LENGTH) {
            throw new OutOfMemoryError("a string of more than " + MAX_LENGTH + " bytes");
        }
        return (int) length;
    }

    private void reserve(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(
                    bytes, Math.max(checked((long) length + more), (int) Math.min(MAX_LENGTH, 2L * bytes.length)));
        }
    }

    public ByteBuilder add(int value) {
        reserve(1);
        bytes[length++] = (byte) value;
        return this;
    }

    public ByteBuilder add(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
        return this;
    }

    public ByteBuilder add(LuaString text) {
        return add(text.m_bytes, text.m_offset, text.m_offset + text.m_length);
    }

    public ByteBuilder add(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        return add(encoded, 0, encoded.length);
    }

    public ByteBuilder repeat(int value, int count) {
        if (count > 0) {
            reserve(count);
            Arrays.fill(bytes, length, length + count, (byte) value);
            length += count;
        }
        return this;
    }

    /** Adds a string, or a number as Lua prints it. */
    public ByteBuilder addText(LuaValue value) {
        if (value instanceof LuaString text) {
            return add(text);
        }
        if (value instanceof Rope rope) {
            return add(rope.builder().bytes, 0, rope.rawlen());
        }
        if (value instanceof LuaInteger integer && integer.v >= 0) {
            return addDigits(integer.v);
        }
        return add(NumberFormats.plain(value.todouble()));
    }

    private ByteBuilder addDigits(int value) {
        int digits = 1;
        for (int rest = value; rest > 9; rest /= 10) {
            digits++;
        }
        reserve(digits);
        length += digits;
        for (int i = 1, rest = value; i <= digits; i++, rest /= 10) {
            bytes[length - i] = (byte) ('0' + rest % 10);
        }
        return this;
    }

    public int length() {
        return length;
    }

    /** Starts again. No string may have been made with {@link #view} or {@link #build}. */
    public void clear() {
        length = 0;
    }

    public LuaString copy(int from, int to) {
        return LuaText.copyOf(bytes, from, to);
    }

    /** A string on the builder's own bytes, which stay as they are however much is added. */
    LuaString view(int end) {
        return LuaString.valueUsing(bytes, 0, end);
    }

    public LuaString build() {
        return bytes.length - length < 16 ? view(length) : copy(0, length);
    }
}
