package dev.rille.runtime.load;

import dev.rille.loader.Progress;
import dev.rille.loader.TaskState;
import dev.rille.runtime.handle.HandleKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Loads in the background, as handles. Workers read and decode; uploads and callbacks happen at the start of a frame,
 * within a time budget. With a fixed dt or a recording, everything pending finishes there, so that a run repeats.
 */
public interface Tasks {
    /** Starts to load a texture, sprite, model, sound, music or font. The size matters only to a font. */
    long load(HandleKind kind, String path, float size);

    /** Starts to load a texture, sprite, model, sound or music. A font needs a size. */
    default long load(HandleKind kind, String path) {
        return load(kind, path, 0);
    }

    /** Starts to make files readable, with those that models among them refer to. */
    long importAssets(List<String> paths);

    /** Starts a task that succeeds if the asset host answers. */
    long checkHost();

    /** Makes a task that ends when all of these have, and fails if one of them did. Freed ones count as done. */
    long group(long... tasks);

    /** Where a task stands, or nothing if it has been freed. */
    Optional<TaskState> state(long task);

    /** Waits until a task has ended. Its callbacks still wait for the next frame. */
    TaskState finish(long task);

    /** The handle that a task has loaded, or 0. It is the one that a plain load of that path gives. */
    long result(long task);

    /** Why a task failed, with a line for each file, or else the empty string. */
    String error(long task);

    /** The path that it was started with, or the first of them. */
    String path(long task);

    /** The files and bytes so far. */
    Progress progress(long task);

    /** A share from 0 to 1 that never goes back, and is 1 only when the task has ended. */
    double share(long task);

    /** Ends a pending task, and calls none of its callbacks. */
    void cancel(long task);

    /** Cancels a task and ends its handle. What it has loaded stays. */
    void free(long task);

    /** Runs a callback at the start of a frame, once the task is done or has failed. */
    void whenEnded(long task, Runnable callback);

    /** The same with the result or the error, and the task is freed first. */
    default void manage(long task, LongConsumer success, Consumer<String> failure) {
        whenEnded(task, () -> {
            long result = result(task);
            String error = error(task);
            free(task);
            if (error.isEmpty()) {
                success.accept(result);
            } else {
                failure.accept(error);
            }
        });
    }
}
