package dev.rille.lua.internal.engine.value;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A long string that {@code ..} made and that nothing has looked into yet. It can be appended to in place.
 *
 * <p>LuaJ hashes every byte of each new string, which would make {@code s = s .. x} far slower than in C. Ropes stay
 * inside the engine: whatever hands a value to Java code {@linkplain Values#settle settles} it first.
 */
public final class Rope extends LuaValue {
    private static final int MIN_LENGTH = 128;
    private static final int NUMBER_LENGTH_GUESS = 6;

    private final ByteBuilder builder;
    private final int length;
    private @Nullable LuaString settled;

    private Rope(ByteBuilder builder) {
        this.builder = builder;
        this.length = builder.length();
    }

    /** Joins two strings or numbers. */
    public static LuaValue join(LuaValue left, LuaValue right) {
        return finish(startWith(left, sizeOf(right)).addText(right));
    }

    /** Joins strings and numbers. */
    public static LuaValue join(LuaValue[] parts) {
        long rest = 0;
        for (int i = 1; i < parts.length; i++) {
            rest += sizeOf(parts[i]);
        }
        ByteBuilder builder = startWith(parts[0], rest);
        for (int i = 1; i < parts.length; i++) {
            builder.addText(parts[i]);
        }
        return finish(builder);
    }

    private static int sizeOf(LuaValue part) {
        return part instanceof LuaNumber ? NUMBER_LENGTH_GUESS : part.rawlen();
    }

    private static ByteBuilder startWith(LuaValue first, long rest) {
        if (first instanceof Rope rope && rope.length == rope.builder.length()) {
            return rope.builder;
        }
        return new ByteBuilder(sizeOf(first) + rest).addText(first);
    }

    private static LuaValue finish(ByteBuilder builder) {
        return builder.length() < MIN_LENGTH ? builder.view(builder.length()) : new Rope(builder);
    }

    ByteBuilder builder() {
        return builder;
    }

    @Override
    public LuaString checkstring() {
        if (settled == null) {
            settled = builder.view(length);
        }
        return settled;
    }

    @Override
    public int rawlen() {
        return length;
    }

    @Override
    public int type() {
        return TSTRING;
    }

    @Override
    public String typename() {
        return "string";
    }
}
