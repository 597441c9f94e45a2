package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.LuaText;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** I/O failures in the words and numbers of C on Linux. */
final class IoFailures {
    static final String BAD_DESCRIPTOR = "Bad file descriptor";
    static final String INVALID = "Invalid argument";
    static final String NOT_SEEKABLE = "Illegal seek";

    private static final String MISSING = "No such file or directory";
    private static final String DENIED = "Permission denied";
    private static final String NOT_EMPTY = "Directory not empty";
    private static final int EIO = 5;
    private static final Map<String, Integer> NUMBERS = Map.of(
            MISSING,
            2,
            BAD_DESCRIPTOR,
            9,
            DENIED,
            13,
            "Not a directory",
            20,
            "Is a directory",
            21,
            INVALID,
            22,
            "No space left on device",
            28,
            NOT_SEEKABLE,
            29,
            NOT_EMPTY,
            39);

    interface Action {
        Varargs run() throws IOException;
    }

    private IoFailures() {}

    static String reason(IOException failure) {
        String given = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (given != null) {
            return given;
        }
        return failure instanceof NoSuchFileException
                ? MISSING
                : failure instanceof DirectoryNotEmptyException ? NOT_EMPTY : DENIED;
    }

    /** Returns the action's results, or nil, a message and a number. */
    static Varargs attempt(@Nullable String path, Action action) {
        try {
            return action.run();
        } catch (IOException e) {
            String reason = reason(e);
            return LuaValue.varargsOf(
                    LuaValue.NIL,
                    LuaText.of(path == null ? reason : path + ": " + reason),
                    LuaValue.valueOf(NUMBERS.getOrDefault(reason, EIO)));
        }
    }
}
