package dev.rille.lua.internal.debug;

/** Why a request cannot be met, in words for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message, null, false, false);
    }
}
