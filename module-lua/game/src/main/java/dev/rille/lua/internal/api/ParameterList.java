package dev.rille.lua.internal.api;

import dev.rille.runtime.handle.HandleKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes values that no binding reads: the results of a function, or the fields of a table. Names that share a type
 * and a description are given together, as in {@code "x y"}.
 */
public final class ParameterList {
    private final List<Parameter> parameters = new ArrayList<>();

    ParameterList() {}

    public ParameterList value(ValueType type, String names, String description) {
        for (String name : names.split(" ", -1)) {
            parameters.add(Parameter.of(name, type, description));
        }
        return this;
    }

    public ParameterList number(String names, String description) {
        return value(ValueType.NUMBER, names, description);
    }

    public ParameterList integer(String names, String description) {
        return value(ValueType.INTEGER, names, description);
    }

    public ParameterList string(String names, String description) {
        return value(ValueType.STRING, names, description);
    }

    public ParameterList handle(String name, HandleKind kind, String description) {
        parameters.add(Parameter.handle(name, ValueType.HANDLE, kind, description));
        return this;
    }

    public ParameterList table(String name, String shape, String description) {
        parameters.add(Parameter.declared(name, ValueType.TABLE, shape, description));
        return this;
    }

    /** Says that the last value may be nil. */
    public ParameterList orNil() {
        return lastIsOptional(null);
    }

    /** Gives the last field a default. */
    public ParameterList orElse(double number) {
        return lastIsOptional(Parameter.Default.of(number));
    }

    /** Gives the last field a default. */
    public ParameterList orElse(String text) {
        return lastIsOptional(Parameter.Default.code("\"" + text + "\""));
    }

    private ParameterList lastIsOptional(Parameter.@Nullable Default value) {
        parameters.add(parameters.remove(parameters.size() - 1).asOptional(value));
        return this;
    }

    List<Parameter> toList() {
        return List.copyOf(parameters);
    }
}
