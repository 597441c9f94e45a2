package dev.rille.lua.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The files that a run writes. A path that cannot be written is refused before the game starts. */
final class OutputFiles {
    private OutputFiles() {}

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

    static FileChannel create(Path file) {
        requireWritable(file);
        try {
            return FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw WrongCall.about(file, e);
        }
    }

    static void write(Path file, byte[] bytes) {
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw WrongCall.about(file, e);
        }
    }
}
