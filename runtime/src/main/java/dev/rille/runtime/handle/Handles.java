package dev.rille.runtime.handle;

import dev.rille.runtime.error.ArgumentException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Questions about handles of any kind.
 *
 * <p>A handle is a positive {@code long} of at most 14 digits, and means something only to the host that gave it. Every
 * method of the runtime throws {@link ArgumentException} for one that is destroyed or of another kind.
 */
public interface Handles {
    /**
     * Turns a number from a script or from an event's payload into a handle. Lua's numbers arrive as {@link Double}, so
     * a cast to {@code Long} fails. Whether the handle is live is checked by the method that it is then given to.
     *
     * @throws ArgumentException unless the value is a whole number of at most 14 digits, and not negative
     */
    static long from(@Nullable Object value) {
        if (value instanceof Number number) {
            double exact = number.doubleValue();
            if (exact >= 0 && exact < 1e14 && exact == Math.rint(exact)) {
                return (long) exact;
            }
        }
        String got = value == null || value instanceof Number
                ? String.valueOf(value)
                : "a " + value.getClass().getSimpleName();
        throw new ArgumentException("value", "a handle expected, got " + got);
    }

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
