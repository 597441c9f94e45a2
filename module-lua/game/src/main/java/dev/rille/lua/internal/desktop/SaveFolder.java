package dev.rille.lua.internal.desktop;

import dev.rille.loader.desktop.internal.FolderSource;
import dev.rille.loader.desktop.internal.PartFile;
import dev.rille.loader.internal.FileSource;
import dev.rille.lua.internal.save.SaveStore;
import dev.rille.lua.internal.save.StoredFile;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Says where a game's written files lie. It keeps each file as the run first found it, so that a replay can start from
 * those. A replay works on copies in a scratch folder, and the real files change only when it has reached its end.
 *
 * <p>Workers ask for paths too, so all that touches its state is synchronized.
 */
final class SaveFolder implements SaveStore {
    private final Path real;
    private final Path scratch;
    private final ScratchFolder scratchFolder;
    private final Log log;
    private final OriginalFiles originals;
    /** What the replay finds in the scratch folder. All else it finds in the real one. */
    private final PathTrees copied = new PathTrees();

    private boolean replaying;

    SaveFolder(Path real, boolean keepsOriginals, Log log) {
        this.real = real.toAbsolutePath();
        this.log = log;
        scratchFolder = new ScratchFolder(this.real, log);
        scratch = scratchFolder.path();
        originals = new OriginalFiles(this.real, keepsOriginals);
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
    public synchronized List<String> list(String folder) throws IOException {
        String prefix = folder.isEmpty() ? "" : folder + "/";
        Set<String> names = new TreeSet<>();
        for (Path top : replaying ? List.of(real, scratch) : List.of(real)) {
            Path place = folder.isEmpty() ? top : SavePaths.under(top, folder);
            for (String name : SavePaths.names(place)) {
                if (folderToRead(prefix + name).equals(top)) {
                    names.add(Files.isDirectory(place.resolve(name)) ? name + "/" : name);
                }
            }
        }
        if (folder.isEmpty()) {
            names.removeAll(ScratchFolder.OWN_FOLDERS);
        }
        return List.copyOf(names);
    }

    @Override
    public void createFolder(String path) throws IOException {
        try {
            if (!Files.isDirectory(SavePaths.under(folderToRead(path), path))) {
                Files.createDirectories(SavePaths.prepare(folderToChange(path), path));
            }
        } catch (FileAlreadyExistsException e) {
            throw new IOException("a file is in the way", e);
        }
    }

    @Override
    public FileSource asAssets() {
        return new FileSource() {
            @Override
            public @Nullable Found find(String path) throws IOException {
                Path folder = folderToRead(path);
                Found found = sourceAt(folder).find(path);
                // In another case, the path may name what the replay has a copy of.
                boolean isCopied = isReplaying()
                        && (found == null || !folderToRead(found.spelling()).equals(folder));
                return isCopied ? sourceAt(scratch).find(path) : found;
            }

            @Override
            public boolean isFolder(String path) throws IOException {
                return sourceAt(folderToRead(path)).isFolder(path);
            }
        };
    }

    private static FileSource sourceAt(Path folder) {
        return Files.isDirectory(folder) ? new FolderSource(folder) : path -> null;
    }

    private synchronized boolean isReplaying() {
        return replaying;
    }

    /** A path that leads outside is refused before any note is taken of it. */
    private Path checkedFolderToChange(String path) throws IOException {
        toRead(path);
        return folderToChange(path);
    }

    /** The folder to look under for a path that is only read. */
    private synchronized Path folderToRead(String path) {
        return copied.covers(path) ? scratch : real;
    }

    /** The folder under which a path may be written, moved or removed. */
    private synchronized Path folderToChange(String path) {
        try {
            if (!copied.covers(path)) {
                originals.keep(path);
                if (replaying) {
                    copyToScratch(SavePaths.reachOfChange(real, path));
                }
            }
        } catch (IOException | InvalidPathException e) {
            // The caller meets the same fault, and can say which call it was.
            log.debug(path + ": " + e);
        }
        return replaying ? scratch : real;
    }

    private void copyToScratch(String root) throws IOException {
        for (String path : copied.uncovered(SavePaths.tree(real, root))) {
            if (Files.isDirectory(real.resolve(path))) {
                Files.createDirectories(scratch.resolve(path));
            } else {
                Files.copy(real.resolve(path), SavePaths.withParent(scratch.resolve(path)));
            }
        }
        copied.add(root);
    }

    @Override
    public synchronized void beginRun() {
        dropReplay();
        originals.clear();
    }

    @Override
    public synchronized void beginReplay() {
        // A process that was killed may have left a scratch folder.
        deleteScratch();
        replaying = true;
        originals.kept().roots().forEach(copied::add);
        scratchFolder.restore(originals);
        if (originals.hasOverflowed()) {
            log.warn("the game has changed over " + (OriginalFiles.MOST_BYTES >> 20)
                    + " MB of files, so the replay sees some as they are now");
        }
    }

    @Override
    public synchronized void endReplay(boolean complete) {
        if (replaying) {
            scratchFolder.settle(copied.roots(), complete, originals);
            dropReplay();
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
        scratchFolder.delete();
        copied.clear();
    }
}
