package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.Address;
import dev.rille.loader.internal.RemoteFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.ModuleDescriptor;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings one cached file up to date. HttpURLConnection is used because it can time out in the middle of a body. */
final class Download implements RemoteFiles.Transfer {
    private static final int ATTEMPTS = 3;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final int MAX_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int LONGEST_VALIDATOR = 1024;
    /** A jar has the version in its manifest, and a packaged folder in its module. */
    private static final String USER_AGENT = "Rille/"
            + Optional.ofNullable(Download.class.getPackage().getImplementationVersion())
                    .or(() -> Optional.ofNullable(Download.class.getModule().getDescriptor())
                            .flatMap(ModuleDescriptor::rawVersion))
                    .orElse("dev");

    private volatile long bytesDone;
    private volatile long bytesTotal;
    private final DiskCache cache;
    private final Address address;
    private final int timeoutMillis;
    private final Proxies proxies;
    private long askedPauseMillis;

    Download(DiskCache cache, Address address, Duration timeout, Proxies proxies) {
        this.proxies = proxies;
        this.cache = cache;
        this.address = address;
        timeoutMillis = (int) timeout.toMillis();
    }

    @Override
    public long bytesDone() {
        return bytesDone;
    }

    @Override
    public long bytesTotal() {
        return bytesTotal;
    }

    /** Tries a few times, unless there is a cached copy to fall back on. */
    void run(@Nullable CacheEntry cached) throws IOException, InterruptedException {
        URI uri = address.uri();
        ReplyCheck check = new ReplyCheck(uri);
        FileStart copy = cached == null ? null : startOf(cached);
        // An earlier release may have cached a login page, whose date would keep the real file out.
        boolean isGood = copy != null && !check.isPageInPlaceOfFile(copy);
        for (int attempt = 1; ; attempt++) {
            try {
                askedPauseMillis = 0;
                attempt(uri, check, isGood ? cached : null, isGood ? copy : null);
                return;
            } catch (IOException e) {
                boolean isFinal = e instanceof Refusal
                        || e instanceof FileSystemException
                        || NetworkFailures.isAboutCertificate(e);
                if (isFinal || cached != null || attempt == ATTEMPTS) {
                    throw e;
                }
                Thread.sleep(Math.max(askedPauseMillis, FIRST_PAUSE_MILLIS << (attempt - 1)));
            }
        }
    }

    private @Nullable FileStart startOf(CacheEntry cached) {
        try (InputStream body = cache.open(address, cached)) {
            return new FileStart(body.readNBytes(FileStart.LENGTH));
        } catch (IOException e) {
            return null;
        }
    }

    /** Throws unless the host answers. A static server may well refuse to list its root. */
    void ping() throws IOException {
        HttpURLConnection connection = request(address.uri(), "HEAD", null);
        connection.disconnect();
        if (connection.getResponseCode() >= 500 && connection.getResponseCode() != 501) {
            throw new IOException("the host answered " + connection.getResponseCode());
        }
    }

    private HttpURLConnection request(URI uri, String method, @Nullable CacheEntry cached) throws IOException {
        HttpURLConnection connection = proxies.open(uri);
        connection.setRequestMethod(method);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "gzip");
        connection.setRequestProperty("User-Agent", USER_AGENT);
        if (cached != null && !cached.etag().isEmpty()) {
            connection.setRequestProperty("If-None-Match", cached.etag());
        } else if (cached != null && !cached.modified().isEmpty()) {
            connection.setRequestProperty("If-Modified-Since", cached.modified());
        }
        if (connection.getResponseCode() < 0) {
            connection.disconnect();
            throw new IOException("the host does not speak HTTP");
        }
        return connection;
    }

    private void attempt(URI first, ReplyCheck check, @Nullable CacheEntry cached, @Nullable FileStart copy)
            throws IOException {
        URI uri = first;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            HttpURLConnection connection = request(uri, "GET", cached);
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_NOT_MODIFIED && cached != null) {
                return;
            }
            if (status == HttpURLConnection.HTTP_OK) {
                URI answered = uri;
                boolean mayBeCut = !statesItsEnd(connection);
                store(
                        connection,
                        (reply, end) -> check.impostor(reply, answered, copy)
                                .or(() -> mayBeCut
                                                && copy != null
                                                && cached != null
                                                && end.isCutShort(reply, copy, cached.size())
                                        ? Optional.of("only a part of it")
                                        : Optional.empty()));
                return;
            }
            String location = connection.getHeaderField("Location");
            askedPauseMillis =
                    RetryAfter.millis(connection.getHeaderField("Retry-After"), connection.getHeaderField("Date"));
            connection.disconnect();
            if (!REDIRECTS.contains(status) || location == null) {
                throw failure(status, check.namesTheFile(uri));
            }
            uri = redirect(uri, location);
        }
        throw new Refusal("more than " + MAX_REDIRECTS + " redirects");
    }

    private IOException failure(int status, boolean isAboutTheFile) throws IOException {
        if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_GONE) {
            if (isAboutTheFile) {
                cache.remove(address);
            }
            return new Refusal("no such file; the host answered " + status);
        }
        if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
            return new Refusal("the proxy wants a user name and a password");
        }
        String reason = "the host answered " + status;
        return status >= 500 || status == 408 || status == 429 ? new IOException(reason) : new Refusal(reason);
    }

    private static URI redirect(URI from, String location) throws Refusal {
        URI to;
        try {
            to = Address.web(from.resolve(location.replace(" ", "%20")).toString());
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("the host redirects to what is not an http or https URL");
        }
        if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
            throw new Refusal("the host redirects from https to http");
        }
        return to;
    }

    private static String validator(HttpURLConnection connection, String name) {
        String value = connection.getHeaderField(name);
        return value == null || value.length() > LONGEST_VALIDATOR ? "" : value;
    }

    private static boolean isZipped(HttpURLConnection connection) throws Refusal {
        List<String> codings = connection.getHeaderFields().entrySet().stream()
                .filter(header -> "Content-Encoding".equalsIgnoreCase(header.getKey()))
                .flatMap(header -> header.getValue().stream())
                .flatMap(value -> Stream.of(value.toLowerCase(Locale.ROOT).split("[,\\s]+", -1)))
                // Some hosts put a character set here, which changes no byte.
                .filter(coding -> !coding.matches("|identity|none|binary|utf-?8"))
                .toList();
        if (!codings.isEmpty() && !String.join(",", codings).matches("(x-)?gzip")) {
            throw new Refusal.WrongReply("the host sent the file encoded as " + String.join(", ", codings)
                    + ", and only gzip can be decoded");
        }
        return !codings.isEmpty();
    }

    /** Otherwise the body ends when the connection does, whether that was meant or not. */
    private static boolean statesItsEnd(HttpURLConnection connection) {
        return connection.getContentLengthLong() >= 0 || connection.getHeaderField("Transfer-Encoding") != null;
    }

    private void store(HttpURLConnection connection, BiFunction<FileStart, FileEnd, Optional<String>> impostor)
            throws IOException {
        try {
            boolean zipped = isZipped(connection);
            // gzip checks its own end.
            long length = zipped ? -1 : connection.getContentLengthLong();
            requireWithinLimit(length);
            bytesTotal = Math.max(0, length);
            InputStream body = zipped
                    ? new java.util.zip.GZIPInputStream(connection.getInputStream())
                    : connection.getInputStream();
            cache.write(address, validator(connection, "ETag"), validator(connection, "Last-Modified"), out -> {
                FileEnd end = new FileEnd();
                Optional<String> instead = impostor.apply(copy(body, length, out, end), end);
                if (instead.isPresent()) {
                    throw new Refusal.WrongReply("in place of the file, the host sent " + instead.get());
                }
            });
        } catch (IOException e) {
            connection.disconnect();
            throw e;
        }
    }

    private FileStart copy(InputStream in, long length, OutputStream out, FileEnd end) throws IOException {
        long start = System.nanoTime();
        long copied = 0;
        byte[] buffer = new byte[1 << 16];
        ByteArrayOutputStream first = new ByteArrayOutputStream();
        try (in) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                first.write(buffer, 0, Math.min(count, FileStart.LENGTH - first.size()));
                end.add(buffer, count);
                copied += count;
                bytesDone = copied;
                requireWithinLimit(copied);
                // Each byte earns a millisecond, so that a trickle cannot hold a task for ever.
                if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) > timeoutMillis + copied) {
                    throw new IOException("the host sends less than 1 KB a second");
                }
            }
        }
        if (length >= 0 && copied != length) {
            throw new IOException("the download was cut off after " + copied + " of " + length + " bytes");
        }
        return new FileStart(first.toByteArray());
    }

    private void requireWithinLimit(long bytes) throws Refusal {
        if (bytes > cache.largestFile()) {
            throw new Refusal("the file is larger than the limit of " + cache.largestFile() + " bytes");
        }
    }
}
