package dev.rille.runtime.asset.internal;

import java.nio.ByteBuffer;

/** Memory outside the heap, where a native library can read it and the collector need not move it. Any thread may use it. */
public interface NativeMemory {
    /** Returns bytes of no particular value. */
    ByteBuffer allocate(int bytes);

    ByteBuffer allocateZeroed(int bytes);

    /** Returns a buffer with the same contents and position, which replaces the given one. */
    ByteBuffer resize(ByteBuffer buffer, int bytes);

    /** Takes back a buffer that this memory gave out, whatever its position. */
    void free(ByteBuffer buffer);
}
