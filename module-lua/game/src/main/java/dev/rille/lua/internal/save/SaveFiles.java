package dev.rille.lua.internal.save;

import java.io.IOException;
import java.util.List;

/** Turns the paths that a script gives into files of its store, or refuses them. */
public interface SaveFiles {
    /** A file that is about to be written. */
    StoredFile writable(String path) throws IOException;

    /** A file that the script may have written. Nothing is created. */
    StoredFile stored(String path) throws IOException;

    /** As {@link SaveStore#list}. With no save folder, the list is empty. */
    List<String> list(String folder) throws IOException;

    /** As {@link SaveStore#createFolder}. */
    void createFolder(String path) throws IOException;
}
