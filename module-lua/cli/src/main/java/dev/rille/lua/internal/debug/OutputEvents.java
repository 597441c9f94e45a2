package dev.rille.lua.internal.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Turns one of the process's streams into output events, a line at a time. */
final class OutputEvents extends OutputStream {
    private static final int LONGEST_EVENT = 1 << 16;

    private final Connection connection;
    private final String category;
    private final ByteBuffer unsent = ByteBuffer.allocate(LONGEST_EVENT);
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    OutputEvents(Connection connection, String category) {
        this.connection = connection;
        this.category = category;
    }

    @Override
    public synchronized void write(int value) {
        unsent.put((byte) value);
        if (value == '\n' || !unsent.hasRemaining()) {
            flush();
        }
    }

    /** The first bytes of a character wait for the rest. */
    @Override
    public synchronized void flush() {
        if (unsent.position() == 0) {
            return;
        }
        CharBuffer text = CharBuffer.allocate(unsent.position());
        decoder.decode(unsent.flip(), text, false);
        unsent.compact();
        if (text.flip().hasRemaining()) {
            connection.print(category, text.toString());
        }
    }
}
