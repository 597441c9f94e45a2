package dev.rille.runtime.load.internal;

import dev.rille.loader.LoadTask;
import dev.rille.loader.Progress;
import dev.rille.loader.TaskState;
import dev.rille.runtime.handle.internal.Resource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a task's handle stands for. Its work is a transfer, a preparation or a group of parts. */
final class Task implements Resource {
    private static final double MOST_BEFORE_THE_END = 0.95;

    final String path;
    final List<Task> parts = new ArrayList<>();
    TaskState state = TaskState.PENDING;

    @Nullable
    LoadTask transfer;
    /** Does what is left of the work at once. */
    Runnable finisher = () -> {};
    /** How many tasks it is made of, and how deep they nest. */
    long members = 1;

    int depth;
    long result;
    String error = "";
    private final List<Runnable> listeners = new ArrayList<>();
    private double share;

    Task(String path) {
        this.path = path;
    }

    void onSettled(Runnable listener) {
        if (state == TaskState.PENDING) {
            listeners.add(listener);
        } else {
            listener.run();
        }
    }

    void settle(TaskState outcome, String message) {
        if (state == TaskState.PENDING) {
            state = outcome;
            error = message;
            finisher = () -> {};
            List.copyOf(listeners).forEach(Runnable::run);
            listeners.clear();
        }
    }

    void cancel() {
        if (state == TaskState.PENDING) {
            settle(TaskState.CANCELLED, "");
            parts.forEach(Task::cancel);
        }
    }

    Progress progress() {
        Progress sum = transfer == null ? new Progress(0, 0, 0, 0) : transfer.progress();
        for (Task part : parts) {
            Progress more = part.progress();
            sum = new Progress(
                    sum.filesDone() + more.filesDone(),
                    sum.filesTotal() + more.filesTotal(),
                    sum.bytesDone() + more.bytesDone(),
                    sum.bytesTotal() + more.bytesTotal());
        }
        int total = Math.max(1, sum.filesTotal());
        return state == TaskState.PENDING
                ? new Progress(Math.min(sum.filesDone(), total - 1), total, sum.bytesDone(), sum.bytesTotal())
                : new Progress(total, total, sum.bytesDone(), sum.bytesDone());
    }

    double share() {
        if (state != TaskState.PENDING) {
            return 1;
        }
        Progress now = parts.isEmpty() ? progress() : null;
        double reached = now == null
                ? parts.stream().mapToDouble(Task::share).sum() / parts.size()
                : MOST_BEFORE_THE_END
                        * (now.filesTotal() == 1
                                ? (double) now.bytesDone() / Math.max(1, now.bytesTotal())
                                : (double) now.filesDone() / now.filesTotal());
        share = Math.max(share, reached);
        return share;
    }

    /** Freeing a group leaves its parts running. */
    @Override
    public void release() {
        settle(TaskState.CANCELLED, "");
    }
}
