package dev.rille.loader;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A file could not be read or understood. The message is the file's path and the cause. */
public final class LoadException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String reason;

    /** Describes a fault in the file at {@code path}. */
    public LoadException(String path, String reason) {
        this(path, reason, null);
    }

    /** Describes a fault in the file at {@code path} that a library or the system reported. */
    public LoadException(String path, String reason, @Nullable Throwable cause) {
        super(cause);
        this.path = path;
        this.reason = reason;
    }

    static LoadException of(String path, IOException cause) {
        return new LoadException(path, describe(cause), cause);
    }

    /** Puts an I/O failure into words. The JDK's own message is often just the path. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return "permission denied" + (denied.getReason() == null ? "" : ": " + denied.getReason());
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "it cannot be read or written" : reason;
    }

    /** The path and the cause. It is never null. */
    @Override
    public String getMessage() {
        return path + ": " + reason;
    }

    /** The file that failed. */
    public String path() {
        return path;
    }

    /** The cause, without the path. */
    public String reason() {
        return reason;
    }
}
