package dev.rille.runtime.desktop.internal.gl;

import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.render.internal.device.Vertices2d;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** Writes vertices by address, where the driver reads them. Every system that Rille runs on is little-endian. */
final class DirectVertices implements Vertices2d {
    private final NativeMemory memory;
    private ByteBuffer buffer;
    private long start;

    DirectVertices(NativeMemory memory) {
        this.memory = memory;
        buffer = memory.allocate(BYTES);
    }

    @Override
    public void grow(int vertices) {
        // A new buffer would be zeroed and copied, which touches each of its pages in the middle of a frame.
        buffer = memory.resize(buffer.clear(), vertices * BYTES);
        start = MemoryUtil.memAddress(buffer);
    }

    @Override
    public void put(int index, float x, float y, float u, float v, long colorAndSource, long part) {
        long at = start + (long) index * BYTES;
        MemoryUtil.memPutFloat(at, x);
        MemoryUtil.memPutFloat(at + 4, y);
        MemoryUtil.memPutLong(
                at + 8, (long) Float.floatToRawIntBits(v) << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits(u)));
        MemoryUtil.memPutLong(at + 16, colorAndSource);
        MemoryUtil.memPutLong(at + 24, part);
    }

    ByteBuffer first(int vertices) {
        return buffer.limit(vertices * BYTES);
    }

    void free() {
        memory.free(buffer);
    }
}
