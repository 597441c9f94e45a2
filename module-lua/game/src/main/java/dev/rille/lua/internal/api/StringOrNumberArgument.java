package dev.rille.lua.internal.api;

/** A parameter that takes a name or an index, or one that takes a path or a handle. */
public final class StringOrNumberArgument extends StringArgument {

    StringOrNumberArgument(CheckedArguments call, Parameter parameter) {
        super(call, parameter);
    }

    public StringOrNumberArgument orElse(int index) {
        makeOptional(index, Parameter.Default.of(index));
        return this;
    }

    @Override
    public boolean isString() {
        return super.isString();
    }

    public int index() {
        return (int) number();
    }

    public long handle() {
        return (long) number();
    }
}
