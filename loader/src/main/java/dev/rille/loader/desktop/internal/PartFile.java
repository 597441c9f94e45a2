package dev.rille.loader.desktop.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * A file that is being written, and gets its real name when it is whole. Its writer holds a lock on it. The system drops
 * the lock when the process dies, which tells an abandoned part from a live one even across containers.
 */
public final class PartFile implements AutoCloseable {
    private static final String OWN_PREFIX = ".rille-" + randomHex() + "-";
    private static final String FOLDER_SUFFIX = ".d";
    private static final Pattern LOCKED_NAME = Pattern.compile("\\.rille-\\p{XDigit}{16}-\\p{XDigit}{16}\\.part");
    /** Release 1 took no locks, so only age tells that its parts are abandoned. */
    private static final Pattern UNLOCKED_NAME =
            Pattern.compile("([0-9a-f]{32}-|\\.save-|\\..+\\.(?i:jar|zip)\\.)\\d+\\.part|\\.part\\d{10,20}");

    private static final Duration ABANDONED = Duration.ofHours(1);
    /** Past any content, because a lock on Windows also keeps readers out. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path path;
    private final FileChannel channel;

    private PartFile(Path folder) throws IOException {
        path = folder.resolve(OWN_PREFIX + randomHex() + ".part");
        channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    private static String randomHex() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    public static PartFile in(Path folder) throws IOException {
        while (true) {
            PartFile part = new PartFile(folder);
            if (part.claim()) {
                return part;
            }
            part.close();
        }
    }

    /** False if another process swept the file away before it was locked. */
    private boolean claim() {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null && Files.exists(path);
        } catch (IOException e) {
            // Some network file systems have no locks. A sweeper then cannot take one either.
            return true;
        }
    }

    /** It stays open until the part is closed. */
    public FileChannel channel() {
        return channel;
    }

    /** Makes a folder that lasts as long as the part, for a result of several files. */
    public Path createFolder() throws IOException {
        return Files.createDirectory(folderOf(path));
    }

    private static Path folderOf(Path part) {
        return part.resolveSibling(part.getFileName() + FOLDER_SUFFIX);
    }

    public void moveTo(Path file) throws IOException {
        FileOperations.move(path, file);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            delete(path);
        }
    }

    private static void delete(Path part) throws IOException {
        FileOperations.deleteTree(folderOf(part));
        Files.deleteIfExists(part);
    }

    public static boolean isPart(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".part")
                && (UNLOCKED_NAME.matcher(name).matches()
                        || LOCKED_NAME.matcher(name.replace(FOLDER_SUFFIX, "")).matches());
    }

    /** Deletes the parts that killed processes left in a folder. What cannot be deleted stays for the next sweep. */
    public static void sweep(Path folder) {
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, PartFile::isPart)) {
            parts.forEach(PartFile::deleteIfAbandoned);
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that is missing or unreadable has nothing to sweep.
        }
    }

    /** This process's own parts are never opened: on POSIX, closing any channel to a file drops its lock. */
    private static void deleteIfAbandoned(Path part) {
        String name = String.valueOf(part.getFileName());
        try {
            if (UNLOCKED_NAME.matcher(name).matches()) {
                Instant written = Files.getLastModifiedTime(part, LinkOption.NOFOLLOW_LINKS)
                        .toInstant();
                if (written.plus(ABANDONED).isBefore(Instant.now())) {
                    FileOperations.deleteTree(part);
                }
            } else if (!name.startsWith(OWN_PREFIX) && Files.isRegularFile(part, LinkOption.NOFOLLOW_LINKS)) {
                try (FileChannel other = FileChannel.open(part, StandardOpenOption.WRITE)) {
                    if (other.tryLock(LOCKED_BYTE, 1, false) != null) {
                        delete(part);
                    }
                }
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is in use, has just gone, or belongs to another user.
        }
    }
}
