package dev.rille.runtime.error;

import org.jspecify.annotations.Nullable;

/** A host could not be opened. Whatever it had opened by then is closed again. */
public final class StartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    /** The ways in which opening can fail. */
    public enum Reason {
        /** A folder or zip to mount is missing or damaged. */
        BAD_MOUNT,
        /** No module has the name that the configuration gives. */
        UNKNOWN_MODULE,
        /** A module failed in {@code init} or {@code config}, as on a syntax error in the game. */
        MODULE_FAILED,
        /** The native libraries for this platform are missing or cannot be loaded. */
        NO_NATIVES,
        /** A window was asked for, and there is no display. */
        NO_DISPLAY,
        /** The system has no OpenGL 3.3. */
        NO_OPENGL,
        /** The graphics driver cannot make a frame of the size that was asked for. */
        NO_FRAMEBUFFER
    }

    /** Describes the failure. */
    public StartException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** The way in which opening failed. */
    public Reason reason() {
        return reason;
    }
}
