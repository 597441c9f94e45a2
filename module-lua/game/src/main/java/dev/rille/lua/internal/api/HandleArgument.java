package dev.rille.lua.internal.api;

/** A parameter that takes a handle. An optional one also takes 0 in place of nil. */
public final class HandleArgument extends Argument {

    HandleArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    /** Gives it the default that a Lua constant of this name holds. */
    public HandleArgument orElse(long handle, String constant) {
        makeOptional((double) handle, Parameter.Default.code(constant));
        return this;
    }

    /** Makes it optional. {@link #get} returns 0 when it is left out. */
    public HandleArgument optional(String defaultInWords) {
        makeOptional(0, Parameter.Default.words(defaultInWords));
        return this;
    }

    public long get() {
        return (long) number();
    }
}
