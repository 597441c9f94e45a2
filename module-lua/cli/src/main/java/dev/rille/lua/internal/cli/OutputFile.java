package dev.rille.lua.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that a run writes as it goes. A path that cannot be written is refused before the game starts. */
final class OutputFile implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;

    OutputFile(Path path) {
        this.path = path;
        requireWritable(path);
        try {
            channel = FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw WrongCall.about(path, e);
        }
    }

    static void requireWritable(Path file) {
        Path folder = requireNonNull(file.toAbsolutePath().resolveSibling(".").normalize());
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw WrongCall.about(file, e);
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new WrongCall(file + ": " + (Files.isDirectory(file) ? "it is a folder" : "permission denied"));
        }
    }

    static void write(Path path, byte[] bytes) {
        try (OutputFile file = new OutputFile(path)) {
            file.append(ByteBuffer.wrap(bytes));
        }
    }

    OutputStream stream() {
        return java.nio.channels.Channels.newOutputStream(channel);
    }

    void append(ByteBuffer bytes) {
        attempt(() -> {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        });
    }

    void writeAt(long position, ByteBuffer bytes) {
        attempt(() -> channel.position(position));
        append(bytes);
    }

    @Override
    public void close() {
        attempt(channel::close);
    }

    private interface Work {
        void run() throws IOException;
    }

    private void attempt(Work work) {
        try {
            work.run();
        } catch (IOException e) {
            throw WrongCall.about(path, e);
        }
    }
}
