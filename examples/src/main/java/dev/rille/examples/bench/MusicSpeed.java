package dev.rille.examples.bench;

import dev.rille.loader.Mount;
import dev.rille.runtime.audio.Music;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How soon ten minutes of music start, against decoding them whole. It needs sox, lame, flac and oggenc. */
public final class MusicSpeed {
    private MusicSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            measure(scratch.folder());
        }
    }

    private static void measure(Path folder) throws IOException, InterruptedException {
        List<String> files = List.of("a.wav", "a.flac", "a.ogg", "a.mp3");

        for (String command : List.of(
                "sox -n -r 44100 -c 2 -b 16 a.wav synth 600 pinknoise sine 200-2000 vol 0.3",
                "flac -s a.wav",
                "oggenc -Q a.wav",
                "lame --quiet -q 9 -b 192 a.wav")) {
            if (new ProcessBuilder(command.split(" ", -1))
                            .directory(folder.toFile())
                            .inheritIO()
                            .start()
                            .waitFor()
                    != 0) {
                throw new IllegalStateException(command + " failed");
            }
        }
        int[] loudest = {0};
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .strict(true)
                .mount(Mount.folder(folder))
                .captureMix((samples, frames) -> loudest[0] = Math.max(loudest[0], Math.abs(samples[2 * frames - 2])));
        try (Host host = Host.open(config)) {
            host.start();
            host.tick();
            Programs.printHeader(
                    List.of("File", "First start, ms", "Later starts, ms", "Decoded KB held", "load_sound, ms"));
            for (String file : files) {
                measureFile(host, file, loudest);
            }
        }
    }

    private static void measureFile(Host host, String file, int[] loudest) {
        Music music = host.services().music();
        List<Double> millis = new ArrayList<>();
        long held = 0;
        for (int run = 0; run < 9; run++) {
            loudest[0] = 0;
            long start = System.nanoTime();
            long track = music.load(file);
            music.play(track, 0);
            while (loudest[0] == 0) {
                host.tick();
            }
            millis.add((System.nanoTime() - start) / 1e6);
            for (int frame = 0; frame < 60; frame++) {
                host.tick();
                held = Math.max(held, music.decodedBytes());
            }
            music.destroy(track);
            IntStream.range(0, 3).forEach(frame -> host.tick());
        }
        long start = System.nanoTime();
        host.services().sounds().destroy(host.services().sounds().load(file));
        Programs.printRow(List.of(
                file,
                millis.get(0),
                Programs.quantile(millis.subList(1, millis.size()), 0.5),
                held / 1024,
                (System.nanoTime() - start) / 1e6));
    }
}
