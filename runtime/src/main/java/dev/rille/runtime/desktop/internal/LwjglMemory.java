package dev.rille.runtime.desktop.internal;

import dev.rille.runtime.asset.internal.NativeMemory;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** Memory from LWJGL's allocator. */
final class LwjglMemory implements NativeMemory {
    @Override
    public ByteBuffer allocate(int bytes) {
        return MemoryUtil.memAlloc(bytes);
    }

    @Override
    public ByteBuffer allocateZeroed(int bytes) {
        return MemoryUtil.memCalloc(bytes);
    }

    @Override
    public ByteBuffer resize(ByteBuffer buffer, int bytes) {
        return MemoryUtil.memRealloc(buffer, bytes);
    }

    @Override
    public void free(ByteBuffer buffer) {
        MemoryUtil.memFree(buffer.clear());
    }
}
