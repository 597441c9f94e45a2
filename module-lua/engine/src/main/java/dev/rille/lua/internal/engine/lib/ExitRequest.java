package dev.rille.lua.internal.engine.lib;

/** {@code os.exit} was called. No {@code pcall} catches this, and the embedder decides what ends. */
public final class ExitRequest extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final boolean closesState;

    ExitRequest(int status, boolean closesState) {
        super(null, null, false, false);
        this.status = status;
        this.closesState = closesState;
    }

    public int status() {
        return status;
    }

    /** Tells whether finalizers should still run. */
    public boolean closesState() {
        return closesState;
    }
}
