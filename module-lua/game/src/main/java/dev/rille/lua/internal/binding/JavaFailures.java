package dev.rille.lua.internal.binding;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the Java exception that last became a Lua error. It is found again by its message, because Lua code that
 * catches an error and raises it again, as coroutine wrappers do, passes on only the text.
 */
public final class JavaFailures {
    private String message = "";
    private @Nullable Throwable thrown;

    /** Returns the message. */
    String note(String luaMessage, Throwable cause) {
        message = luaMessage;
        thrown = cause;
        return luaMessage;
    }

    /** Returns the exception behind a Lua error that has come back to Java, and forgets it. */
    public @Nullable Throwable takeCauseOf(String luaMessage) {
        Throwable cause = luaMessage.contains(message) ? thrown : null;
        thrown = null;
        return cause;
    }
}
