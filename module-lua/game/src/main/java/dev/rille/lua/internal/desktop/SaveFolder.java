package dev.rille.lua.internal.desktop;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.loader.desktop.internal.FileOperations;
import dev.rille.loader.desktop.internal.FolderSource;
import dev.rille.loader.desktop.internal.PartFile;
import dev.rille.loader.internal.FileSource;
import dev.rille.lua.internal.save.SaveStore;
import dev.rille.lua.internal.save.StoredFile;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says where a game's written files lie. It keeps each file as the run first found it, so that a replay can start from
 * those. A replay works on copies in a scratch folder, and the real files change only when it has reached its end.
 *
 * <p>Workers ask for paths too, so all that touches its state is synchronized.
 */
final class SaveFolder implements SaveStore {
    /** Inside the save folder, so that a file that the game holds open can be moved into place. */
    private static final String SCRATCH = ".replay";

    private static final String BACKUP = ".before-replay";
    private static final int BACKUPS_KEPT = 50;
    private static final long MOST_BYTES = 64 << 20;
    private static final int BYTES_FOR_A_NAME = 200;

    private final Path real;
    private final Log log;
    /** Each path that the run has used, with its first content, or null if there was no such file. */
    private final Map<String, byte @Nullable []> originals = new HashMap<>();
    /** The paths that the replay has used. */
    private final Set<String> copied = new HashSet<>();

    private final long limit;
    private long bytes;
    private boolean overflowed;
    private boolean replaying;

    SaveFolder(Path real, boolean keepsOriginals, Log log) {
        this.real = real.toAbsolutePath();
        this.log = log;
        limit = keepsOriginals ? MOST_BYTES : 0;
        PartFile.sweep(real);
    }

    @Override
    public StoredFile toRead(String path) throws IOException {
        return new SavedFile(SavePaths.under(folderToRead(path), path));
    }

    @Override
    public StoredFile toChange(String path) throws IOException {
        return new SavedFile(SavePaths.under(checkedFolderToChange(path), path));
    }

    @Override
    public StoredFile toWrite(String path) throws IOException {
        return new SavedFile(SavePaths.prepare(checkedFolderToChange(path), path));
    }

    @Override
    public FileSource asAssets() {
        return path -> {
            Path folder = folderToRead(path);
            return Files.isDirectory(folder) ? new FolderSource(folder).find(path) : null;
        };
    }

    /** A path that leads outside is refused before any note is taken of it. */
    private Path checkedFolderToChange(String path) throws IOException {
        toRead(path);
        return folderToChange(path);
    }

    /** The folder to look under for a path that is only read. */
    private synchronized Path folderToRead(String path) {
        boolean hasChanged = originals.containsKey(path) || copied.contains(path);
        return replaying && hasChanged ? folderToChange(path) : real;
    }

    /** The folder under which a path may be written, moved or removed. */
    private synchronized Path folderToChange(String path) {
        try {
            keepOriginal(path);
            if (replaying && copied.add(path)) {
                copyToScratch(path);
            }
        } catch (IOException | InvalidPathException e) {
            // The caller meets the same fault, and can say which call it was.
            log.debug(path + ": " + e);
        }
        return replaying ? real.resolve(SCRATCH) : real;
    }

    private void keepOriginal(String path) throws IOException {
        if (originals.containsKey(path) || limit == 0) {
            return;
        }
        Path file = real.resolve(path);
        boolean exists = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
        long needed = BYTES_FOR_A_NAME + (exists ? Files.size(file) : 0);
        if (bytes + needed > limit) {
            overflowed = true;
            return;
        }
        bytes += needed;
        originals.put(path, exists ? Files.readAllBytes(file) : null);
    }

    private void copyToScratch(String path) throws IOException {
        byte[] original = originals.get(path);
        if (original != null) {
            Files.write(withParent(inScratch(path)), original);
        } else if (!originals.containsKey(path) && Files.isRegularFile(real.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
            Files.copy(real.resolve(path), withParent(inScratch(path)));
        }
    }

    private Path inScratch(String path) {
        return real.resolve(SCRATCH).resolve(path);
    }

    private static Path withParent(Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        return file;
    }

    @Override
    public synchronized void beginRun() {
        dropReplay();
        originals.clear();
        bytes = 0;
        overflowed = false;
    }

    @Override
    public synchronized void beginReplay() {
        // A process that was killed may have left a scratch folder.
        deleteScratch();
        replaying = true;
        if (overflowed) {
            log.warn("the game has changed over " + (MOST_BYTES >> 20)
                    + " MB of files, so the replay sees some as they are now");
        }
    }

    /** The real files that differ from the replay's are copied to the backup folder first. */
    @Override
    public synchronized void endReplay(boolean complete) {
        if (!replaying) {
            return;
        }
        Set<String> paths = new TreeSet<>(originals.keySet());
        paths.addAll(copied);
        List<String> backedUp = new ArrayList<>();
        Path backup = nextBackup();
        for (String path : paths) {
            try {
                folderToChange(path);
                settle(path, complete, backup, backedUp);
            } catch (IOException | InvalidPathException e) {
                log.warn(path + " stays as it was before the replay: " + e.getMessage());
            }
        }
        if (!backedUp.isEmpty()) {
            log.info(backup + " has " + String.join(", ", backedUp) + " as before the replay");
            deleteTree(backup.resolveSibling(Long.toString(numberOf(backup) - BACKUPS_KEPT)));
        }
        dropReplay();
    }

    private Path nextBackup() {
        long last = 0;
        try (Stream<Path> backups = Files.list(real.resolve(BACKUP))) {
            last = backups.mapToLong(SaveFolder::numberOf).max().orElse(0);
        } catch (IOException e) {
            log.debug("no earlier backups: " + e);
        }
        return real.resolve(BACKUP).resolve(Long.toString(last + 1));
    }

    private static long numberOf(Path backup) {
        String name = String.valueOf(backup.getFileName());
        return name.matches("\\d{1,18}") ? Long.parseLong(name) : 0;
    }

    private void settle(String path, boolean complete, Path backup, List<String> backedUp) throws IOException {
        Path file = real.resolve(path);
        boolean wasReplayed = Files.isRegularFile(inScratch(path));
        if (Files.isRegularFile(file) && (!wasReplayed || Files.mismatch(file, inScratch(path)) >= 0)) {
            Files.copy(file, withParent(backup.resolve(path)));
            backedUp.add(path);
            if (!complete) {
                // The input that wrote this file is about to be forgotten, so a later replay could not write it again.
                originals.remove(path);
                keepOriginal(path);
            }
        }
        if (complete && wasReplayed) {
            FileOperations.move(inScratch(path), withParent(file));
        } else if (complete && Files.isRegularFile(file)) {
            Files.delete(file);
        }
    }

    @Override
    public synchronized void dropReplay() {
        if (replaying) {
            deleteScratch();
        }
        replaying = false;
    }

    private void deleteScratch() {
        deleteTree(real.resolve(SCRATCH));
        copied.clear();
    }

    private void deleteTree(Path folder) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            } catch (IOException e) {
                log.warn(folder + ": " + LoadException.describe(e));
            }
        }
    }
}
