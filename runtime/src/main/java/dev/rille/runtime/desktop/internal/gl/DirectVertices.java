package dev.rille.runtime.desktop.internal.gl;

import dev.rille.runtime.render.internal.device.Vertices2d;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;

/** Writes vertices by address, where the driver reads them. Every system that Rille runs on is little-endian. */
final class DirectVertices implements Vertices2d {
    private ByteBuffer buffer = BufferUtils.createByteBuffer(0);
    private long start;

    @Override
    public void grow(int vertices) {
        ByteBuffer full = buffer.clear();
        buffer = BufferUtils.createByteBuffer(vertices * BYTES).put(0, full, 0, full.capacity());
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
}
