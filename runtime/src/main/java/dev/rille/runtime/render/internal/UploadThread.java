package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.platform.internal.GlfwWindow;
import dev.rille.runtime.platform.internal.SharedContext;
import dev.rille.runtime.platform.internal.SpareCores;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * A second context on a thread of its own, for large textures. A driver makes a texture's storage in one call, which no
 * time budget can split, and which takes Mesa's software driver several milliseconds for each megabyte.
 */
final class UploadThread implements Executor, AutoCloseable {
    private final GlfwWindow window;
    private final SpareCores cores;
    private @Nullable SharedContext context;
    private @Nullable ExecutorService thread;
    private boolean tried;

    UploadThread(GlfwWindow window, SpareCores cores) {
        this.cores = cores;
        this.window = window;
    }

    void start() {
        if (!tried) {
            tried = true;
            context = window.share();
            thread = context == null ? null : cores.pool("rille-upload", 1);
        }
    }

    /** A driver may refuse to share, and the main thread then uploads in strips. */
    boolean isAvailable() {
        return context != null;
    }

    @Override
    public void execute(Runnable work) {
        SharedContext shared = requireNonNull(context);
        requireNonNull(thread).execute(() -> cores.use(() -> shared.run(work)));
    }

    @Override
    public void close() {
        if (context != null && thread != null) {
            CompletableFuture.runAsync(() -> {}, thread).join();
            thread.shutdown();
            context.close();
        }
    }
}
