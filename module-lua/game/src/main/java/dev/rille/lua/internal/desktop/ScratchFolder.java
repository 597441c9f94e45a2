package dev.rille.lua.internal.desktop;

import dev.rille.loader.LoadException;
import dev.rille.loader.desktop.internal.FileOperations;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The folder in which a replay changes files, and their way from there into the save folder. */
final class ScratchFolder {
    /** Inside the save folder, so that a file that the game holds open can be moved into place. */
    private static final String SCRATCH = ".replay";

    private static final String BACKUP = ".before-replay";
    private static final int BACKUPS_KEPT = 50;

    /** As a listing of the save folder would name them. */
    static final Set<String> OWN_FOLDERS = Set.of(SCRATCH + "/", BACKUP + "/");

    private final Path real;
    private final Path scratch;
    private final Log log;

    ScratchFolder(Path real, Log log) {
        this.real = real;
        this.log = log;
        scratch = real.resolve(SCRATCH);
    }

    Path path() {
        return scratch;
    }

    void restore(OriginalFiles originals) {
        for (String path : originals.paths()) {
            attempt(path, () -> originals.restore(path, scratch));
        }
    }

    /** Backs up the real files that differ from the replay's. A complete replay's files then take their place. */
    void settle(Set<String> roots, boolean complete, OriginalFiles originals) {
        NavigableSet<String> paths = new TreeSet<>();
        for (String root : roots) {
            attempt(root, () -> {
                paths.addAll(SavePaths.tree(real, root));
                paths.addAll(SavePaths.tree(scratch, root));
            });
        }
        List<String> backedUp = new ArrayList<>();
        Path backup = nextBackup();
        paths.removeIf(path -> !attempt(path, () -> backUp(path, backup, backedUp)));
        if (complete) {
            paths.descendingSet().forEach(path -> attempt(path, () -> deleteIfReplayLacks(path)));
            paths.forEach(path -> attempt(path, () -> takeFromReplay(path)));
        } else {
            // The input that wrote these files is about to be forgotten, so a later replay could not write them again.
            backedUp.forEach(path -> attempt(path, () -> originals.keepAgain(path)));
        }
        if (!backedUp.isEmpty()) {
            log.info(backup + " has " + String.join(", ", backedUp) + " as before the replay");
            deleteTree(backup.resolveSibling(Long.toString(numberOf(backup) - BACKUPS_KEPT)));
        }
    }

    private interface FileWork {
        void run() throws IOException;
    }

    /** One file's failure must not keep the others from their places. */
    private boolean attempt(String path, FileWork work) {
        try {
            work.run();
            return true;
        } catch (IOException | InvalidPathException e) {
            log.warn(path + " stays as it was before the replay: " + e.getMessage());
            return false;
        }
    }

    private Path nextBackup() {
        long last = 0;
        try (Stream<Path> backups = Files.list(real.resolve(BACKUP))) {
            last = backups.mapToLong(ScratchFolder::numberOf).max().orElse(0);
        } catch (IOException e) {
            log.debug("no earlier backups: " + e);
        }
        return real.resolve(BACKUP).resolve(Long.toString(last + 1));
    }

    private static long numberOf(Path backup) {
        String name = String.valueOf(backup.getFileName());
        return name.matches("\\d{1,18}") ? Long.parseLong(name) : 0;
    }

    private void backUp(String path, Path backup, List<String> backedUp) throws IOException {
        Path file = real.resolve(path);
        Path replayed = scratch.resolve(path);
        if (Files.isRegularFile(file) && (!Files.isRegularFile(replayed) || Files.mismatch(file, replayed) >= 0)) {
            Files.copy(file, SavePaths.withParent(backup.resolve(path)));
            backedUp.add(path);
        }
    }

    private void deleteIfReplayLacks(String path) throws IOException {
        Path file = real.resolve(path);
        Path replayed = scratch.resolve(path);
        if (Files.exists(file)
                && !(Files.isDirectory(file) ? Files.isDirectory(replayed) : Files.isRegularFile(replayed))) {
            Files.delete(file);
        }
    }

    private void takeFromReplay(String path) throws IOException {
        Path replayed = scratch.resolve(path);
        if (Files.isDirectory(replayed)) {
            Files.createDirectories(real.resolve(path));
        } else if (Files.isRegularFile(replayed)) {
            FileOperations.move(replayed, SavePaths.withParent(real.resolve(path)));
        }
    }

    void delete() {
        deleteTree(scratch);
    }

    private void deleteTree(Path folder) {
        try {
            FileOperations.deleteTree(folder);
        } catch (IOException e) {
            log.warn(folder + ": " + LoadException.describe(e));
        }
    }
}
