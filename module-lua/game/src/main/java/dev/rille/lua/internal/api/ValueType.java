package dev.rille.lua.internal.api;

/** The type of a parameter or a result. */
public enum ValueType {
    NUMBER("number"),
    INTEGER("integer"),
    BOOLEAN("boolean"),
    STRING("string"),
    FUNCTION("function"),
    TABLE("table"),
    ANY("value"),
    HANDLE("handle"),
    /** A number, or a handle of some kind, or a list of those. */
    ONE_OR_LIST("number or list"),
    NAME_OR_INDEX("name or index"),
    PATH_OR_HANDLE("path or handle");

    private final String label;

    ValueType(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
