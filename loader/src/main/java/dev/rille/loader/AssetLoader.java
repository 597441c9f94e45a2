package dev.rille.loader;

import dev.rille.loader.internal.Address;
import dev.rille.loader.internal.FileSource;
import dev.rille.loader.internal.LoaderBackend;
import dev.rille.loader.internal.References;
import dev.rille.loader.internal.RemoteFiles;
import dev.rille.loader.internal.WorkerPool;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fetches what the mounts lack from an asset host into a lasting cache, where {@link AssetFiles} then finds it. Only
 * tasks touch the network.
 */
public final class AssetLoader implements AutoCloseable {
    private static final int CONNECTIONS = 16;

    private final AssetFiles files;
    private final RemoteFiles remote;
    private final WorkerPool workers;
    /** Takes each request first, so that the caller never waits for sixteen threads to start. */
    private final WorkerPool sorter;

    private final Queue<Runnable> callbacks = new ConcurrentLinkedQueue<>();
    private final Set<LoadTask> pending = ConcurrentHashMap.newKeySet();
    private volatile @Nullable String host;
    private volatile @Nullable LoadTask restore;
    private volatile boolean closed;

    /** Puts the cache below the mounts of {@code files}. Nothing is written until a file is fetched. */
    public AssetLoader(AssetFiles files, LoaderSettings settings) {
        this(files, settings, files.backend);
    }

    AssetLoader(AssetFiles files, LoaderSettings settings, LoaderBackend backend) {
        this.files = files;
        remote = backend.openRemoteFiles(settings.cacheFolder, settings.cacheBytes, settings.timeout, files::warnOnce);
        workers = backend.newWorkerPool("rille-loader", CONNECTIONS);
        sorter = backend.newWorkerPool("rille-loader", 1);
        files.setCache(this::findCached);
    }

    private FileSource.@Nullable Found findCached(String path) {
        Address address = addressOf(host, path);
        return address == null ? null : remote.findCached(path, address);
    }

    private static @Nullable Address addressOf(@Nullable String host, String normalPath) {
        if (AssetPaths.isUrl(normalPath)) {
            return Address.ofUrl(normalPath, AssetPaths.originLength(normalPath));
        }
        return host == null ? null : Address.onHost(host, normalPath);
    }

    /** Restores the cache: reads its folder, drops what was abandoned, and evicts. Poll the task, or finish it. */
    public synchronized LoadTask start() {
        LoadTask task = restore;
        if (task == null) {
            task = single("the cache", remote::restore);
            restore = task;
        }
        return task;
    }

    /** Tells whether {@link #start} has ended. */
    public boolean isReady() {
        LoadTask task = restore;
        return task != null && task.state() != TaskState.PENDING;
    }

    /**
     * Sets the URL that paths are relative to, or null for none.
     *
     * @throws LoadException if it is not an http or https URL
     */
    public void setHost(@Nullable String url) {
        if (url != null) {
            change(url, () -> Address.web(url));
        }
        host = url == null ? null : url.replaceFirst("#.*", "").replaceFirst("/*(\\?|$)", "$1");
    }

    /** The asset host, without a closing slash. */
    public Optional<String> host() {
        return Optional.ofNullable(host);
    }

    /** Starts a task that succeeds if the host answers. */
    public LoadTask checkHost() {
        String asked = host;
        return single(asked == null ? "" : asked, () -> {
            if (asked == null) {
                throw new LoadException("the asset host", "none is set");
            }
            return remote.ping(asked);
        });
    }

    private LoadTask newTask(List<String> paths) {
        LoadTask task = new LoadTask(paths, callbacks::add);
        pending.add(task);
        task.outcome().thenRun(() -> pending.remove(task));
        if (closed) {
            task.cancel();
        }
        return task;
    }

    private LoadTask single(String name, Supplier<CompletableFuture<Void>> work) {
        LoadTask task = newTask(List.of(name));
        task.add(workers, name, true, part -> work.get());
        task.allAdded();
        return task;
    }

    /** Starts a task that makes files readable, with those that models and maps among them refer to. */
    public LoadTask importAssets(List<String> paths) {
        LoadTask task = newTask(paths);
        Import batch = new Import(task, host);
        paths.forEach(path -> batch.add(path, true, () -> AssetPaths.normalize(path), 0));
        task.allAdded();
        return task;
    }

    private final class Import {
        /** From a map to a template to a tileset to an image. */
        private static final int DEEPEST = 3;

        private final LoadTask task;
        private final @Nullable String from;
        private final long askedAt = System.nanoTime();
        private final Set<String> seen = ConcurrentHashMap.newKeySet();

        Import(LoadTask task, @Nullable String from) {
            this.task = task;
            this.from = from;
        }

        void add(String name, boolean required, Supplier<String> resolve, int depth) {
            try {
                String path = resolve.get();
                if (seen.add(path)) {
                    task.add(
                            work -> sorter.execute(() -> assign(path, work)),
                            path,
                            required,
                            part -> bring(path, part, depth));
                }
            } catch (LoadException e) {
                task.add(Runnable::run, name, required, part -> {
                    throw e;
                });
            }
        }

        /** A file that is here already has no network to wait for. */
        private void assign(String path, Runnable work) {
            if (addressOf(from, path) == null) {
                work.run();
            } else {
                workers.execute(work);
            }
        }

        private CompletableFuture<Void> bring(String path, LoadTask.Part part, int depth) {
            try {
                FileSource.Found mounted = files.findMounted(path);
                return (mounted != null ? CompletableFuture.completedFuture(mounted) : fetchOrFindWritten(path, part))
                        .thenAccept(file -> {
                            part.size = Math.max(0, file.size());
                            if (depth < DEEPEST && References.canRefer(path)) {
                                addReferences(path, file, depth + 1);
                            }
                        });
            } catch (IOException e) {
                throw LoadException.of(path, e);
            }
        }

        private void addReferences(String path, FileSource.Found file, int depth) {
            try {
                References.in(path, file.readWithinLimit(), TextFiles::toUtf8)
                        .forEach(reference -> add(
                                reference.name(),
                                reference.required(),
                                () -> AssetPaths.sibling(path, reference.name()),
                                depth));
            } catch (IOException e) {
                throw LoadException.of(path, e);
            }
        }

        /** The host's files are the game's own, so they come before those in the save folder. */
        private CompletableFuture<FileSource.Found> fetchOrFindWritten(String path, LoadTask.Part part) {
            Address address = addressOf(from, path);
            CompletableFuture<FileSource.Found> fetched = address == null
                    ? CompletableFuture.failedFuture(new LoadException(path, "no such file"))
                    : remote.fetch(path, address, askedAt, transfer -> part.transfer = transfer);
            return fetched.exceptionallyCompose(failure -> {
                FileSource.Found written = files.findWritten(path);
                return written == null ? fetched : CompletableFuture.completedFuture(written);
            });
        }
    }

    /** Tells whether the cache has a file of the current host, or a URL. */
    public boolean isCached(String path) {
        return findCached(AssetPaths.normalize(path)) != null;
    }

    /** Removes a file from the cache. */
    public void uncache(String path) {
        Address address = addressOf(host, AssetPaths.normalize(path));
        if (address != null) {
            change(path, () -> remote.remove(address));
        }
    }

    /** Removes the current host's files from the cache, or with no host those of all. */
    public void clearCache() {
        change("the cache", () -> remote.clear(host));
    }

    private interface Change {
        void run() throws IOException;
    }

    private static void change(String subject, Change change) {
        try {
            change.run();
        } catch (IOException e) {
            throw LoadException.of(subject, e);
        }
    }

    /** Runs, on this thread, the callbacks of the managed tasks that have ended. */
    public void tick() {
        for (int due = callbacks.size(); due > 0; due--) {
            callbacks.remove().run();
        }
    }

    /** Cancels all tasks. */
    @Override
    public void close() {
        closed = true;
        sorter.cancel();
        workers.cancel();
        pending.forEach(LoadTask::cancel);
    }
}
