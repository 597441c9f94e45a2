package dev.rille.lua.internal.engine.value;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** The fields of a metatable that Lua itself looks at. */
public enum Metamethod {
    INDEX,
    NEWINDEX,
    CALL,
    ADD,
    SUB,
    MUL,
    DIV,
    MOD,
    POW,
    UNM,
    CONCAT,
    LEN,
    EQ,
    LT,
    LE,
    GC,
    MODE,
    METATABLE,
    TOSTRING,
    PAIRS,
    IPAIRS;

    static final int COUNT = values().length;

    private static final Map<LuaString, Metamethod> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Metamethod::key, event -> event));

    @SuppressWarnings("ImmutableEnumChecker") // Lua strings never change.
    private final LuaString key = LuaText.of("__" + name().toLowerCase(Locale.ROOT));

    public LuaString key() {
        return key;
    }

    static @Nullable Metamethod named(LuaString key) {
        return key.m_length > 2 && key.luaByte(1) == '_' ? BY_KEY.get(key) : null;
    }

    @SuppressWarnings("EnumOrdinal") // It is never stored.
    int index() {
        return ordinal();
    }
}
