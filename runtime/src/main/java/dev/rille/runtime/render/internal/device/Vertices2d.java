package dev.rille.runtime.render.internal.device;

/** Where the 2D batch writes its vertices. The device owns this memory, so that no copy is needed to hand it over. */
public interface Vertices2d {
    /** A vertex holds the arguments of {@link #put} in their order, little-endian. */
    int BYTES = 32;

    /** Makes room for so many vertices in all, and keeps those that it has. */
    void grow(int vertices);

    /** The index is not checked: the caller must have made room. */
    void put(int index, float x, float y, float u, float v, long colorAndSource, long part);
}
