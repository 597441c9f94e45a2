package dev.rille.lua.internal.save;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/** A place for a file in a {@link SaveStore}. Its {@code toString} tells a person where that is. */
public interface StoredFile {
    String name();

    /** Tells whether anything is there, a folder too. */
    boolean exists();

    boolean isFile();

    long size() throws IOException;

    byte[] read() throws IOException;

    SeekableByteChannel open(Set<StandardOpenOption> options) throws IOException;

    void write(byte[] bytes) throws IOException;

    /** Writes so that a crash leaves the old content or the new one, whole. */
    void replace(byte[] bytes) throws IOException;

    /** Replaces what is there. */
    void moveTo(StoredFile target) throws IOException;

    void delete() throws IOException;
}
