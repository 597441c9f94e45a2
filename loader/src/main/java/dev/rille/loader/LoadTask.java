package dev.rille.loader;

import dev.rille.loader.internal.RemoteFiles.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Work on the loader's threads. Any thread may ask about it. */
public final class LoadTask {
    private final List<String> paths;
    private final Executor ticks;
    private final CompletableFuture<TaskState> outcome = new CompletableFuture<>();
    private final List<LoadException> errors = new ArrayList<>();
    private final Set<Part> running = new HashSet<>();
    /** Starts at 1, so that the task cannot settle while its parts are still being added. */
    private int open = 1;

    private int files;
    private long settledBytes;

    /** One file of a task. */
    static final class Part {
        volatile @Nullable Transfer transfer;
        long size;
    }

    LoadTask(List<String> paths, Executor ticks) {
        this.paths = List.copyOf(paths);
        this.ticks = ticks;
    }

    /** Starts one part on a worker, unless the task is cancelled first. The part may add others until its future ends. */
    void add(Executor workers, String path, boolean required, Function<Part, CompletableFuture<Void>> work) {
        synchronized (this) {
            open++;
            files++;
        }
        workers.execute(() -> {
            Part part = new Part();
            synchronized (this) {
                running.add(part);
            }
            var unused = CompletableFuture.completedFuture(part)
                    .thenCompose(
                            begun -> outcome.isDone() ? CompletableFuture.completedFuture(null) : work.apply(begun))
                    .whenComplete((result, failure) ->
                            settle(part, failure != null && required ? faultOf(path, failure) : null));
        });
    }

    private static LoadException faultOf(String path, Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (cause instanceof LoadException known) {
            return known;
        }
        return new LoadException(
                path, cause instanceof Error ? "there is not enough memory to load it" : String.valueOf(cause), cause);
    }

    void allAdded() {
        settle(new Part(), null);
    }

    private void settle(Part part, @Nullable LoadException fault) {
        TaskState result;
        synchronized (this) {
            running.remove(part);
            settledBytes += part.size;
            if (fault != null) {
                errors.add(fault);
            }
            result = --open > 0 ? TaskState.PENDING : errors.isEmpty() ? TaskState.DONE : TaskState.FAILED;
        }
        if (result != TaskState.PENDING) {
            outcome.complete(result);
        }
    }

    /** The paths that were asked for. */
    public List<String> paths() {
        return paths;
    }

    /** Where it stands now. */
    public TaskState state() {
        return outcome.getNow(TaskState.PENDING);
    }

    /** Waits until it is no longer pending. */
    public TaskState finish() {
        return outcome.join();
    }

    /** Completes, on any thread, when it is no longer pending. */
    public CompletionStage<TaskState> outcome() {
        return outcome.minimalCompletionStage();
    }

    /** One fault for each file that failed so far, in the order of their paths. The other files still arrive. */
    public synchronized List<LoadException> errors() {
        return errors.stream().sorted(Comparator.comparing(LoadException::path)).toList();
    }

    /** A file that failed, or was cancelled, counts as done. */
    public synchronized Progress progress() {
        long done = settledBytes;
        long total = settledBytes;
        if (outcome.isDone()) {
            return new Progress(files, files, done, total);
        }
        for (Part part : running) {
            Transfer transfer = part.transfer;
            long arrived = transfer == null ? 0 : transfer.bytesDone();
            done += arrived;
            total += transfer == null ? 0 : Math.max(arrived, transfer.bytesTotal());
        }
        return new Progress(files - open, files, done, total);
    }

    /** Drops the files that have not begun. Downloads under way go on into the cache. */
    public void cancel() {
        outcome.complete(TaskState.CANCELLED);
    }

    /** Has one of two callbacks run by {@link AssetLoader#tick} when it ends, and neither if it is cancelled. */
    public LoadTask manage(Runnable success, Consumer<List<LoadException>> failure) {
        var unused = outcome.thenAccept(state -> {
            if (state != TaskState.CANCELLED) {
                ticks.execute(state == TaskState.DONE ? success : () -> failure.accept(errors()));
            }
        });
        return this;
    }
}
