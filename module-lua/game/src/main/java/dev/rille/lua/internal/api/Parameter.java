package dev.rille.lua.internal.api;

import dev.rille.runtime.handle.HandleKind;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or a result of a function, or a field of a table.
 *
 * @param kind what a handle must stand for
 * @param declaredAs the shape of a table, or the callback that a function must be, or else empty
 * @param optional whether it may be nil or left out
 * @param byDefault what stands in for it then
 */
public record Parameter(
        String name,
        ValueType type,
        @Nullable HandleKind kind,
        String declaredAs,
        String description,
        boolean optional,
        @Nullable Default byDefault) {
    /** A default as the reference shows it: Lua code such as {@code 1} or {@code COLOR_WHITE}, or else words. */
    public record Default(String text, boolean isCode) {
        static Default of(double number) {
            return new Default(number == (long) number ? Long.toString((long) number) : Double.toString(number), true);
        }

        static Default code(String code) {
            return new Default(code, true);
        }

        static Default words(String words) {
            return new Default(words, false);
        }
    }

    static Parameter of(String name, ValueType type, String description) {
        return new Parameter(name, type, null, "", description, false, null);
    }

    static Parameter handle(String name, ValueType type, @Nullable HandleKind kind, String description) {
        return new Parameter(name, type, kind, "", description, false, null);
    }

    static Parameter declared(String name, ValueType type, String as, String description) {
        return new Parameter(name, type, null, as, description, false, null);
    }

    Parameter asOptional(@Nullable Default value) {
        return new Parameter(name, type, kind, declaredAs, description, true, value);
    }

    public String typeLabel() {
        if (kind == null) {
            return type.label();
        }
        return switch (type) {
            case PATH_OR_HANDLE -> "path or " + kind.label();
            case ONE_OR_LIST -> kind.label() + " or list";
            default -> kind.label();
        };
    }
}
