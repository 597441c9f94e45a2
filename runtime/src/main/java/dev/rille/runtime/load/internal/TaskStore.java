package dev.rille.runtime.load.internal;

import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoadException;
import dev.rille.loader.LoadTask;
import dev.rille.loader.Progress;
import dev.rille.loader.TaskState;
import dev.rille.loader.internal.WorkerPool;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.load.Tasks;
import dev.rille.runtime.platform.internal.SpareCores;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

public final class TaskStore implements Tasks, Subject, AutoCloseable {
    private static final long BUDGET_NANOS = 2_000_000;
    private static final int DEEPEST_GROUP = 32;
    private static final int LARGEST_GROUP = 4_000_000;

    private final HandleRegistry handles;
    private final Time time;
    private final LoadTimes times = new LoadTimes();
    private final HandlePool<Task> pool;
    private final AssetLoader loader;
    private final AssetLibrary library;
    private final SpareCores cores;
    private final WorkerPool decoders;
    private final Map<List<Object>, Preparation<?>> preparations = new HashMap<>();
    private final Set<Task> pending = new LinkedHashSet<>();
    /** What workers have left for the main thread. Each is asked until it says that it is done. */
    private final Queue<Step> steps = new ConcurrentLinkedQueue<>();

    private final Queue<Runnable> callbacks = new ArrayDeque<>();
    private Uploader uploader = Uploader.NONE;

    public TaskStore(HandleRegistry handles, AssetLoader loader, Time time, AssetLibrary library, SpareCores cores) {
        this.cores = cores;
        decoders = cores.pool("rille-decoder", Integer.MAX_VALUE);
        this.handles = handles;
        this.time = time;
        pool = handles.newPool(HandleKind.TASK);
        this.loader = loader;
        this.library = library;
    }

    public SpareCores cores() {
        return cores;
    }

    public void uploadWith(Uploader graphics) {
        uploader = graphics;
        if (!preparations.isEmpty()) {
            uploader.getReady();
        }
    }

    public void tick(boolean finishAll) {
        while (finishAll && !pending.isEmpty()) {
            pending.iterator().next().finisher.run();
        }
        if (!steps.isEmpty()) {
            long deadline = System.nanoTime() + BUDGET_NANOS;
            Step.Left left;
            do {
                left = steps.element().take();
                if (left == Step.Left.NOTHING) {
                    steps.remove();
                }
            } while (!steps.isEmpty() && (finishAll || (left != Step.Left.WAITING && System.nanoTime() < deadline)));
        }
        callBack();
    }

    /** Takes the place of {@link #tick} in a replay. */
    public void tickAsBefore() {
        if (!pending.isEmpty()) {
            ToIntFunction<Task> turn = task -> times.turn(task.path, time.frame());
            pending.stream()
                    .filter(task -> task.parts.isEmpty() && turn.applyAsInt(task) >= 0)
                    .sorted(Comparator.comparingInt(turn))
                    .toList()
                    .forEach(task -> task.finisher.run());
        }
        callBack();
    }

    public LoadTimes times() {
        return times;
    }

    private void callBack() {
        loader.tick();
        for (int due = callbacks.size(); due > 0; due--) {
            callbacks.remove().run();
        }
    }

    private long add(Task task) {
        pending.add(task);
        task.onSettled(() -> {
            pending.remove(task);
            if (task.state != TaskState.CANCELLED && task.parts.isEmpty()) {
                times.add(task.path, time.frame());
            }
        });
        return pool.add(task);
    }

    @Override
    public long load(HandleKind kind, String path, float size) {
        pool.checkThread();
        Loadable loadable = library.loadable(kind);
        if (loadable == null) {
            throw new ArgumentException("kind", "a " + kind.label() + " cannot be loaded in the background");
        }
        LongSupplier load = loadable.request().accept(path, size);
        if (loadable.uploads()) {
            uploader.getReady();
        }
        List<Object> key = List.of(loadable.cache(), AssetCache.key(path));
        Preparation<?> preparation = preparations.computeIfAbsent(key, first -> {
            Preparation<?> made = new Preparation<>(
                    loadable.cache(), AssetCache.key(path), loader, decoders, () -> preparations.remove(key));
            var unused = made.decoded.thenRun(() -> steps.add(() -> made.step(uploader)));
            return made;
        });
        Task task = new Task(path);
        preparation.serve(task, handles.forCurrentCaller(load));
        task.finisher = () -> {
            while (task.state == TaskState.PENDING) {
                if (preparation.step(uploader) == Step.Left.WAITING) {
                    cores.letWorkersRun();
                }
            }
        };
        return add(task);
    }

    @Override
    public long importAssets(List<String> paths) {
        pool.checkThread();
        return follow(loader.importAssets(paths));
    }

    @Override
    public long checkHost() {
        pool.checkThread();
        return follow(loader.checkHost());
    }

    private long follow(LoadTask transfer) {
        Task task = new Task(transfer.paths().isEmpty() ? "" : transfer.paths().get(0));
        task.transfer = transfer;
        task.finisher = () -> task.settle(
                transfer.finish(),
                transfer.errors().stream().map(LoadException::getMessage).collect(Collectors.joining("\n")));
        task.onSettled(transfer::cancel);
        transfer.outcome()
                .thenRun(() -> steps.add(() -> {
                    task.finisher.run();
                    return Step.Left.NOTHING;
                }));
        return add(task);
    }

    @Override
    public long group(long... tasks) {
        pool.checkThread();
        Task group = new Task("");
        Arrays.stream(tasks)
                .distinct()
                .filter(task -> state(task).isPresent())
                .forEach(task -> group.parts.add(pool.get(task)));
        group.members = 1 + group.parts.stream().mapToLong(part -> part.members).sum();
        group.depth =
                1 + group.parts.stream().mapToInt(part -> part.depth).max().orElse(0);
        if (group.depth > DEEPEST_GROUP || group.members > LARGEST_GROUP) {
            throw new ArgumentException(
                    "tasks", "groups nest at most " + DEEPEST_GROUP + " deep, with " + LARGEST_GROUP + " tasks in all");
        }
        group.finisher = () -> group.parts.forEach(part -> part.finisher.run());
        int[] open = {group.parts.size() + 1};
        Runnable countDown = () -> {
            if (--open[0] == 0) {
                String errors = group.parts.stream()
                        .map(part -> part.error)
                        .filter(error -> !error.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("\n"));
                group.settle(errors.isEmpty() ? TaskState.DONE : TaskState.FAILED, errors);
            }
        };
        group.parts.forEach(part -> part.onSettled(countDown));
        countDown.run();
        return add(group);
    }

    @Override
    public Optional<TaskState> state(long task) {
        pool.checkThread();
        boolean freed = HandleBits.kindCode(task) == HandleKind.TASK.code() && pool.find(task) == null;
        return freed ? Optional.empty() : Optional.of(pool.get(task).state);
    }

    @Override
    public TaskState finish(long task) {
        pool.get(task).finisher.run();
        return pool.get(task).state;
    }

    @Override
    public long result(long task) {
        return pool.get(task).result;
    }

    @Override
    public String error(long task) {
        return pool.get(task).error;
    }

    @Override
    public String path(long task) {
        return pool.get(task).path;
    }

    @Override
    public Progress progress(long task) {
        return pool.get(task).progress();
    }

    @Override
    public double share(long task) {
        return pool.get(task).share();
    }

    @Override
    public void cancel(long task) {
        pool.get(task).cancel();
    }

    @Override
    public void free(long task) {
        pool.destroy(task);
    }

    @Override
    public void whenEnded(long handle, Runnable callback) {
        Task task = pool.get(handle);
        task.onSettled(() -> callbacks.add(() -> {
            if (task.state != TaskState.CANCELLED && pool.find(handle) != null) {
                callback.run();
            }
        }));
    }

    @Override
    public Runnable saveForRestart() {
        String host = loader.host().orElse(null);
        return () -> loader.setHost(host);
    }

    /** Waits for the decoders, which may be reading the files that are about to be closed. */
    @Override
    public void close() {
        List.copyOf(pending).forEach(Task::cancel);
        loader.close();
        decoders.finish();
    }
}
