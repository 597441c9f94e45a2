package dev.rille.runtime.handle.internal;

/** What a pool holds. */
public interface Resource {
    /** Tells whether this stands in for a file that failed to load. */
    default boolean isStandIn() {
        return false;
    }

    /** Gives up whatever this holds. It is called once, when no handle and no command refers to this any more. */
    default void release() {}
}
