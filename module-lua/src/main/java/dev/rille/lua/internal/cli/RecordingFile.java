package dev.rille.lua.internal.cli;

import dev.rille.runtime.input.InputScript;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The file of {@code --record}. Each frame is written as it starts, so a crash leaves the run up to it. */
final class RecordingFile implements Consumer<String>, AutoCloseable {
    private final Path path;
    private final FileChannel file;

    RecordingFile(Path path, long seed) {
        this.path = path;
        file = OutputFiles.create(path);
        accept("version " + InputScript.VERSION + "\nseed " + seed + "\n");
    }

    @Override
    public void accept(String lines) {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(lines);
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw WrongCall.about(path, e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw WrongCall.about(path, e);
        }
    }
}
