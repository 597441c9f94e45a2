package dev.rille.runtime.asset.internal;

import dev.rille.loader.AssetFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;

/** A file's bytes outside the heap, where a native decoder can read them and the collector need not move them. */
public final class NativeBytes implements AutoCloseable {
    private static final int FIRST_SIZE = 1 << 16;

    private final NativeMemory memory;
    private ByteBuffer buffer;

    private NativeBytes(NativeMemory memory, int capacity) {
        this.memory = memory;
        buffer = memory.allocate(capacity);
    }

    public static NativeBytes of(byte[] bytes, NativeMemory memory) {
        // An allocator may refuse to give out no bytes.
        NativeBytes copy = new NativeBytes(memory, bytes.length + 1);
        copy.buffer.put(bytes).flip();
        return copy;
    }

    static NativeBytes read(InputStream in, NativeMemory memory) throws IOException {
        NativeBytes read = new NativeBytes(memory, FIRST_SIZE);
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
            buffer = memory.resize(buffer, (int) Math.min(4L * buffer.capacity(), AssetFiles.MAX_FILE_BYTES + 1L));
        }
    }

    /** Big-endian, and valid until {@link #close}. */
    public ByteBuffer buffer() {
        return buffer.slice();
    }

    @Override
    public void close() {
        memory.free(buffer);
    }
}
