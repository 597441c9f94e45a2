package dev.rille.loader.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open mount. Any thread may use it. */
public interface FileSource extends AutoCloseable {
    /** The largest file that is read. */
    int MAX_BYTES = 1 << 30;

    /** Finds a normalised path, in its exact spelling or else in another case. */
    @Nullable
    Found find(String path) throws IOException;

    /** The names in a folder, with a slash after those of folders. */
    default List<String> list(String folder) throws IOException {
        return List.of();
    }

    /** Tells whether a normalised path names a folder, in its exact spelling or else in another case. */
    default boolean isFolder(String path) throws IOException {
        return !list(path).isEmpty();
    }

    @Override
    default void close() {}

    /**
     * A file that exists.
     *
     * @param spelling the path as the mount spells it
     * @param size the length in bytes, or -1 if only reading tells
     * @param onDisk where it can be edited, if anywhere
     */
    record Found(String spelling, long size, @Nullable Path onDisk, Content content) {
        public InputStream openWithinLimit() throws IOException {
            if (size > MAX_BYTES) {
                throw tooLarge();
            }
            return content.open();
        }

        public long measure() throws IOException {
            return size >= 0 ? size : readWithinLimit().length;
        }

        public byte[] readWithinLimit() throws IOException {
            try (InputStream in = openWithinLimit()) {
                byte[] bytes = onDisk == null ? in.readNBytes(MAX_BYTES) : readInPlace(in, (int) size);
                if (bytes.length == MAX_BYTES && in.read() >= 0) {
                    throw tooLarge();
                }
                return bytes;
            }
        }

        private static IOException tooLarge() {
            return new IOException("the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }

        /** Makes no copy, unless the file's length has changed since it was found. */
        private static byte[] readInPlace(InputStream in, int expected) throws IOException {
            byte[] bytes = new byte[expected];
            int length = in.readNBytes(bytes, 0, expected);
            byte[] more = in.readNBytes(MAX_BYTES - length);
            return length == expected && more.length == 0
                    ? bytes
                    : ByteBuffer.allocate(length + more.length)
                            .put(bytes, 0, length)
                            .put(more)
                            .array();
        }
    }

    /** Opens a file's bytes. */
    interface Content {
        InputStream open() throws IOException;
    }
}
