package dev.rille.lua.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Changes the encoding of text as it is written. A character may come in parts, and one that has no code becomes "?". */
final class Transcoder extends OutputStream {
    private final CharsetDecoder decoder;
    private final Charset to;
    private final OutputStream target;
    private ByteBuffer unfinished = ByteBuffer.allocate(0);

    private Transcoder(Charset from, Charset to, OutputStream target) {
        decoder = from.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        this.to = to;
        this.target = target;
    }

    /** Between equal charsets, bytes that are no text pass too. */
    static OutputStream between(Charset from, Charset to, OutputStream target) {
        return from.equals(to) ? target : new Transcoder(from, to, target);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        unfinished = ByteBuffer.allocate(unfinished.remaining() + length)
                .put(unfinished)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text =
                CharBuffer.allocate((int) Math.ceil(unfinished.remaining() * (double) decoder.maxCharsPerByte()));
        decoder.decode(unfinished, text, false);
        target.write(text.flip().toString().getBytes(to));
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }
}
