package dev.rille.runtime.sheet;

import java.util.List;

/** Aseprite files as sprite sheets: all frames in one texture, with their durations, tags and slices. */
public interface Sheets {
    /** Loads the visible layers, or a checked stand-in with one frame if that fails. The same path gives the same handle. */
    default long load(String path) {
        return load(path, List.of());
    }

    /**
     * Loads only the named layers and groups, even if they are hidden. A name may start with the layer's groups, as in
     * {@code "arm/hand"}. An empty list means the visible layers.
     */
    long load(String path, List<String> layers);

    /** Ends a handle, and that of its texture. Sprites made from the texture keep the pixels. */
    void destroy(long sheet);

    /** The texture that has all frames. Its handle stays the same when the file is reloaded. */
    long texture(long sheet);

    /** What the file has now. This is the same object until the file is reloaded. */
    Sheet get(long sheet);

    /** Counts the reloads of the file, from 0. */
    int version(long sheet);
}
