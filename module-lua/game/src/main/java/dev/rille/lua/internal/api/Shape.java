package dev.rille.lua.internal.api;

import java.util.List;

/** A table with fixed fields, which Rille returns or takes. */
public final class Shape {
    private final String name;
    private final String description;
    private final ParameterList fields;

    Shape(String name, String description, ParameterList fields) {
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

    public List<Parameter> fields() {
        return fields.toList();
    }
}
