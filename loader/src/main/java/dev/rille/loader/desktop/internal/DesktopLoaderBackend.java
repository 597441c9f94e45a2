package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.EditWatcher;
import dev.rille.loader.internal.FileSource;
import dev.rille.loader.internal.LoaderBackend;
import dev.rille.loader.internal.RemoteFiles;
import dev.rille.loader.internal.SeekableFile;
import dev.rille.loader.internal.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The file system, the network and threads. */
public final class DesktopLoaderBackend implements LoaderBackend {
    private final Proxies proxies;

    public DesktopLoaderBackend() {
        this(System.getenv());
    }

    /** The environment's variables name the proxies. */
    DesktopLoaderBackend(Map<String, String> environment) {
        proxies = new Proxies(environment);
    }

    @Override
    public FileSource openFolder(Path folder) {
        return new FolderSource(folder);
    }

    @Override
    public FileSource openAt(String normalPath, Path fileOrFolder) {
        return new PlacedSource(normalPath, fileOrFolder);
    }

    @Override
    public FileSource openZip(Path zip, String folder) {
        return new ZipSource(zip, folder);
    }

    @Override
    public FileSource openClasspath(ClassLoader classes, String prefix) {
        return new ClasspathSource(classes, prefix);
    }

    @Override
    public SeekableFile openSeekable(Path file) throws IOException {
        return DiskFile.of(file);
    }

    @Override
    public RemoteFiles openRemoteFiles(
            @Nullable Path cacheFolder, long cacheBytes, Duration timeout, Consumer<String> warnings) {
        DiskCache cache = new DiskCache(cacheFolder == null ? UserFolders.cache() : cacheFolder, cacheBytes);
        return new HttpFiles(cache, new Fetcher(cache, timeout, proxies, warnings));
    }

    @Override
    public EditWatcher watchEdits(FileSource mounts, EditWatcher.Listener listener) {
        return new PollingWatcher(mounts, listener);
    }

    @Override
    public WorkerPool newWorkerPool(String name, int mostThreads) {
        return new ThreadPool(name, mostThreads, () -> {});
    }
}
