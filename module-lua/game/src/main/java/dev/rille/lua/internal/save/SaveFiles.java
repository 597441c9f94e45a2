package dev.rille.lua.internal.save;

import java.io.IOException;

/** Turns the paths that a script gives into files of its store, or refuses them. */
public interface SaveFiles {
    /** A file that is about to be written. */
    StoredFile writable(String path) throws IOException;

    /** A file that the script may have written. Nothing is created. */
    StoredFile stored(String path) throws IOException;
}
