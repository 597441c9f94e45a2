package dev.rille.lua.internal.save;

import dev.rille.loader.internal.FileSource;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.List;

/** Where the files that a game writes are kept. Paths are normalised and relative. The store refuses those that lead outside. */
public interface SaveStore {
    /** The refusal of a path that leads outside. */
    static IOException outside(String path) {
        return new AccessDeniedException(path, null, "a game can use only its own files and its save folder");
    }

    /** A file that is only read. */
    StoredFile toRead(String path) throws IOException;

    /** A file that may be moved or removed. Nothing is created. */
    StoredFile toChange(String path) throws IOException;

    /** A file that is about to be written. Its folders are made, and a new name that some system cannot have is refused. */
    StoredFile toWrite(String path) throws IOException;

    /**
     * The sorted names in a folder, with a slash after those of folders. The top folder's path is empty. A missing folder has no
     * names, and the store's own files are left out.
     */
    List<String> list(String folder) throws IOException;

    /** Makes a folder and those that lead to it, with the rules of {@link #toWrite}. It may exist already. */
    void createFolder(String path) throws IOException;

    /** The same files, for loading as assets. */
    FileSource asAssets();

    /** Begins a run, whose replay must find the files as they are now. */
    void beginRun();

    /** Shows the files as the run first found them, and keeps what is written apart. */
    void beginReplay();

    /** Goes back to the real files. If the replay is complete, its files take their place. */
    void endReplay(boolean complete);

    /** Forgets what a replay has written. */
    void dropReplay();
}
