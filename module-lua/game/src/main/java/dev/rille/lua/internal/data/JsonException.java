package dev.rille.lua.internal.data;

import java.io.IOException;

/** Says why a text is not JSON, or why a value cannot become JSON. */
final class JsonException extends IOException {
    private static final long serialVersionUID = 1L;

    JsonException(String message) {
        super(message);
    }
}
