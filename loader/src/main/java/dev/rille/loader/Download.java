package dev.rille.loader;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Brings one cached file up to date. HttpURLConnection is used because it can time out in the middle of a body. */
final class Download {
    private static final int ATTEMPTS = 3;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final int MAX_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int LONGEST_VALIDATOR = 1024;

    volatile long bytesDone;
    volatile long bytesTotal;
    private final DiskCache cache;
    private final Address address;
    private final int timeoutMillis;

    /** A failure that asking again would not mend. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        Refusal(String reason) {
            super(reason);
        }
    }

    Download(DiskCache cache, Address address, Duration timeout) {
        this.cache = cache;
        this.address = address;
        timeoutMillis = (int) timeout.toMillis();
    }

    /** Tries a few times, unless there is a cached copy to fall back on. */
    void run(@Nullable CacheEntry cached) throws IOException, InterruptedException {
        URI uri = address.uri();
        for (int attempt = 1; ; attempt++) {
            try {
                attempt(uri, cached);
                return;
            } catch (IOException e) {
                if (e instanceof Refusal || e instanceof FileSystemException || cached != null || attempt == ATTEMPTS) {
                    throw e;
                }
                Thread.sleep(FIRST_PAUSE_MILLIS << (attempt - 1));
            }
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
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        connection.setRequestMethod(method);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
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

    private void attempt(URI first, @Nullable CacheEntry cached) throws IOException {
        URI uri = first;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            HttpURLConnection connection = request(uri, "GET", cached);
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_NOT_MODIFIED && cached != null) {
                return;
            }
            if (status == HttpURLConnection.HTTP_OK) {
                store(connection);
                return;
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (!REDIRECTS.contains(status) || location == null) {
                throw failure(status);
            }
            uri = redirect(uri, location);
        }
        throw new Refusal("more than " + MAX_REDIRECTS + " redirects");
    }

    private IOException failure(int status) throws IOException {
        if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_GONE) {
            cache.remove(address);
            return new Refusal("no such file; the host answered " + status);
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

    private void store(HttpURLConnection connection) throws IOException {
        try {
            // Some hosts send a file as it was uploaded, compressed, though nobody asked for that. gzip checks its own
            // end.
            boolean zipped = "gzip".equalsIgnoreCase(connection.getContentEncoding());
            long length = zipped ? -1 : connection.getContentLengthLong();
            requireWithinLimit(length);
            bytesTotal = Math.max(0, length);
            cache.write(
                    address,
                    validator(connection, "ETag"),
                    validator(connection, "Last-Modified"),
                    out -> copy(
                            zipped
                                    ? new java.util.zip.GZIPInputStream(connection.getInputStream())
                                    : connection.getInputStream(),
                            length,
                            out));
        } catch (IOException e) {
            connection.disconnect();
            throw e;
        }
    }

    private void copy(InputStream in, long length, OutputStream out) throws IOException {
        long start = System.nanoTime();
        long copied = 0;
        byte[] buffer = new byte[1 << 16];
        try (in) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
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
    }

    private void requireWithinLimit(long bytes) throws Refusal {
        if (bytes > cache.largestFile()) {
            throw new Refusal("the file is larger than the limit of " + cache.largestFile() + " bytes");
        }
    }
}
