package dev.rille.loader.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that the loader needs of a system. A mount that cannot be opened throws a {@code LoadException}. */
public interface LoaderBackend {
    static LoaderBackend find() {
        return Backends.find(LoaderBackend.class);
    }

    FileSource openFolder(Path folder);

    FileSource openAt(String normalPath, Path fileOrFolder);

    /** The folder within the zip is empty, or ends in a slash. */
    FileSource openZip(Path zip, String folder);

    FileSource openClasspath(ClassLoader classes, String prefix);

    /** Opens a file that one of this back end's sources has found on a disk. */
    SeekableFile openSeekable(Path file) throws IOException;

    /** Without a cache folder, it uses the user's. */
    RemoteFiles openRemoteFiles(
            @Nullable Path cacheFolder, long cacheBytes, Duration timeout, Consumer<String> warnings);

    EditWatcher watchEdits(FileSource mounts, EditWatcher.Listener listener);

    WorkerPool newWorkerPool(String name, int mostThreads);
}
