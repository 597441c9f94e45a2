package dev.rille.lua.internal.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The parts of a save folder that a run has changed, as the run first found them. */
final class OriginalFiles {
    static final long MOST_BYTES = 64 << 20;
    private static final int BYTES_FOR_A_NAME = 200;

    private final Path folder;
    private final long limit;
    private final PathTrees kept = new PathTrees();
    /** What there was within the kept trees: a file's content, or null for a folder. */
    private final Map<String, byte @Nullable []> contents = new TreeMap<>();

    private long bytes;
    private boolean overflowed;

    OriginalFiles(Path folder, boolean keepsAny) {
        this.folder = folder;
        limit = keepsAny ? MOST_BYTES : 0;
    }

    PathTrees kept() {
        return kept;
    }

    boolean hasOverflowed() {
        return overflowed;
    }

    /** Keeps what a change to this path can touch, unless that is kept already. */
    void keep(String path) throws IOException {
        if (limit == 0 || kept.covers(path)) {
            return;
        }
        String root = SavePaths.reachOfChange(folder, path);
        List<String> fresh = kept.uncovered(SavePaths.tree(folder, root));
        long needed = BYTES_FOR_A_NAME;
        for (String each : fresh) {
            needed += BYTES_FOR_A_NAME + Files.size(folder.resolve(each));
        }
        if (admit(needed)) {
            for (String each : fresh) {
                Path file = folder.resolve(each);
                contents.put(each, Files.isDirectory(file) ? null : Files.readAllBytes(file));
            }
            kept.add(root);
        }
    }

    /** From now on, a file's present content counts as its original. */
    void keepAgain(String path) throws IOException {
        if (!kept.covers(path)) {
            return;
        }
        Path file = folder.resolve(path);
        if (admit(BYTES_FOR_A_NAME + Files.size(file))) {
            contents.put(path, Files.readAllBytes(file));
        } else {
            kept.uncover(path);
            contents.keySet().removeIf(each -> !kept.covers(each));
        }
    }

    private boolean admit(long needed) {
        boolean fits = bytes + needed <= limit;
        bytes += fits ? needed : 0;
        overflowed |= !fits;
        return fits;
    }

    Set<String> paths() {
        return contents.keySet();
    }

    /** Writes one of the {@link #paths} under another folder. */
    void restore(String path, Path target) throws IOException {
        byte[] content = contents.get(path);
        if (content == null) {
            Files.createDirectories(target.resolve(path));
        } else {
            Files.write(SavePaths.withParent(target.resolve(path)), content);
        }
    }

    void clear() {
        kept.clear();
        contents.clear();
        bytes = 0;
        overflowed = false;
    }
}
