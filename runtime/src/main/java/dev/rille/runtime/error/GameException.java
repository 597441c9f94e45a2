package dev.rille.runtime.error;

/** A fault in the game, not in the runtime: a script error, a broken limit, or an asset in strict mode. */
public final class GameException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Describes the fault. */
    public GameException(String message) {
        super(message);
    }

    /** Describes a fault that first showed as {@code cause}. */
    public GameException(String message, Throwable cause) {
        super(message, cause);
    }
}
