package dev.rille.lua.internal.api;

/** A parameter that takes a boolean. A required one takes nil as false. */
public final class BooleanArgument extends Argument {
    private boolean byDefault;

    BooleanArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    public BooleanArgument orElse(boolean value) {
        byDefault = value;
        makeOptional(0, Parameter.Default.code(Boolean.toString(value)));
        return this;
    }

    public boolean get() {
        return isGiven() ? value().toboolean() : byDefault;
    }
}
