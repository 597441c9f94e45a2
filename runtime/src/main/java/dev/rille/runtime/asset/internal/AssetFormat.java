package dev.rille.runtime.asset.internal;

import dev.rille.loader.LoadException;

/** What a kind of asset supplies in order to be shared, counted, replaced by a stand-in, and reloaded. */
public interface AssetFormat<T> {
    /** Runs on the host's thread before each {@link #decode}, which may run on a worker. */
    default void beforeDecoding() {}

    /**
     * Decodes a file, with no device. Side files must be read through {@code files} too, which watches them.
     *
     * @throws LoadException if the file is missing or damaged
     */
    T decode(String path, AssetReader files);

    /** Makes what is shown or played in place of a file that failed. */
    T standIn();

    /** Gives reloaded data the settings that the game made on the old. */
    default void carryOver(T old, T fresh) {}

    /** Frees what the garbage collector would not. */
    default void dispose(T data) {}
}
