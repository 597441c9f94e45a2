package dev.rille.lua.internal.engine;

/** A Lua error that reached Java. The message begins with the file and the line. */
public final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ScriptError(String message, Throwable cause) {
        super(message, cause);
    }

    /** The message and the traceback. */
    public String report() {
        return String.valueOf(getMessage());
    }
}
