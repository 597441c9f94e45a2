package dev.rille.runtime.error;

/** An argument that the runtime refuses. Nothing was changed. */
public final class ArgumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String argument;
    private final String reason;

    /** Names the argument and says what is wrong with it. */
    public ArgumentException(String argument, String reason) {
        super(argument + ": " + reason);
        this.argument = argument;
        this.reason = reason;
    }

    /** The argument's name. */
    public String argument() {
        return argument;
    }

    /** What is wrong with it. */
    public String reason() {
        return reason;
    }
}
