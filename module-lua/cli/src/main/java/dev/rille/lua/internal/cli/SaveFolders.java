package dev.rille.lua.internal.cli;

import dev.rille.loader.LoadException;
import dev.rille.loader.desktop.internal.FileOperations;
import dev.rille.loader.desktop.internal.PartFile;
import dev.rille.lua.internal.pack.FileTrees;
import dev.rille.lua.internal.pack.GameId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds a game's save folder among the user's data, and brings its saves along when it takes an id. */
final class SaveFolders {
    private SaveFolders() {}

    /** The previous folder is copied and not moved, because another game of that name may be using it. */
    static Path open(Path data, String name, @Nullable GameId id) {
        Path folder = resolve(data, id == null ? name : id.id());
        if (id == null || id.previous().isEmpty() || Files.exists(folder)) {
            return folder;
        }
        Path previous = resolve(data, id.previous());
        if (!Files.isDirectory(previous)) {
            return folder;
        }
        PartFile.sweep(data);
        try (PartFile part = PartFile.in(data)) {
            Path copy = part.createFolder();
            FileTrees.copy(previous, copy);
            FileOperations.move(copy, folder);
        } catch (IOException e) {
            // Another run of the game may have been quicker. If not, the next start tries again.
            if (!Files.isDirectory(folder)) {
                System.err.println("rille: warning: the saves stay in " + previous
                        + ", because they cannot be copied to " + folder + ": " + LoadException.describe(e));
                return previous;
            }
        }
        return folder;
    }

    private static Path resolve(Path data, String name) {
        try {
            return data.resolve(name);
        } catch (InvalidPathException e) {
            throw new WrongCall("this system cannot name a save folder '" + name + "' (is the locale UTF-8?)", e);
        }
    }
}
