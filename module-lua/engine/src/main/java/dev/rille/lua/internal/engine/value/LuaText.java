package dev.rille.lua.internal.engine.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaString;

/** Text between Lua's bytes and Java's strings. LuaJ's own conversion breaks characters beyond 16 bits. */
public final class LuaText {
    private static final LuaString[] SINGLE_BYTES = IntStream.range(0, 256)
            .mapToObj(b -> LuaString.valueUsing(new byte[] {(byte) b}))
            .toArray(LuaString[]::new);

    private LuaText() {}

    public static LuaString of(String text) {
        return LuaString.valueUsing(text.getBytes(UTF_8));
    }

    public static LuaString ofByte(int value) {
        return SINGLE_BYTES[value & 0xFF];
    }

    /** Copies a range, so that a short string never keeps a long one alive. */
    public static LuaString copyOf(byte[] bytes, int from, int to) {
        return to - from == 1 ? ofByte(bytes[from]) : LuaString.valueUsing(Arrays.copyOfRange(bytes, from, to));
    }

    public static LuaString slice(LuaString text, int from, int to) {
        return to - from == text.m_length ? text : copyOf(text.m_bytes, text.m_offset + from, text.m_offset + to);
    }

    /** The part that C sees, for where Lua passes a string through C. */
    public static LuaString beforeZero(LuaString text) {
        int zero = text.indexOf((byte) 0, 0);
        return zero < 0 ? text : slice(text, 0, zero);
    }

    public static byte[] bytes(LuaString text) {
        return Arrays.copyOfRange(text.m_bytes, text.m_offset, text.m_offset + text.m_length);
    }

    /** Decodes UTF-8. Bytes that are not UTF-8 become U+FFFD. */
    public static String decode(LuaString bytes) {
        return new String(bytes.m_bytes, bytes.m_offset, bytes.m_length, UTF_8);
    }

    /** Decodes into a reused builder, with no garbage when the text is valid and within 16 bits. */
    public static CharSequence decode(LuaString text, StringBuilder reused) {
        reused.setLength(0);
        byte[] bytes = text.m_bytes;
        for (int at = text.m_offset, end = at + text.m_length; at < end; ) {
            int first = bytes[at++];
            int more = first >= 0 ? 0 : (first & 0xE0) == 0xC0 ? 1 : 2;
            int code = more == 0 ? first : first & (0x3F >> more);
            for (int left = more; left > 0; left--) {
                code = at < end && (bytes[at] & 0xC0) == 0x80 ? code << 6 | (bytes[at++] & 0x3F) : -1;
            }
            boolean valid = more == 0
                    || (more == 1
                            ? code >= 0x80
                            : (first & 0xF0) == 0xE0 && code >= 0x800 && !Character.isSurrogate((char) code));
            if (!valid) {
                return decode(text);
            }
            reused.append((char) code);
        }
        return reused;
    }

    /** Orders by unsigned bytes, as C does in the C locale. */
    public static int compare(LuaString a, LuaString b) {
        return Arrays.compareUnsigned(
                a.m_bytes, a.m_offset, a.m_offset + a.m_length, b.m_bytes, b.m_offset, b.m_offset + b.m_length);
    }
}
