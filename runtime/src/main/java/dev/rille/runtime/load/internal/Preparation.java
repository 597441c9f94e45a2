package dev.rille.runtime.load.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoadTask;
import dev.rille.loader.TaskState;
import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One file on its way from the loader, through a decoding worker, to the GPU. The tasks that want it share it. */
final class Preparation<T> {
    final @Nullable LoadTask transfer;
    /** Completes on a worker, or at once with null if the asset is in use. */
    final CompletableFuture<Reading<T>> decoded = new CompletableFuture<>();

    private final AssetCache<T> cache;
    private final String path;
    private final Map<Task, LongSupplier> waiting = new LinkedHashMap<>();
    private final Runnable forget;
    private @Nullable Asset<T> asset;
    private Step upload = () -> Step.Left.NOTHING;
    private boolean over;

    Preparation(AssetCache<T> cache, String path, AssetLoader loader, Executor decoders, Runnable forget) {
        this.cache = cache;
        this.path = path;
        this.forget = forget;
        asset = cache.acquireIfLoaded(path);
        if (asset != null) {
            transfer = null;
            decoded.complete(null);
            return;
        }
        Reading<T> reading = cache.newReading(path);
        LoadTask started = loader.importAssets(List.of(path));
        transfer = started;
        started.outcome().thenAcceptAsync(state -> decode(reading, started), decoders);
    }

    private void decode(Reading<T> reading, LoadTask from) {
        try {
            if (from.state() == TaskState.DONE && !decoded.isDone()) {
                reading.decode();
            } else if (from.state() == TaskState.FAILED) {
                reading.fail(from.errors().get(0));
            }
        } finally {
            if (!decoded.complete(reading)) {
                reading.dispose();
            }
        }
    }

    void serve(Task task, LongSupplier plainLoad) {
        waiting.put(task, plainLoad);
        task.transfer = transfer;
        task.onSettled(() -> {
            waiting.remove(task);
            if (waiting.isEmpty()) {
                end();
            }
        });
    }

    private void end() {
        if (over) {
            return;
        }
        over = true;
        forget.run();
        if (transfer != null) {
            transfer.cancel();
        }
        if (asset != null) {
            asset.release();
        } else if (!decoded.cancel(false)) {
            decoded.join().dispose();
        }
    }

    /** Takes one short step on the main thread. It waits for the decoder. */
    Step.Left step(Uploader uploader) {
        if (over) {
            return Step.Left.NOTHING;
        }
        if (asset == null) {
            Reading<T> reading = decoded.join();
            asset = cache.acquire(reading);
            if (asset == null) {
                String message = path + ": " + reading.failure().reason();
                List.copyOf(waiting.keySet()).forEach(task -> task.settle(TaskState.FAILED, message));
                return Step.Left.NOTHING;
            }
            upload = uploader.stepsFor(asset.data());
            return Step.Left.MORE;
        }
        Step.Left left = upload.take();
        if (left != Step.Left.NOTHING) {
            return left;
        }
        for (Task task : List.copyOf(waiting.keySet())) {
            task.result = requireNonNull(waiting.get(task)).getAsLong();
            task.settle(TaskState.DONE, "");
        }
        return Step.Left.NOTHING;
    }
}
