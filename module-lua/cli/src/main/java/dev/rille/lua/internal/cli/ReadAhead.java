package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/**
 * Keeps a read of stdin pending, since only then does a Windows console echo and edit what is typed. Its one thread
 * starts at the first use, and serves the whole process. It is not for Unix, which stops a background job that reads.
 */
final class ReadAhead extends InputStream {
    private static final int CHUNK = 8192;

    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(16);
    private final Thread reader;
    private byte[] chunk = {};
    private int next;
    private boolean ended;

    /** Gives UTF-8, from a source in the charset. */
    ReadAhead(InputStream source, Charset charset) {
        reader = new Thread(() -> pump(source, charset), "rille-stdin");
        reader.setDaemon(true);
    }

    /** An empty chunk marks the end. */
    private void pump(InputStream source, Charset charset) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        OutputStream translated = Transcoder.between(charset, UTF_8, text);
        byte[] bytes = new byte[CHUNK];
        try {
            try {
                for (int count = source.read(bytes); count >= 0; count = source.read(bytes)) {
                    translated.write(bytes, 0, count);
                    if (text.size() > 0) {
                        chunks.put(text.toByteArray());
                        text.reset();
                    }
                }
            } catch (IOException e) {
                // A closed terminal has no more lines.
            }
            chunks.put(new byte[0]);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Tells whether a byte is at hand. */
    private boolean fill(boolean wait) throws InterruptedIOException {
        if (reader.getState() == Thread.State.NEW) {
            reader.start();
        }
        if (next == chunk.length && !ended && (wait || !chunks.isEmpty())) {
            try {
                chunk = chunks.take();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
            next = 0;
            ended = chunk.length == 0;
        }
        return next < chunk.length;
    }

    @Override
    public synchronized int available() throws IOException {
        return fill(false) ? chunk.length - next : 0;
    }

    @Override
    public synchronized int read() throws IOException {
        return fill(true) ? chunk[next++] & 0xFF : -1;
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!fill(true)) {
            return -1;
        }
        int count = Math.min(length, chunk.length - next);
        System.arraycopy(chunk, next, bytes, offset, count);
        next += count;
        return count;
    }
}
