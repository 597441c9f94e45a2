package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.luaj.vm2.LuaString;

/** Text between Lua's bytes and Java's strings. LuaJ's own conversion breaks characters beyond 16 bits. */
public final class LuaText {
    private LuaText() {}

    public static LuaString of(String text) {
        return LuaString.valueUsing(text.getBytes(UTF_8));
    }

    /** Decodes UTF-8. Bytes that are not UTF-8 become U+FFFD. */
    public static String decode(LuaString bytes) {
        return new String(bytes.m_bytes, bytes.m_offset, bytes.m_length, UTF_8);
    }

    /** Decodes into a reused builder, with no garbage when the text is ASCII. */
    public static CharSequence decode(LuaString bytes, StringBuilder reused) {
        reused.setLength(0);
        for (int i = 0; i < bytes.m_length; i++) {
            byte b = bytes.m_bytes[bytes.m_offset + i];
            if (b < 0) {
                return decode(bytes);
            }
            reused.append((char) b);
        }
        return reused;
    }
}
