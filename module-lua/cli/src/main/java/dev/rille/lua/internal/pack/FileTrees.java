package dev.rille.lua.internal.pack;

import dev.rille.loader.desktop.internal.FileOperations;
import dev.rille.loader.desktop.internal.PartFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

public final class FileTrees {
    private FileTrees() {}

    /** Deletes a file, or a folder with all that is in it. Links are not followed. */
    public static void delete(Path root) throws IOException {
        FileOperations.deleteTree(root);
    }

    /** Copies what is in one folder into another, without unfinished files. Links stay links. */
    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !PartFile.isPart(each)).toList()) {
                Path copy = to.resolve(entry.getFileName());
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    copy(entry, Files.createDirectory(copy));
                } else {
                    Files.copy(entry, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }
}
