package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.internal.WorkerPool;
import dev.rille.runtime.platform.internal.SpareCores;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.UploadContext;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A second context on a thread of its own, for large textures. A driver makes a texture's storage in one call, which no
 * time budget can split, and which takes Mesa's software driver several milliseconds for each megabyte.
 */
final class UploadThread implements AutoCloseable {
    private final GraphicsDevice device;
    private final SpareCores cores;
    private @Nullable UploadContext context;
    private @Nullable WorkerPool thread;
    private boolean tried;

    UploadThread(GraphicsDevice device, SpareCores cores) {
        this.cores = cores;
        this.device = device;
    }

    void start() {
        if (!tried) {
            tried = true;
            context = device.openUploadContext();
            thread = context == null ? null : cores.pool("rille-upload", 1);
        }
    }

    /** A device may have no second context, and the main thread then uploads in strips. */
    boolean isAvailable() {
        return context != null;
    }

    /** The result is there once the host's thread may use the textures that the work has made. */
    <T> CompletableFuture<T> make(Supplier<T> work) {
        UploadContext shared = requireNonNull(context);
        return CompletableFuture.supplyAsync(() -> shared.run(work), requireNonNull(thread));
    }

    @Override
    public void close() {
        if (context != null && thread != null) {
            CompletableFuture.runAsync(() -> {}, thread).join();
            thread.finish();
            context.close();
        }
    }
}
