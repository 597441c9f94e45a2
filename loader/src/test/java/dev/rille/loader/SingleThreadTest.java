package dev.rille.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.internal.FileSource;
import dev.rille.loader.internal.LoaderBackend;
import dev.rille.loader.internal.RemoteFiles;
import dev.rille.loader.internal.WorkerPool;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A back end like a browser's: work runs between frames, and a fetch returns before its file has come. */
class SingleThreadTest {
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final Map<String, CompletableFuture<FileSource.Found>> fetches = new HashMap<>();
    private final WorkerPool pool = fake(WorkerPool.class, Map.of("execute", args -> work.add((Runnable) args[0])));
    private final RemoteFiles remote = fake(
            RemoteFiles.class,
            Map.of("fetch", args -> fetches.computeIfAbsent((String) args[0], path -> new CompletableFuture<>())));
    private final AssetLoader loader = new AssetLoader(
            new AssetFiles(List.of(), warning -> {}),
            LoaderSettings.DEFAULT,
            fake(LoaderBackend.class, Map.of("newWorkerPool", args -> pool, "openRemoteFiles", args -> remote)));

    private static <T> T fake(Class<T> type, Map<String, Function<Object[], Object>> methods) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, args) -> methods.get(method.getName()).apply(args)));
    }

    private void runWork() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    private void deliver(String path, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        fetches.get(path)
                .complete(new FileSource.Found(path, bytes.length, null, () -> new ByteArrayInputStream(bytes)));
        runWork();
    }

    private LoadTask start(String... paths) {
        loader.setHost("http://assets.invalid");
        LoadTask task = loader.importAssets(List.of(paths));
        runWork();
        return task;
    }

    @Test
    void aTaskWaitsForLateFilesAndForThoseTheyReferTo() {
        LoadTask task = start("a.obj");
        deliver("a.obj", "mtllib a.mtl");
        assertThat(task.state()).isEqualTo(TaskState.PENDING);
        deliver("a.mtl", "newmtl a");
        assertThat(task.state()).isEqualTo(TaskState.DONE);
        assertThat(task.progress()).isEqualTo(new Progress(2, 2, 20, 20));
    }

    @Test
    void aLateFailureKeepsItsReason() {
        LoadTask task = start("a", "b");
        fetches.get("b").completeExceptionally(new LoadException("b", "the host answered 500"));
        assertThat(task.state()).isEqualTo(TaskState.PENDING);
        deliver("a", "");
        assertThat(task.errors()).extracting(LoadException::getMessage).containsExactly("b: the host answered 500");
    }
}
