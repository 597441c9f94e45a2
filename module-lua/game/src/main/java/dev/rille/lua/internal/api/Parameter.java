package dev.rille.lua.internal.api;

import dev.rille.runtime.handle.HandleKind;
import org.jspecify.annotations.Nullable;

/**
 * One parameter or result of a function.
 *
 * @param kind what a handle must stand for
 * @param declaredAs the shape of a table, or the callback that a function must be, or else empty
 * @param fallback the value of an optional number that is left out
 */
public record Parameter(
        String name, ValueType type, @Nullable HandleKind kind, String declaredAs, boolean optional, double fallback) {
    static Parameter declared(String name, ValueType type, String as) {
        return new Parameter(name, type, null, as, false, 0);
    }

    static Parameter required(String name, ValueType type, @Nullable HandleKind kind) {
        return new Parameter(name, type, kind, "", false, 0);
    }

    Parameter orElse(double value) {
        return new Parameter(name, type, kind, declaredAs, true, value);
    }

    public String typeLabel() {
        if (kind == null) {
            return type.label();
        }
        return type == ValueType.PATH_OR_HANDLE ? "path or " + kind.label() : kind.label();
    }
}
