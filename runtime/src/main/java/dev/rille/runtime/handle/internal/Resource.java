package dev.rille.runtime.handle.internal;

import org.jspecify.annotations.Nullable;

/** What a pool holds. */
public interface Resource {
    /** Tells whether this stands in for a file that failed to load. */
    default boolean isStandIn() {
        return false;
    }

    /** The file that it was loaded from, if there is one. */
    default @Nullable String path() {
        return null;
    }

    /** Returns what undoes any changes from now on, or null if this never changes. */
    default @Nullable Runnable saveState() {
        return null;
    }

    /** Gives up whatever this holds. It is called once, when no handle and no command refers to this any more. */
    default void release() {}
}
