package dev.rille.runtime.asset.internal;

import dev.rille.loader.AssetFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import org.lwjgl.system.MemoryUtil;

/** A file's bytes outside the heap, where a native decoder can read them and the collector need not move them. */
public final class NativeBytes implements AutoCloseable {
    private ByteBuffer buffer = MemoryUtil.memAlloc(1 << 16);

    private NativeBytes() {}

    public static NativeBytes of(byte[] bytes) {
        NativeBytes copy = new NativeBytes();
        copy.buffer =
                MemoryUtil.memRealloc(copy.buffer, bytes.length + 1).put(bytes).flip();
        return copy;
    }

    static NativeBytes read(InputStream in) throws IOException {
        NativeBytes read = new NativeBytes();
        try {
            ReadableByteChannel channel = Channels.newChannel(in);
            while (channel.read(read.buffer) >= 0) {
                read.makeRoom();
            }
        } catch (IOException | RuntimeException e) {
            read.close();
            throw e;
        }
        read.buffer.flip();
        return read;
    }

    private void makeRoom() throws IOException {
        if (buffer.position() > AssetFiles.MAX_FILE_BYTES) {
            throw new IOException("the file is larger than the limit of " + (AssetFiles.MAX_FILE_BYTES >> 20) + " MB");
        }
        if (!buffer.hasRemaining()) {
            buffer = MemoryUtil.memRealloc(
                    buffer, (int) Math.min(4L * buffer.capacity(), AssetFiles.MAX_FILE_BYTES + 1L));
        }
    }

    /** Big-endian, and valid until {@link #close}. */
    public ByteBuffer buffer() {
        return buffer.slice();
    }

    @Override
    public void close() {
        MemoryUtil.memFree(buffer.clear());
    }
}
