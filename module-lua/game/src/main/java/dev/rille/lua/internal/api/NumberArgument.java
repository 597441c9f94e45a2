package dev.rille.lua.internal.api;

/** A parameter that takes any number. */
public final class NumberArgument extends Argument {

    NumberArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    public NumberArgument orElse(double value) {
        makeOptional(value, Parameter.Default.of(value));
        return this;
    }

    /** Makes it optional, with a default that the call works out and passes to {@link #or}. Until then it is 0. */
    public NumberArgument optional(String defaultInWords) {
        makeOptional(0, Parameter.Default.words(defaultInWords));
        return this;
    }

    public float get() {
        return (float) number();
    }

    /** The number with all of Lua's precision. */
    public double exact() {
        return number();
    }

    public float or(float otherwise) {
        return isGiven() ? get() : otherwise;
    }
}
