package dev.rille.runtime.text.internal.device;

import org.jspecify.annotations.Nullable;

/** A file is no OpenType font with outlines. */
public final class UnusableFontException extends Exception {
    private static final long serialVersionUID = 1;

    private final Reason reason;

    public enum Reason {
        UNREADABLE,
        /** The message names the format. */
        OTHER_FORMAT,
        ONLY_COLOR_PICTURES,
        ONLY_BITMAPS,
        DAMAGED
    }

    public UnusableFontException(Reason reason, @Nullable String format) {
        super(format);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
