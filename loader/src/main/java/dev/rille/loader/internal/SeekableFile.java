package dev.rille.loader.internal;

import java.io.IOException;

/** A file that is read in pieces, in any order. It holds nothing open. */
public interface SeekableFile {
    long size();

    /**
     * Fills an array, or reads to the end, and returns how many bytes that were.
     *
     * @throws IOException also if the file has changed since it was opened
     */
    int read(long position, byte[] into) throws IOException;
}
