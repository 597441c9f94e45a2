package dev.rille.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import dev.rille.testing.AssetServer;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The loader by itself, against a real server. */
class AssetHostTest {
    @TempDir
    Path cache;

    private AssetServer server;
    private AssetFiles files;
    private AssetLoader loader;

    @BeforeEach
    void open() throws IOException {
        server = new AssetServer();
        serve("a.txt", "one");
        restart(LoaderSettings.DEFAULT);
    }

    private void restart(LoaderSettings settings) {
        if (loader != null) {
            loader.close();
        }
        files = new AssetFiles(List.of(), warning -> {});
        loader = new AssetLoader(files, settings.withCacheFolder(cache));
        loader.setHost(server.url() + "/");
    }

    @AfterEach
    void close() {
        loader.close();
        server.close();
    }

    private void serve(String path, String text) {
        server.files.put(path, text.getBytes(UTF_8));
    }

    private String fetch(String path) {
        LoadTask task = loader.importAssets(List.of(path));
        return task.finish() == TaskState.DONE
                ? new String(files.read(path), UTF_8)
                : task.errors().get(0).getMessage();
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> all = Files.walk(cache)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static HttpHandler status(int code) {
        return exchange -> exchange.sendResponseHeaders(code, -1);
    }

    private static HttpHandler redirect(String to) {
        return exchange -> {
            exchange.getResponseHeaders().set("Location", to);
            exchange.sendResponseHeaders(302, -1);
        };
    }

    private static HttpHandler cutOff(long pauseMillis) {
        return exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write(new byte[10]);
            exchange.getResponseBody().flush();
            LockSupport.parkNanos(pauseMillis * 1_000_000);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "HTTP://u@H:8/a/./b/../c//d?x=/../y#/./z, HTTP://u@H:8/a/c/d?x=/../y#/./z",
        "https://h?a//b, https://h?a//b",
        "a\\\\b/../c, a/c"
    })
    void onlyAUrlsPathIsNormalised(String given, String normal) {
        assertThat(AssetPaths.normalize(given)).isEqualTo(normal);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSecondStartTransfersNoBodyAndAReadNeverAsks(boolean dates) {
        server.usesDates = dates;
        assertThat(files.exists("a.txt")).isFalse();
        assertThat(fetch("a.txt")).isEqualTo("one");
        restart(LoaderSettings.DEFAULT);
        assertThat(files.read("a.txt")).asString().isEqualTo("one");
        assertThat(fetch("a.txt")).isEqualTo("one");
        assertThat(server.answers).containsExactly("a.txt 200", "a.txt 304");
    }

    @Test
    void theCacheFollowsTheHostAndServesWhenThatFails() {
        fetch("a.txt");
        serve("a.txt", "two");
        server.mishap("a.txt", status(500), cutOff(0));
        assertThat(List.of(fetch("a.txt"), fetch("a.txt"), fetch("a.txt"))).containsExactly("one", "one", "two");
        assertThat(loader.checkHost().finish()).isEqualTo(TaskState.DONE);
        server.close();
        assertThat(fetch("a.txt")).isEqualTo("two");
        assertThat(fetch("b.txt")).startsWith("b.txt: the host cannot be reached");
        assertThat(loader.checkHost().finish()).isEqualTo(TaskState.FAILED);
    }

    @Test
    void aFileThatLeavesTheHostLeavesTheCache() {
        fetch("a.txt");
        server.files.clear();
        assertThat(fetch("a.txt")).isEqualTo("a.txt: no such file; the host answered 404");
        assertThat(loader.isCached("a.txt")).isFalse();
    }

    @Test
    void mishapsAreRetriedAndRedirectsFollowed() {
        server.mishap("b.txt", status(503), cutOff(0), redirect("/a.txt"));
        assertThat(fetch("b.txt")).isEqualTo("one");
    }

    @Test
    void whatNeverEndsFailsAndLeavesNothing() throws IOException {
        restart(LoaderSettings.DEFAULT.withTimeout(Duration.ofMillis(300)));
        server.mishap("stalls", cutOff(600_000), cutOff(600_000), cutOff(600_000));
        assertThat(fetch("stalls")).isEqualTo("stalls: the host did not answer for 0.3 s");
        restart(LoaderSettings.DEFAULT);
        server.mishap("circles", Collections.nCopies(9, redirect("circles")).toArray(HttpHandler[]::new));
        server.mishap("leaves", redirect(cache.resolve("secret").toUri().toString()));
        assertThat(Stream.of("circles", "leaves", "../up").map(this::fetch))
                .containsExactly(
                        "circles: more than 5 redirects",
                        "leaves: the host redirects to what is not an http or https URL",
                        "../up: the path leads outside the game's folder");
        assertThat(stored()).isEmpty();
    }

    @Test
    void aFileThatTheHostKeepsCompressedArrivesPlain() {
        server.mishap("z.txt", exchange -> {
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = new java.util.zip.GZIPOutputStream(exchange.getResponseBody())) {
                out.write("plain".getBytes(UTF_8));
            }
        });
        assertThat(fetch("z.txt")).isEqualTo("plain");
    }

    @Test
    void oddNamesAndUrlsArrive() {
        serve("é #1?+%.txt", "odd");
        assertThat(fetch("./é #1?+%.txt")).isEqualTo("odd");
        assertThat(fetch(server.url() + "/x/../a.txt?v=1#top")).isEqualTo("one");
    }

    @Test
    void importsFollowModelsAndShareFetches() {
        CompletableFuture<Boolean> bothAsked = new CompletableFuture<>();
        server.gate = bothAsked;
        serve(
                "m/a.gltf",
                "{\"buffers\":[{\"uri\":\"a%20b.bin\"},{\"uri\":\"data:,\"}],\"images\":[{\"uri\":\"../t.png\"},{\"uri\":\"../../out.png\"}]}");
        serve("m/a.obj", "mtllib a.mtl\r\n");
        serve("m/a.mtl", "newmtl a\nmap_Kd -s 1 1 1 ..\\t.png");
        serve("m/a b.bin", "b");
        serve("t.png", "t");
        LoadTask first = loader.importAssets(List.of("m/a.gltf", "m/a.obj"));
        LoadTask second = loader.importAssets(List.of("m/a.obj", "m/./a.obj"));
        bothAsked.complete(true);
        assertThat(List.of(first.finish(), second.finish())).containsOnly(TaskState.DONE);
        assertThat(server.answers)
                .containsExactlyInAnyOrder("m/a.gltf 200", "m/a.obj 200", "m/a.mtl 200", "m/a b.bin 200", "t.png 200");
        assertThat(second.progress()).isEqualTo(new Progress(3, 3, 48, 48));
    }

    @Test
    void callbacksWaitForTheTick() {
        List<String> calls = new ArrayList<>();
        LoadTask task = loader.importAssets(List.of("a.txt", "b.txt"))
                .manage(
                        () -> calls.add("done"),
                        faults -> calls.add(faults.get(0).path()));
        task.finish();
        assertThat(calls).isEmpty();
        while (calls.isEmpty()) {
            loader.tick();
        }
        assertThat(calls).containsExactly("b.txt");
        assertThat(loader.isCached("a.txt")).isTrue();
    }

    @Test
    void hostsAreKeptApart() {
        fetch("a.txt");
        loader.setHost(server.url() + "/other");
        assertThat(loader.isCached("a.txt")).isFalse();
        loader.clearCache();
        loader.setHost(server.url());
        assertThat(loader.isCached("a.txt")).isTrue();
        loader.uncache("a.txt");
        assertThat(loader.isCached("a.txt")).isFalse();
    }

    @Test
    void theFileUsedLongestAgoIsEvicted() throws IOException {
        restart(LoaderSettings.DEFAULT.withCacheBytes(2500));
        Stream.of("a", "b", "c").forEach(name -> serve(name, "x".repeat(1000)));
        serve("huge", "x".repeat(3000));
        fetch("a");
        fetch("b");
        stored().forEach(file -> file.toFile().setLastModified(1000));
        files.read("a");
        fetch("c");
        assertThat(Stream.of("a", "b", "c").map(loader::isCached)).containsExactly(true, false, true);
        assertThat(fetch("huge")).contains("limit of 2500 bytes");
    }

    @Test
    void aDamagedCopyIsFetchedAgain() throws IOException {
        fetch("a.txt");
        byte[] entry = Files.readAllBytes(stored().get(0));
        entry[entry.length - 1]++;
        Files.write(stored().get(0), entry);
        assertThatThrownBy(() -> files.read("a.txt")).hasMessage("a.txt: the cached copy is damaged");
        assertThat(fetch("a.txt")).isEqualTo("one");
    }

    @Test
    void aLoadAfterAFetchDoesNotReadTheCopyAgain() throws IOException {
        fetch("a.txt");
        assertThat(loader.importAssets(List.of("a.txt")).finish()).isEqualTo(TaskState.DONE);
        byte[] entry = Files.readAllBytes(stored().get(0));
        entry[entry.length - 1]++;
        Files.write(stored().get(0), entry);
        assertThat(files.read("a.txt")).asString().isEqualTo("one");
        assertThatThrownBy(() -> files.read("a.txt")).hasMessage("a.txt: the cached copy is damaged");
    }

    @Test
    void aCacheOfVersion1Opens() throws Exception {
        cache = Repository.storedSample("cache-1");
        restart(LoaderSettings.DEFAULT);
        loader.setHost("http://assets.invalid");
        assertThat(loader.start().finish()).isEqualTo(TaskState.DONE);
        assertThat(loader.isReady()).isTrue();
        assertThat(files.read("a.txt")).asString().isEqualTo("kept");
    }
}
