package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.value.LuaText;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** A parameter that takes a string, or a number as its text. */
public class StringArgument extends Argument {
    private final StringBuilder characters = new StringBuilder();
    private @Nullable LuaString lastDecoded;
    private String lastText = "";

    StringArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    /** Makes it optional. Read it with {@link #orNull}. */
    public StringArgument optional(String defaultInWords) {
        makeOptional(0, Parameter.Default.words(defaultInWords));
        return this;
    }

    public String get() {
        LuaString given = bytes();
        if (given != lastDecoded) {
            lastDecoded = given;
            lastText = LuaText.decode(given);
        }
        return lastText;
    }

    public @Nullable String orNull() {
        return isGiven() ? get() : null;
    }

    /** The text with no garbage. The next call overwrites it. */
    public CharSequence characters() {
        return LuaText.decode(bytes(), characters);
    }

    public LuaString bytes() {
        return raw().string(position());
    }
}
