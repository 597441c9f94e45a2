package dev.rille.loader;

import dev.rille.loader.internal.FileSource;
import dev.rille.loader.internal.LoaderBackend;
import dev.rille.loader.internal.WrittenFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files of a game: mounts in layers, where the first that has a path wins. Below them lie the files of the asset host,
 * and then those that a running game has in its save folder. Any thread may read.
 */
public final class AssetFiles extends WrittenFiles.Owner implements AutoCloseable {
    /** The largest file that is read, in bytes. */
    public static final int MAX_FILE_BYTES = FileSource.MAX_BYTES;

    final LoaderBackend backend = LoaderBackend.find();
    private final List<FileSource> layers = new java.util.concurrent.CopyOnWriteArrayList<>();
    private final Consumer<String> warnings;
    private volatile FileSource cache = path -> null;
    private final Set<String> warnedOf = ConcurrentHashMap.newKeySet();

    /**
     * Opens the mounts.
     *
     * @param warnings hears once of each path that was asked for in the wrong case, or whose update was refused
     * @throws LoadException if a mount cannot be opened
     */
    public AssetFiles(List<Mount> mounts, Consumer<String> warnings) {
        this.warnings = warnings;
        WrittenFiles.of(this).setProvision(this::isOnlyWritten);
        try {
            mounts.forEach(mount -> layers.add(mount.open(backend)));
        } catch (LoadException e) {
            close();
            throw e;
        }
    }

    /**
     * Lays a mount over the others, as for a mod. What is loaded already stays as it is, unless files are being watched.
     *
     * @throws LoadException if it cannot be opened
     */
    public void mount(Mount mount) {
        layers.add(0, mount.open(backend));
    }

    /** Tells whether a mount has the file. A path that leads outside is not there. */
    public boolean exists(String path) {
        try {
            return find(AssetPaths.normalize(path)) != null;
        } catch (IOException | LoadException e) {
            return false;
        }
    }

    /** Tells whether a mount or the save folder has such a folder. A path that leads outside is not there. */
    public boolean isFolder(String path) {
        try {
            String normal = AssetPaths.normalize(path);
            if (AssetPaths.isUrl(normal)) {
                return false;
            }
            for (FileSource layer : layers) {
                if (layer.isFolder(normal)) {
                    return true;
                }
            }
            return WrittenFiles.of(this).source().isFolder(normal);
        } catch (IOException | LoadException e) {
            return false;
        }
    }

    /**
     * Returns the length in bytes of the file that {@link #read} would read.
     *
     * @throws LoadException if it is missing or unreadable
     */
    public long size(String path) {
        try {
            return require(path).measure();
        } catch (IOException e) {
            throw LoadException.of(path, e);
        }
    }

    /**
     * Reads a whole file.
     *
     * @throws LoadException if it is missing, unreadable or larger than {@link #MAX_FILE_BYTES}
     */
    public byte[] read(String path) {
        try {
            return require(path).readWithinLimit();
        } catch (IOException e) {
            throw LoadException.of(path, e);
        }
    }

    /**
     * Opens a file, to be read in pieces. The caller closes it.
     *
     * @throws LoadException if it is missing, unreadable or known to be larger than {@link #MAX_FILE_BYTES}
     */
    public InputStream open(String path) {
        FileSource.Found file = require(path);
        try {
            return file.openWithinLimit();
        } catch (IOException e) {
            throw LoadException.of(path, e);
        }
    }

    /**
     * Where a file lies, unless it is inside a zip or on the class path.
     *
     * @throws LoadException if it is missing
     */
    public Optional<Path> onDisk(String path) {
        return Optional.ofNullable(require(path).onDisk());
    }

    private FileSource.Found require(String path) {
        String normal = AssetPaths.normalize(path);
        try {
            FileSource.Found file = find(normal);
            if (file == null) {
                throw new LoadException(
                        path, AssetPaths.isUrl(path) ? "a URL must be fetched first, with a task" : "no such file");
            }
            if (!file.spelling().equals(normal) && warnedOf.add(normal)) {
                warnings.accept(normal + ": the file is spelled " + file.spelling());
            }
            return file;
        } catch (IOException e) {
            throw LoadException.of(path, e);
        }
    }

    /**
     * Lists a folder across the folders and zips that are mounted. The names are sorted, and those of folders end in a slash.
     *
     * @throws LoadException if the path leads outside, or the folder cannot be read
     */
    public List<String> list(String folder) {
        Set<String> names = new TreeSet<>();
        try {
            for (FileSource layer : layers) {
                names.addAll(layer.list(AssetPaths.normalize(folder)));
            }
        } catch (IOException e) {
            throw LoadException.of(folder, e);
        }
        return List.copyOf(names);
    }

    void setCache(FileSource source) {
        cache = source;
    }

    FileSource.@Nullable Found find(String normalPath) throws IOException {
        FileSource.Found mounted = findMounted(normalPath);
        FileSource.Found own = mounted != null ? mounted : cache.find(normalPath);
        return own != null ? own : findWritten(normalPath);
    }

    FileSource.@Nullable Found findWritten(String normalPath) {
        try {
            return AssetPaths.isUrl(normalPath)
                    ? null
                    : WrittenFiles.of(this).source().find(normalPath);
        } catch (IOException | LoadException e) {
            // A save folder that cannot be read must not hide that the game lacks the file.
            return null;
        }
    }

    private boolean isOnlyWritten(String path) {
        try {
            String normal = AssetPaths.normalize(path);
            return findWritten(normal) != null && findMounted(normal) == null && cache.find(normal) == null;
        } catch (IOException | LoadException e) {
            return false;
        }
    }

    void warnOnce(String warning) {
        if (warnedOf.add(warning)) {
            warnings.accept(warning);
        }
    }

    FileSource.@Nullable Found findMounted(String normalPath) throws IOException {
        for (FileSource layer : AssetPaths.isUrl(normalPath) ? List.<FileSource>of() : layers) {
            FileSource.Found found = layer.find(normalPath);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    @Override
    public void close() {
        layers.forEach(FileSource::close);
    }
}
