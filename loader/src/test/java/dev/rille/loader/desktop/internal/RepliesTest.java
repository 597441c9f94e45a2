package dev.rille.loader.desktop.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoadTask;
import dev.rille.loader.LoaderSettings;
import dev.rille.loader.TaskState;
import dev.rille.loader.internal.Address;
import dev.rille.loader.internal.FileSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What lies between a game and its host: portals, proxies, codings and certificates. */
@Tag("slow")
class RepliesTest {
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final String PAGE = "<!DOCTYPE html>\n<html><body>Hotel Wi-Fi</body></html>";

    @TempDir
    Path cache;

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final List<HttpExchange> requests = new CopyOnWriteArrayList<>();
    private final AssetFiles files = new AssetFiles(List.of(), warnings::add);
    private volatile HttpHandler handler;
    private HttpServer server;
    private AssetLoader loader;
    private String url;

    @BeforeEach
    void open() throws IOException {
        server = HttpServer.create(LOOPBACK, 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.add(exchange);
                handler.handle(exchange);
            }
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
        loader = new AssetLoader(files, LoaderSettings.DEFAULT.withCacheFolder(cache));
        loader.setHost(url);
    }

    @AfterEach
    void close() {
        loader.close();
        server.stop(0);
    }

    private static HttpHandler reply(int status, String body, String... header) {
        return exchange -> {
            exchange.getResponseHeaders().set("Connection", "close");
            if (header.length > 0) {
                exchange.getResponseHeaders().set(header[0], header[1]);
            }
            exchange.sendResponseHeaders(status, body.isEmpty() ? -1 : body.length());
            exchange.getResponseBody().write(body.getBytes(ISO_8859_1));
        };
    }

    private String fetch(String path, HttpHandler answer) {
        handler = answer;
        LoadTask task = loader.importAssets(List.of(path));
        return task.finish() == TaskState.DONE
                ? new String(files.read(path), ISO_8859_1)
                : task.errors().get(0).getMessage();
    }

    /** A name, a first version and a second. */
    static Stream<List<String>> versions() {
        return Stream.of(
                List.of("a.png", "\u0089PNG\r\n\u001A\n\0\0\0\rIHDR", "\u00FF\u00D8\u00FF\u00E0\0\u0010JFIF"),
                List.of("a.ogg", "OggS\0\2", "RIFF\4\0\0\0WAVE"),
                List.of("a.ttf", "\0\1\0\0\0\4", "OTTO\0\4"),
                List.of("a.bin", "\0\0\u0080?", "{\0\1\2"),
                List.of("a.gltf", "{\"asset\":{}}", "glTF\2\0\0\0"),
                List.of("a.obj", "v 0 0 0", "# empty"),
                List.of("a.lua", "return 1", "forbidden = '<html>'"),
                List.of("a.fs", "void main() {}", "#version 330"),
                List.of("a.json", "{\"level\":1}", "{\"level\":2,\"error\":null,\"message\":\"hi\"}"),
                List.of("a.tmx", "<map/>", "<?xml version='1.0'?><!-- new --><map/>"),
                List.of("a.txt", "one", "500 gold"),
                List.of("level", "\1\2\3", "\4\5"));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void onlyANewVersionReplacesAGoodCopy(List<String> file) {
        String path = file.get(0);
        assertThat(fetch(path, reply(200, file.get(1)))).isEqualTo(file.get(1));
        for (String wrong : List.of(
                PAGE,
                "\u00EF\u00BB\u00BF\r\n<!-- portal --><META http-equiv=refresh content='0;url=/'>",
                "<?xml version=\"1.0\"?>\n<Error><Code>AccessDenied</Code></Error>",
                "",
                "\r\n",
                "{\"error\":\"quota\",\"retry\":true}",
                "{\"message\":\"Forbidden\",\"code\":403}",
                "Warning: session_start() failed in x.php\n<html><body>Login</body></html>",
                "<?xml version=\"1.0\"?><WISPAccessGatewayParam xmlns:x=\"y\"><Redirect/></WISPAccessGatewayParam>",
                "503 Service Unavailable",
                "Error: no session")) {
            assertThat(fetch(path, reply(200, wrong, "Content-Type", "image/png")))
                    .as(wrong)
                    .isEqualTo(file.get(1));
        }
        for (int status : new int[] {200, 404}) {
            assertThat(fetch(
                            path,
                            exchange -> (exchange.getRequestURI().getPath().equals("/login")
                                            ? reply(status, "Who are you?")
                                            : reply(302, "", "Location", "/login?next=" + path))
                                    .handle(exchange)))
                    .isEqualTo(file.get(1));
        }
        assertThat(warnings.get(0)).startsWith(path + ": ").contains("a web page", "the cached copy stays in use");
        assertThat(fetch(path, reply(200, file.get(2), "Content-Type", "text/html")))
                .isEqualTo(file.get(2));
    }

    /** A name, and two versions. */
    static Stream<List<String>> wholeFiles() {
        return Stream.of(
                List.of(
                        "a.png",
                        "\u0089PNG\r\n\u001A\n\0 one \0\0\0\0IEND....",
                        "\u0089PNG\r\n\u001A\n\0 another \0\0\0\0IEND...."),
                List.of(
                        "a.wav",
                        "RIFF\20\0\0\0WAVEfmt \0\0\0\0\1\1\1\1",
                        "RIFF\30\0\0\0WAVEfmt \0\0\0\0\2\2\2\2\2\2\2\2\2\2\2\2"),
                List.of("a.json", "{\"level\": \"the first one\"}", "{\"level\": \"a second, longer\"}"));
    }

    @ParameterizedTest
    @MethodSource("wholeFiles")
    void aReplyWithNoLengthThatBreaksOffLeavesTheCopy(List<String> file) throws IOException {
        try (ServerSocket plain = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            loader.setHost("http://127.0.0.1:" + plain.getLocalPort());
            List<String> kept = new ArrayList<>();
            for (String body : List.of(
                    file.get(1), file.get(1).substring(0, 16), file.get(2).substring(0, 18), file.get(2))) {
                LoadTask task = loader.importAssets(List.of(file.get(0)));
                try (Socket client = plain.accept()) {
                    assertThat(new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
                                    .lines()
                                    .anyMatch(String::isEmpty))
                            .isTrue();
                    client.getOutputStream().write(("HTTP/1.0 200 OK\r\n\r\n" + body).getBytes(ISO_8859_1));
                }
                task.finish();
                kept.add(new String(files.read(file.get(0)), ISO_8859_1));
            }
            assertThat(kept).containsExactly(file.get(1), file.get(1), file.get(1), file.get(2));
        }
    }

    @Test
    void aPageIsNoImageButCanBeAPage() {
        assertThat(fetch("a.png", reply(200, PAGE)))
                .startsWith("a.png: in place of the file, the host sent a web page");
        assertThat(loader.isCached("a.png")).isFalse();
        fetch("help.html", reply(200, "<html>old"));
        assertThat(fetch("help.html", reply(200, PAGE))).isEqualTo(PAGE);
    }

    @Test
    void aPageThatWasCachedEarlierDoesNotKeepTheFileOut() throws IOException {
        new DiskCache(cache, 9999)
                .write(Address.onHost(url, "a.lua"), "", "a late date", out -> out.write(PAGE.getBytes(ISO_8859_1)));
        assertThat(fetch("a.lua", reply(200, "return 1"))).isEqualTo("return 1");
        assertThat(requests.get(0).getRequestHeaders().containsKey("If-Modified-Since"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"br", "zstd", "br, gzip"})
    void aCodingThatWasNotAskedForIsRefused(String coding) {
        assertThat(fetch("a", reply(200, "x", "Content-Encoding", coding))).contains("encoded as " + coding + ",");
        assertThat(requests).hasSize(1);
        assertThat(requests.get(0).getRequestHeaders().getFirst("Accept-Encoding"))
                .isEqualTo("gzip");
        assertThat(requests.get(0).getRequestHeaders().getFirst("User-Agent")).startsWith("Rille/");
    }

    @Test
    void aBusyHostGetsItsPause() {
        List<Long> times = new ArrayList<>();
        assertThat(fetch("a", exchange -> {
                    times.add(System.nanoTime());
                    reply(times.size() == 1 ? 429 : 200, "x", "Retry-After", "1")
                            .handle(exchange);
                }))
                .isEqualTo("x");
        assertThat(times.get(1) - times.get(0)).isGreaterThan(900_000_000);
    }

    @Test
    void theEnvironmentsProxyIsUsedWithItsLogin() throws IOException {
        handler = exchange -> ("Basic bWU6c2VjcmV0"
                                .equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))
                        ? reply(200, exchange.getRequestURI().toString())
                        : reply(407, "", "Proxy-Authenticate", "Basic realm=\"office\""))
                .handle(exchange);
        FileSource.Found fetched = new DesktopLoaderBackend(Map.of("http_proxy", url.replace("//", "//me:secret@")))
                .openRemoteFiles(cache, 9999, Duration.ofSeconds(60), warnings::add)
                .fetch("a", Address.onHost("http://assets.invalid", "a"), System.nanoTime(), transfer -> {})
                .join();
        assertThat(fetched.readWithinLimit()).asString(ISO_8859_1).isEqualTo("http://assets.invalid/a");
    }

    @ParameterizedTest
    @CsvSource({
        "https://a.invalid, true",
        "http://a.invalid, false",
        "https://127.0.0.1:9, false",
        "https://cdn.near.invalid, false",
        "https://linear.invalid, true"
    })
    void aProxyIsChosenBySchemeAndHost(URI uri, boolean proxied) throws IOException {
        Proxies proxies = new Proxies(Map.of("HTTPS_PROXY", "127.0.0.1:3128", "no_proxy", "x, .near.invalid"));
        assertThat(proxies.proxyFor(uri).isPresent()).isEqualTo(proxied);
    }

    @Test
    void aBadProxyIsNamedWithoutItsPassword() {
        assertThatThrownBy(() ->
                        new Proxies(Map.of("all_proxy", "ftp://me:secret@p")).proxyFor(URI.create("http://a.invalid")))
                .hasMessageContaining("all_proxy")
                .hasMessageNotContaining("secret");
    }

    @Test
    void anUntrustedCertificateIsExplained() throws Exception {
        Path store = cache.resolve("keys.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", store.toString()));
        keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-storepass", "password"));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(KeyStore.getInstance(store.toFile(), "password".toCharArray()), "password".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        HttpsServer secure = HttpsServer.create(LOOPBACK, 0);
        secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        secure.start();
        try {
            loader.setHost("https://127.0.0.1:" + secure.getAddress().getPort());
            assertThat(fetch("a", reply(200, "x")))
                    .startsWith("a: the host's certificate is not trusted: no authority")
                    .doesNotContain("PKIX", "Exception");
        } finally {
            secure.stop(0);
        }
    }
}
