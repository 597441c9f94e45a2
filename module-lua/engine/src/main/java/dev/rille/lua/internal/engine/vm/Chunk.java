package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import org.luaj.vm2.LuaString;

/** The source that functions were made from. */
public final class Chunk {
    private static final int MAX_SHORT_NAME = 59;

    private final LuaString name;
    private final byte[] source;

    Chunk(LuaString name, byte[] source) {
        this.name = name;
        this.source = source;
    }

    /** The name as it was given: {@code @file}, {@code =label}, or the code itself. */
    public LuaString name() {
        return name;
    }

    public byte[] source() {
        return source;
    }

    /** The name as messages show it. */
    public LuaString shortName() {
        int length = name.m_length;
        int mark = length == 0 ? 0 : name.luaByte(0);
        if (mark == '=' || (mark == '@' && length <= MAX_SHORT_NAME + 1)) {
            return LuaText.slice(name, 1, Math.min(length, MAX_SHORT_NAME + 1));
        }
        if (mark == '@') {
            return new ByteBuilder()
                    .add("...")
                    .add(LuaText.slice(name, length - (MAX_SHORT_NAME - 3), length))
                    .build();
        }
        int room = MAX_SHORT_NAME - "[string \"...\"]".length();
        int end = 0;
        while (end < length && end < room && name.luaByte(end) != '\n' && name.luaByte(end) != 0) {
            end++;
        }
        boolean whole = end < room && (end == length || name.luaByte(end) == 0);
        return new ByteBuilder()
                .add("[string \"")
                .add(LuaText.slice(name, 0, end))
                .add(whole ? "\"]" : "...\"]")
                .build();
    }
}
