package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.SeekableFile;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** It is open only during a read, because Windows lets no editor rename another file over an open one. */
record DiskFile(Path file, long size, FileTime modified) implements SeekableFile {
    static DiskFile of(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return new DiskFile(file, attributes.size(), attributes.lastModifiedTime());
    }

    @Override
    public int read(long position, byte[] into) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            int length = Channels.newInputStream(channel.position(position)).readNBytes(into, 0, into.length);
            if (channel.size() != size || !Files.getLastModifiedTime(file).equals(modified)) {
                throw new IOException("the file has changed since it was loaded");
            }
            return length;
        }
    }
}
