package dev.rille.lua.internal.api;

/** A parameter that takes a whole number. */
public final class IntegerArgument extends Argument {

    IntegerArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    public IntegerArgument orElse(int value) {
        makeOptional(value, Parameter.Default.of(value));
        return this;
    }

    public int get() {
        return (int) number();
    }
}
