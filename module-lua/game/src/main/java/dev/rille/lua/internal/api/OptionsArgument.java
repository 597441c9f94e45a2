package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.handle.Handles;

/** A parameter that takes a table of named options. The body reads each {@link Option}, not this. */
public final class OptionsArgument extends Argument {
    private final Options options;

    OptionsArgument(CheckedArguments call, Parameter parameter, Options options) {
        super(call, parameter);
        this.options = options;
    }

    /** Lets a call leave the table out, which is the same as passing an empty one. */
    public OptionsArgument orEmpty() {
        makeOptional(0, Parameter.Default.code("{}"));
        return this;
    }

    /** The table itself, if one was given. */
    public Table table() {
        return (Table) value();
    }

    void read(Handles handles) {
        options.read(value() instanceof Table table ? table : null, handles);
    }
}
