package dev.rille.lua.internal.cli;

import dev.rille.runtime.input.InputScript;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The file of {@code --record}. Each frame is written as it starts, so a crash leaves the run up to it. */
final class RecordingFile implements Consumer<String>, AutoCloseable {
    private final OutputFile file;

    RecordingFile(Path path, long seed) {
        file = new OutputFile(path);
        accept("version " + InputScript.VERSION + "\nseed " + seed + "\n");
    }

    @Override
    public void accept(String lines) {
        file.append(StandardCharsets.UTF_8.encode(lines));
    }

    @Override
    public void close() {
        file.close();
    }
}
