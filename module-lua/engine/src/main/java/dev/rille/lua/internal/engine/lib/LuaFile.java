package dev.rille.lua.internal.engine.lib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.Varargs;

/** An open file, with buffers for reading and writing. */
final class LuaFile extends LuaUserdata {
    private static final int BUFFER_BYTES = 8192;

    private final @Nullable ReadableByteChannel source;
    private final @Nullable WritableByteChannel sink;
    private final IoFailures.Action closer;
    private final Set<LuaFile> unflushed;
    private final ByteBuffer input;
    private final ByteBuffer output;
    private String buffering = "";
    private boolean appends;
    private boolean closed;

    /** While it has bytes to write, the file keeps itself in {@code unflushed}, so that they are never lost. */
    LuaFile(
            @Nullable ReadableByteChannel source,
            @Nullable WritableByteChannel sink,
            IoFailures.Action closer,
            Set<LuaFile> unflushed) {
        super(new Object());
        this.source = source;
        this.sink = sink;
        this.closer = closer;
        this.unflushed = unflushed;
        input = ByteBuffer.allocate(source == null ? 0 : BUFFER_BYTES).limit(0);
        output = ByteBuffer.allocate(sink == null ? 0 : BUFFER_BYTES);
    }

    boolean isClosed() {
        return closed;
    }

    boolean isBufferedByDefault() {
        return buffering.isEmpty();
    }

    void setBuffering(String mode) {
        buffering = mode;
    }

    void alwaysAppend() {
        appends = true;
    }

    /** The next byte without taking it, or -1 at the end. */
    int peek() throws IOException {
        if (source == null) {
            throw new IOException(IoFailures.BAD_DESCRIPTOR);
        }
        if (!input.hasRemaining()) {
            flush();
            try {
                source.read(input.clear());
            } finally {
                input.flip();
            }
        }
        return input.hasRemaining() ? input.get(input.position()) & 0xFF : -1;
    }

    int take() throws IOException {
        return peek() < 0 ? -1 : input.get() & 0xFF;
    }

    void write(LuaString text) throws IOException {
        if (sink == null) {
            throw new IOException(IoFailures.BAD_DESCRIPTOR);
        }
        if (input.hasRemaining()) {
            seek("cur", 0);
        }
        for (int done = 0; done < text.m_length; ) {
            if (output.position() == 0) {
                unflushed.add(this);
            }
            int piece = Math.min(output.remaining(), text.m_length - done);
            output.put(text.m_bytes, text.m_offset + done, piece);
            done += piece;
            if (!output.hasRemaining()) {
                flush();
            }
        }
        if (buffering.equals("no") || (buffering.equals("line") && text.indexOf((byte) '\n', 0) >= 0)) {
            flush();
        }
    }

    void flush() throws IOException {
        if (sink == null || output.position() == 0) {
            return;
        }
        unflushed.remove(this);
        try {
            if (appends && sink instanceof SeekableByteChannel file) {
                file.position(file.size());
            }
            output.flip();
            while (output.hasRemaining()) {
                sink.write(output);
            }
        } finally {
            output.clear();
        }
    }

    long seek(String whence, long offset) throws IOException {
        if (!((source != null ? source : sink) instanceof SeekableByteChannel file)) {
            throw new IOException(IoFailures.NOT_SEEKABLE);
        }
        flush();
        long target = offset
                + (whence.equals("set") ? 0 : whence.equals("end") ? file.size() : file.position() - input.remaining());
        if (target < 0) {
            throw new IOException(IoFailures.INVALID);
        }
        file.position(target);
        input.limit(0);
        return target;
    }

    /** Returns what {@code file:close} does. A standard file refuses, and stays open. */
    Varargs close() throws IOException {
        try {
            flush();
        } catch (IOException e) {
            finish();
            throw e;
        }
        return finish();
    }

    private Varargs finish() throws IOException {
        closed = true;
        Varargs results = closer.run();
        closed = results.narg() != 2;
        return results;
    }
}
