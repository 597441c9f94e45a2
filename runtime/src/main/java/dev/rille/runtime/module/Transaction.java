package dev.rille.runtime.module;

/**
 * Changes to the resources that can be taken back together. No frame may pass while one is open.
 *
 * <p>A handle that is destroyed is stale at once, but its resource is freed only at the commit.
 */
public interface Transaction {
    /** Keeps the changes. */
    void commit();

    /** Ends the handles that were made, revives those that were destroyed, resets the rest, and drops the commands. */
    void rollback();
}
