package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.FileSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Decides, from repeated looks at one file, when a save is complete. */
final class WatchedFile {
    static final long SETTLE_NANOS = 30_000_000;
    /** A file that has lost much of its length is probably between two writes. */
    static final long SHRUNK_SETTLE_NANOS = 400_000_000;
    /** FAT and some network file systems round times to as much as two seconds. */
    private static final long COARSE_CLOCK_MILLIS = 3000;

    private final FileSource mounts;
    private final String path;
    private @Nullable Stamp reported;
    private @Nullable Stamp seen;
    private long seenSince;

    /** What a look at the file shows. The checksum is 0 unless the time alone could hide a second save. */
    private record Stamp(Path file, @Nullable Object identity, long size, FileTime modified, long checksum) {
        boolean sameSaveAs(@Nullable Stamp other) {
            return other != null
                    && file.equals(other.file)
                    && Objects.equals(identity, other.identity)
                    && size == other.size
                    && modified.equals(other.modified)
                    && (checksum == other.checksum || checksum == 0 || other.checksum == 0);
        }
    }

    WatchedFile(FileSource mounts, String path) {
        this.mounts = mounts;
        this.path = path;
        reported = look();
        seen = reported;
    }

    /** Looks again, and returns true once for each finished save. A deletion alone is not a save. */
    boolean pollSaved(long now) {
        Stamp stamp = look();
        if (stamp == null || !stamp.sameSaveAs(seen)) {
            seenSince = stamp == null && seen == null ? seenSince : now;
            seen = stamp;
            return false;
        }
        if (stamp.sameSaveAs(reported) || now - seenSince < settleTime(stamp)) {
            return false;
        }
        reported = stamp;
        return true;
    }

    /** Returns true once for a file that has stayed away for longer than an editor takes to replace it. */
    boolean wasDeleted(long now) {
        if (seen != null || reported == null || now - seenSince < SHRUNK_SETTLE_NANOS) {
            return false;
        }
        reported = null;
        return true;
    }

    /** Tells whether the last look showed a save that has yet to be reported. */
    boolean isBeingSaved() {
        return seen != null && !seen.sameSaveAs(reported);
    }

    private long settleTime(Stamp stamp) {
        boolean shrunk = stamp.size() == 0 || (reported != null && stamp.size() < reported.size() * 3 / 4);
        return shrunk ? SHRUNK_SETTLE_NANOS : SETTLE_NANOS;
    }

    private @Nullable Stamp look() {
        try {
            FileSource.Found found = mounts.find(path);
            Path file = found == null ? null : found.onDisk();
            if (found == null || file == null) {
                return null;
            }
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            FileTime modified = attributes.lastModifiedTime();
            boolean ambiguous = modified.to(TimeUnit.NANOSECONDS) % 1_000_000_000 == 0
                    && Math.abs(System.currentTimeMillis() - modified.toMillis()) < COARSE_CLOCK_MILLIS;
            return new Stamp(file, attributes.fileKey(), attributes.size(), modified, ambiguous ? checksum(found) : 0);
        } catch (IOException e) {
            // In the middle of a save by rename, the file can vanish between two calls.
            return null;
        }
    }

    private static long checksum(FileSource.Found file) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(file.readWithinLimit());
        return crc.getValue() + 1;
    }
}
