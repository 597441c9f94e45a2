package dev.rille.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An X server of 640 by 480 pixels, whose framebuffer is a file in the folder. */
public final class VirtualDisplay implements AutoCloseable {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;

    private final Path folder;
    private final Command server;

    public VirtualDisplay(Path folder) throws IOException {
        Needs.program("Xvfb");
        this.folder = folder;
        server = new Command(
                folder,
                Map.of(),
                List.of(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-nolisten",
                        "tcp",
                        "-noreset",
                        "-screen",
                        "0",
                        "640x480x24",
                        "-fbdir",
                        "."));
    }

    public String name() throws IOException, InterruptedException {
        server.awaitOut("\n");
        return ":" + server.out().strip();
    }

    /** This display, and no sound card. */
    public Map<String, String> environment() throws IOException, InterruptedException {
        return Map.of("DISPLAY", name(), "ALSOFT_DRIVERS", "alsa", "ALSA_CONFIG_PATH", "none");
    }

    public void xdotool(String words) throws IOException, InterruptedException {
        run("xdotool " + words);
    }

    public void run(String words) throws IOException, InterruptedException {
        Needs.program(words.split(" ", -1)[0]);
        try (Command tool = new Command(folder, environment(), List.of(words.split(" ", -1)))) {
            assertThat(tool.status()).as(tool.err()).isZero();
        }
    }

    /** The server's framebuffer ends with its pixels. */
    public IntStream pixels() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")))
                .order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(-WIDTH * HEIGHT, 0).map(i -> file.getInt(file.limit() + 4 * i) & 0xFFFFFF);
    }

    public int pixel(int x, int y) throws IOException {
        return pixels().skip((long) y * WIDTH + x).findFirst().orElseThrow();
    }

    public void awaitPixel(int x, int y, int rgb) throws IOException, InterruptedException {
        for (int waits = 0; waits < 2400 && pixel(x, y) != rgb; waits++) {
            Thread.sleep(50);
        }
        assertThat(pixel(x, y)).inHexadecimal().isEqualTo(rgb);
    }

    @Override
    public void close() {
        server.close();
    }
}
