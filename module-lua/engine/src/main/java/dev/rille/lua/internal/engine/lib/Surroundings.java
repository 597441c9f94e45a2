package dev.rille.lua.internal.engine.lib;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** All that the standard library can reach outside its state. */
public interface Surroundings {
    InputStream input();

    OutputStream output();

    OutputStream errors();

    /** Reports a failure that no script is there to hear of. */
    void warn(String message);

    /** Reads a file for {@code dofile}, {@code loadfile} or {@code require}. */
    byte[] readScript(String path) throws IOException;

    SeekableByteChannel open(String path, Set<StandardOpenOption> options) throws IOException;

    void remove(String path) throws IOException;

    void rename(String from, String to) throws IOException;

    /** Makes an empty file, and returns the path by which the script can open it. */
    String temporaryFile() throws IOException;

    /** What {@code os.time} returns. */
    default long epochSecond() {
        return Instant.now().getEpochSecond();
    }

    /** What {@code os.clock} returns, given the seconds since the library was opened. */
    default double clock(double measured) {
        return measured;
    }

    /** Only a trusted script has one, and can start processes and read environment variables. */
    default Optional<Shell> shell() {
        return Optional.empty();
    }
}
