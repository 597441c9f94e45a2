package dev.rille.loader.desktop.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Renames and deletes in ways that also work on Windows. */
public final class FileOperations {
    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LAST_PAUSE_MILLIS = 640;

    interface Rename {
        void run(Path from, Path to) throws IOException;
    }

    interface Pause {
        void take(long millis) throws InterruptedException;
    }

    private FileOperations() {}

    /** Renames in one step, over any old file. It waits up to 1.3 s for a virus scanner to let go of either file. */
    public static void move(Path from, Path to) throws IOException {
        move(from, to, (source, target) -> Files.move(source, target, StandardCopyOption.ATOMIC_MOVE), Thread::sleep);
    }

    static void move(Path from, Path to, Rename rename, Pause pause) throws IOException {
        for (long millis = FIRST_PAUSE_MILLIS; ; millis *= 2) {
            try {
                rename.run(from, to);
                return;
            } catch (FileSystemException e) {
                if (millis > LAST_PAUSE_MILLIS || !mayBeHeld(e) || Files.isDirectory(to)) {
                    throw e;
                }
                try {
                    pause.take(millis);
                } catch (InterruptedException interrupt) {
                    Thread.currentThread().interrupt();
                    throw e;
                }
            }
        }
    }

    /** Windows denies access to an open target. An open source is a sharing violation, which has no class of its own. */
    private static boolean mayBeHeld(FileSystemException failure) {
        return failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
    }

    /** Deletes a file, or a folder with all that is in it. Links are not followed. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(root)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows will not delete a read-only file, such as a JVM's class archive.
                    boolean unused = Files.isSymbolicLink(path) || path.toFile().setWritable(true);
                    Files.delete(path);
                }
            } catch (java.io.UncheckedIOException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }
}
