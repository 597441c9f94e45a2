package dev.rille.lua.internal.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

public final class FileTrees {
    private FileTrees() {}

    /** Deletes a file, or a folder with all that is in it. Links are not followed. */
    public static void delete(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(root)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows will not delete a read-only file, such as a JVM's class archive.
                    boolean unused = Files.isSymbolicLink(path) || path.toFile().setWritable(true);
                    Files.delete(path);
                }
            }
        }
    }
}
