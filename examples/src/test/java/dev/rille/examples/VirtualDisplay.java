package dev.rille.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An X server of 640 by 480 pixels, whose framebuffer is a file in the folder. */
final class VirtualDisplay implements AutoCloseable {
    private final Command server;

    VirtualDisplay(Path folder) throws IOException {
        Needs.program("Xvfb");
        server = new Command(
                folder,
                Map.of(),
                List.of("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "640x480x24", "-fbdir", "."));
    }

    String name() throws IOException, InterruptedException {
        server.awaitOut("\n");
        return ":" + server.out().strip();
    }

    @Override
    public void close() {
        server.close();
    }
}
