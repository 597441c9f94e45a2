package dev.rille.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open mount. Any thread may use it. */
interface FileSource extends AutoCloseable {
    /** Finds a normalised path, in its exact spelling or else in another case. */
    @Nullable
    Found find(String path) throws IOException;

    /** The names in a folder, with a slash after those of folders. */
    default List<String> list(String folder) throws IOException {
        return List.of();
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
    record Found(String spelling, long size, @Nullable Path onDisk, Content content) {}

    /** Opens a file's bytes. */
    interface Content {
        InputStream open() throws IOException;
    }
}
