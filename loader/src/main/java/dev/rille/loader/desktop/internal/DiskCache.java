package dev.rille.loader.desktop.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.internal.Address;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Fetched files by host and path. Names are hashes, so no path leads out, and files appear only by rename. */
final class DiskCache {
    private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{32}\\.entry");

    private final Path root;
    private final long cap;
    private final CheckedBodies checked = new CheckedBodies();
    private final AtomicBoolean swept = new AtomicBoolean();
    /** As far as this process knows, or -1 before the folder has been read. */
    private long used = -1;

    private record Stored(Path file, long size, FileTime lastUsed) {}

    /** Writes a body, and returns when all of it is there. If it throws, the old copy stays. */
    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    DiskCache(Path folder, long cap) {
        this.root = folder.resolve("assets-1");
        this.cap = cap;
    }

    long largestFile() {
        return Math.min(cap, AssetFiles.MAX_FILE_BYTES);
    }

    private static String hash(String text) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private Path fileOf(Address address) {
        return root.resolve(hash(address.host())).resolve(hash(address.path()) + ".entry");
    }

    @Nullable
    CacheEntry peek(Address address) {
        return CacheEntry.peek(fileOf(address));
    }

    /** The same, but it reads the body too, and returns null if that is damaged. */
    @Nullable
    CacheEntry verified(Address address) {
        CacheEntry entry = peek(address);
        if (entry == null) {
            return null;
        }
        boolean keeps = checked.reserve(address, entry);
        try (InputStream body = open(address, null)) {
            if (keeps) {
                byte[] bytes = new byte[(int) entry.size()];
                // The read at the end compares the checksum. The second look shows that it was this entry's.
                if (body.readNBytes(bytes, 0, bytes.length) == bytes.length && body.read() < 0) {
                    if (entry.equals(peek(address))) {
                        checked.fill(address, bytes);
                    }
                    return entry;
                }
            } else if (body.transferTo(OutputStream.nullOutputStream()) == entry.size()) {
                return entry;
            }
        } catch (IOException e) {
            // It is damaged, and will be fetched again.
        }
        checked.drop(address);
        return null;
    }

    /** Reads from memory if {@link #verified} has kept the body of {@code expected}. */
    InputStream open(Address address, @Nullable CacheEntry expected) throws IOException {
        Path file = fileOf(address);
        byte[] kept = checked.get(address, expected);
        InputStream body = kept != null ? new ByteArrayInputStream(kept) : CacheEntry.openBody(file);
        // This fails in a cache that is read-only, which can still be used.
        boolean unused = file.toFile().setLastModified(System.currentTimeMillis());
        return body;
    }

    /** The same, for the last reader. */
    InputStream openToLoad(Address address, CacheEntry expected) throws IOException {
        InputStream body = open(address, expected);
        checked.drop(address);
        return body;
    }

    void write(Address address, String etag, String modified, Body body) throws IOException {
        Path file = fileOf(address);
        long size;
        try (PartFile part = PartFile.in(Files.createDirectories(requireNonNull(file.getParent())))) {
            FileChannel channel = part.channel();
            int headerBytes = new CacheEntry(0, 0, etag, modified).header().length;
            CRC32C crc = new CRC32C();
            body.writeTo(new java.util.zip.CheckedOutputStream(
                    Channels.newOutputStream(channel.position(headerBytes)), crc));
            CacheEntry entry = new CacheEntry(channel.position() - headerBytes, (int) crc.getValue(), etag, modified);
            channel.write(ByteBuffer.wrap(entry.header()), 0);
            size = channel.size();
            part.moveTo(file);
        }
        checked.drop(address);
        added(file, size);
    }

    /** Drops the downloads that killed processes left. */
    void sweepOnce() {
        if (!swept.getAndSet(true)) {
            try (DirectoryStream<Path> hosts = Files.newDirectoryStream(root)) {
                hosts.forEach(PartFile::sweep);
            } catch (IOException | DirectoryIteratorException e) {
                // There is no cache yet.
            }
        }
    }

    private synchronized void added(Path file, long size) throws IOException {
        if (used < 0 || used + size > cap) {
            tidy(file);
        } else {
            used += size;
        }
    }

    /** Reads the folder, drops what killed processes left, and evicts down to the cap. */
    synchronized void tidy(@Nullable Path spared) throws IOException {
        sweepOnce();
        List<Stored> entries = stored();
        used = entries.stream().mapToLong(Stored::size).sum();
        // Some room is left, so that the folder is not read again for each new file.
        long goal = used > cap ? cap - cap / 10 : cap;
        entries.sort(Comparator.comparing(Stored::lastUsed));
        for (Stored oldest : entries) {
            if (used > goal && !oldest.file.equals(spared)) {
                Files.deleteIfExists(oldest.file);
                used -= oldest.size;
            }
        }
    }

    private List<Stored> stored() throws IOException {
        List<Stored> found = new ArrayList<>();
        Files.walkFileTree(root, Set.of(), 2, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (ENTRY.matcher(String.valueOf(file.getFileName())).matches()) {
                    found.add(new Stored(file, attributes.size(), attributes.lastModifiedTime()));
                }
                return FileVisitResult.CONTINUE;
            }

            /** Another process may have just removed it. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }

    void remove(Address address) throws IOException {
        Files.deleteIfExists(fileOf(address));
    }

    /** Removes one host's files, or with null all. */
    synchronized void clear(@Nullable String host) throws IOException {
        for (Stored stored : stored()) {
            if (host == null || stored.file.startsWith(root.resolve(hash(host)))) {
                Files.deleteIfExists(stored.file);
            }
        }
        used = -1;
    }
}
