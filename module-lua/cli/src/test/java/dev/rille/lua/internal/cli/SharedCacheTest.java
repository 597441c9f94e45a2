package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoaderSettings;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.AssetServer;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Processes that download into one cache folder. */
@Tag("slow")
class SharedCacheTest extends GameTest {
    @TempDir
    Path cache;

    private AssetServer server;

    @BeforeEach
    void openServer() throws IOException {
        server = new AssetServer();
        server.files.put("q.png", Fixtures.quadrants());
        config.assetHost(server.url()).loader(LoaderSettings.DEFAULT.withCacheFolder(cache));
    }

    @AfterEach
    void closeServer() {
        server.close();
    }

    private Command fetcher(String script) throws IOException {
        TestHosts.needGraphics();
        write("main.lua", script);
        return Command.rille(
                folder,
                Map.of(),
                "run",
                ".",
                "--headless",
                "--no-reload",
                "--frames",
                "0",
                "--asset-host",
                server.url(),
                "--cache-dir",
                cache.toString());
    }

    @Test
    void twoProcessesShareACache() throws Exception {
        IntStream.range(0, 40)
                .forEach(i -> server.files.put(
                        "f" + i, Integer.toString(i % 10).repeat(50_000).getBytes(UTF_8)));
        String script = """
            local paths = {}
            for i = 0, 39 do paths[i + 1] = "f" .. i end
            for round = 1, 10 do
              assert(finish_task(import_assets(paths)))
              for i = 0, 39 do assert(read_file("f" .. i) == tostring(i % 10):rep(50000)) end
            end""";
        // With no validator, each process keeps replacing the files that the other reads.
        server.hasValidators = false;
        try (Command one = fetcher(script);
                Command two = fetcher(script)) {
            assertThat(one.status()).as(one.err()).isZero();
            assertThat(two.status()).as(two.err()).isZero();
        }
    }

    @Test
    void aKillInMidDownloadLeavesTheOldCopy() throws Exception {
        server.files.put("a.txt", "old".getBytes(UTF_8));
        start("finish_task(import_assets 'a.txt') event_on('read', function() say(read_file 'a.txt') end)");
        CompletableFuture<Boolean> killed = new CompletableFuture<>();
        server.mishap("a.txt", exchange -> {
            exchange.sendResponseHeaders(200, 1_000_000);
            exchange.getResponseBody().write(new byte[500_000]);
            exchange.getResponseBody().flush();
            killed.join();
        });
        try (Command game = fetcher(
                "local t = import_assets 'a.txt' repeat until select(4, get_task_progress(t)) > 100000 print 'half' io.stdout:flush() finish_task(t)")) {
            game.awaitOut("half");
            assertThat(partsAfterAnotherStart())
                    .as("a live download is left alone")
                    .isOne();
            game.kill();
            assertThat(partsAfterAnotherStart()).isZero();
        } finally {
            killed.complete(true);
        }
        host.services().events().emit("read", null);
        assertThat(said).containsExactly("old");
    }

    private long partsAfterAnotherStart() throws IOException {
        try (AssetFiles files = new AssetFiles(List.of(), warning -> {});
                AssetLoader loader = new AssetLoader(files, LoaderSettings.DEFAULT.withCacheFolder(cache))) {
            loader.importAssets(List.of(server.url() + "/q.png")).finish();
        }
        try (Stream<Path> all = Files.walk(cache)) {
            return all.filter(file -> file.toString().endsWith(".part")).count();
        }
    }
}
