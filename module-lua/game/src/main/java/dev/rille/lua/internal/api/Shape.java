package dev.rille.lua.internal.api;

import java.util.List;
import java.util.function.Supplier;

/** A table with fixed fields, which Rille returns or takes. */
public final class Shape {
    private final String name;
    private final String description;
    private final Supplier<List<Parameter>> fields;
    private final boolean isOptions;

    Shape(String name, String description, Supplier<List<Parameter>> fields, boolean isOptions) {
        this.isOptions = isOptions;
        this.name = name;
        this.description = description;
        this.fields = fields;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** Tells whether a game passes it to functions as a table of named options. */
    public boolean isOptions() {
        return isOptions;
    }

    public List<Parameter> fields() {
        return fields.get();
    }
}
