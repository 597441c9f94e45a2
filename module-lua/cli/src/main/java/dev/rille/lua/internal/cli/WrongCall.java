package dev.rille.lua.internal.cli;

import dev.rille.loader.LoadException;
import java.io.IOException;
import java.nio.file.Path;

/** The command line asks for something that cannot be done. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongCall(String message) {
        super(message);
    }

    WrongCall(String message, Throwable cause) {
        super(message, cause);
    }

    static WrongCall about(Path file, IOException cause) {
        return new WrongCall(file + ": " + LoadException.describe(cause), cause);
    }
}
