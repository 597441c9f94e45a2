package dev.rille.lua.internal.api;

import org.luaj.vm2.LuaValue;

/** A parameter that stays a Lua value: a function, or a value of any type. */
public final class ValueArgument extends Argument {
    private final NumberList list = new NumberList();

    ValueArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    /** Lets a call leave it out, which is the same as passing nil. */
    public ValueArgument orNil() {
        makeOptional(0, Parameter.Default.code("nil"));
        return this;
    }

    /** Lets a call leave it out, with a meaning other than nil's. */
    public ValueArgument optional(String defaultInWords) {
        makeOptional(0, Parameter.Default.words(defaultInWords));
        return this;
    }

    public LuaValue get() {
        return value();
    }

    /** Tells whether it is a number, or a string that spells one. Unlike {@link #get}, this makes no garbage. */
    public boolean isNumber() {
        return raw().isNumber(position());
    }

    public double asNumber() {
        return raw().number(position());
    }

    /** Reads a table as a list of numbers, or as a vector with named parts. The next call overwrites the list. */
    public NumberList asListOrVector() {
        return list.readVector(parameter().name(), value());
    }

    /** The file and line of the call that passed it, as in {@code "main.lua:3: "}. */
    public String where() {
        return raw().where();
    }
}
