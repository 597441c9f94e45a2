package dev.rille.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A static server on loopback for tests and benchmarks, which can be slow or answer as it is told. */
public final class AssetServer implements AutoCloseable {
    public final Map<String, byte[]> files = new ConcurrentHashMap<>();
    /** Each answers one request for its path, in place of the file. */
    public final Map<String, Queue<HttpHandler>> mishaps = new ConcurrentHashMap<>();
    /** The path and the status of each answer from {@link #files}. */
    public final Queue<String> answers = new ConcurrentLinkedQueue<>();

    /** No request is answered until it completes. */
    public volatile CompletableFuture<?> gate = CompletableFuture.completedFuture(true);

    public volatile long latencyMillis;
    public volatile boolean usesDates;
    public volatile boolean hasValidators = true;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    public AssetServer() throws IOException {
        // Otherwise each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public void mishap(String path, HttpHandler... handlers) {
        mishaps.put(path, new ConcurrentLinkedQueue<>(List.of(handlers)));
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            gate.join();
            Thread.sleep(latencyMillis);
            String path = exchange.getRequestURI().getPath().substring(1);
            HttpHandler mishap = mishaps.getOrDefault(path, new ArrayDeque<>()).poll();
            if (mishap != null) {
                mishap.handle(exchange);
                return;
            }
            byte[] body = files.get(path);
            String validator = usesDates ? "Sun, 20 Dec 2020 00:00:00 GMT" : "\"" + Arrays.hashCode(body) + "\"";
            int status = body == null
                    ? 404
                    : validator.equals(exchange.getRequestHeaders()
                                    .getFirst(usesDates ? "If-Modified-Since" : "If-None-Match"))
                            ? 304
                            : 200;
            answers.add(path + " " + status);
            if (hasValidators) {
                exchange.getResponseHeaders().set(usesDates ? "Last-Modified" : "ETag", validator);
            }
            exchange.sendResponseHeaders(status, body != null && status == 200 ? body.length : -1);
            if (status == 200) {
                exchange.getResponseBody().write(body);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
