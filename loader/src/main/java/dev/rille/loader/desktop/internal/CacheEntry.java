package dev.rille.loader.desktop.internal;

import dev.rille.loader.AssetFiles;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A cached file: a header, then the body. Being one file, it is replaced by one rename.
 *
 * @param etag empty if the host gave none, as is {@code modified}
 */
record CacheEntry(long size, int checksum, String etag, String modified) {
    private static final int MAGIC = 0x524C4341;
    private static final int VERSION = 1;

    byte[] header() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        out.writeLong(size);
        out.writeInt(checksum);
        out.writeUTF(etag);
        out.writeUTF(modified);
        return bytes.toByteArray();
    }

    private static CacheEntry readHeader(DataInputStream in, long fileSize) throws IOException {
        if (in.readInt() == MAGIC && in.readInt() == VERSION) {
            CacheEntry entry = new CacheEntry(in.readLong(), in.readInt(), in.readUTF(), in.readUTF());
            if (entry.size >= 0
                    && entry.size <= AssetFiles.MAX_FILE_BYTES
                    && entry.size == fileSize - entry.header().length) {
                return entry;
            }
        }
        throw new IOException("the cached copy is damaged");
    }

    /** Returns null if the file is missing or not whole. */
    static @Nullable CacheEntry peek(Path file) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return readHeader(
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel), 512)),
                    channel.size());
        } catch (IOException e) {
            return null;
        }
    }

    /** The stream throws at its end if the body is damaged. */
    static InputStream openBody(Path file) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
            CacheEntry entry = readHeader(in, channel.size());
            return new java.util.zip.CheckedInputStream(in, new CRC32C()) {
                @Override
                public int read() throws IOException {
                    return checked(super.read());
                }

                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    return checked(super.read(into, offset, length));
                }

                private int checked(int result) throws IOException {
                    if (result < 0 && (int) getChecksum().getValue() != entry.checksum) {
                        throw new IOException("the cached copy is damaged");
                    }
                    return result;
                }
            };
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }
}
