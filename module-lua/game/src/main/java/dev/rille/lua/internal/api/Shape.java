package dev.rille.lua.internal.api;

import dev.rille.runtime.handle.HandleKind;
import java.util.ArrayList;
import java.util.List;

/** The fields of a table that Rille gives or takes. */
public final class Shape {
    private final String name;
    private final String description;
    private final List<Field> fields = new ArrayList<>();

    public record Field(Parameter value, String description) {}

    Shape(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** Adds fields that have the same type and description. */
    public Shape field(ValueType type, String names, String meaning) {
        for (String each : names.split(" ", -1)) {
            fields.add(new Field(Parameter.required(each, type, null), meaning));
        }
        return this;
    }

    public Shape handle(HandleKind kind, String field, String meaning) {
        fields.add(new Field(Parameter.required(field, ValueType.HANDLE, kind), meaning));
        return this;
    }

    public Shape table(String shape, String field, String meaning) {
        fields.add(new Field(Parameter.declared(field, ValueType.TABLE, shape), meaning));
        return this;
    }

    /** Makes the last field optional. */
    public Shape optional() {
        Field last = fields.remove(fields.size() - 1);
        fields.add(new Field(last.value().orElse(0), last.description()));
        return this;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public List<Field> fields() {
        return fields;
    }
}
