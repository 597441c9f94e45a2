package dev.rille.lua.internal.api;

/** A parameter that takes a list of numbers. The list may also hold pairs, as {@code {1, 2}} or with an x and a y. */
public final class ListArgument extends Argument {
    private final NumberList list = new NumberList();

    ListArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    /** The next call overwrites the list. */
    public NumberList get() {
        return list.read(parameter().name(), value());
    }
}
