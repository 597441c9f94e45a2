package dev.rille.runtime.handle;

import dev.rille.runtime.error.ArgumentException;
import java.util.function.LongConsumer;

/**
 * Questions about handles of any kind.
 *
 * <p>A handle is a positive {@code long} of at most 14 digits, and means something only to the host that gave it. Every
 * method of the runtime throws {@link ArgumentException} for one that is destroyed or of another kind.
 */
public interface Handles {
    /** Tells whether the handle is live. */
    boolean isValid(long handle);

    /** Tells whether the handle is live and of the given kind. */
    boolean isValid(long handle, HandleKind kind);

    /** Tells whether the handle is live and is not the stand-in for a file that failed to load. */
    boolean isValidStrict(long handle);

    /** Says why a handle is not a live one of the given kind, such as "texture expected, got a sound handle". */
    String whyInvalid(long handle, HandleKind expected);

    /** Counts the live handles of a kind, without the built-in ones. */
    int count(HandleKind kind);

    /** Tells a listener of each handle that is made from now on, except those that {@code load} methods cache. */
    void onCreate(LongConsumer listener);

    /**
     * Ends a live handle of any kind, and ignores any other number.
     *
     * @param why finishes the message "this texture ..." for whoever uses the handle later
     */
    void destroy(long handle, String why);
}
