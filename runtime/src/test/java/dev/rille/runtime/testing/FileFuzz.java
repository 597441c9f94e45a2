package dev.rille.runtime.testing;

import dev.rille.loader.LoadException;
import dev.rille.loader.Mount;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.platform.WindowSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;

/** Loads and uses damaged copies of each file in the folder {@code samples}. */
public abstract class FileFuzz {
    private final FuzzProgress progress = new FuzzProgress();
    private int refused;

    /** Uses a file whose kind is its extension. A refusal is a line in the log or a {@link LoadException}. */
    protected abstract void use(Host host, String kind, Path file) throws IOException;

    /** The arguments are a seed and a count of copies. */
    protected void run(HostConfig config, String[] args) throws IOException {
        config.devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .window(WindowSettings.DEFAULT.withSize(64, 64))
                .mount(Mount.folder(Path.of("")))
                .log((level, subsystem, message) -> judge(message));
        try (Host host = Host.open(config);
                Stream<Path> samples = Files.list(Path.of("samples"))) {
            host.start();
            for (Path sample : samples.sorted().toList()) {
                damage(host, sample, new Random(Long.parseLong(args[0])), Integer.parseInt(args[1]));
            }
        }
        System.out.println("Refused: " + refused);
    }

    private void judge(String message) {
        refused++;
        if (!message.matches("(?s).*(damaged\\.|whole\\.|is spelled).*")
                || message.matches("(?s).*(Exception|java\\.|out of bounds|because \").*")) {
            progress.fault(message);
        }
    }

    private void damage(Host host, Path sample, Random random, int copies) throws IOException {
        String kind = sample.toString().replaceFirst(".*\\.", "");
        byte[] whole = Files.readAllBytes(sample);
        for (int copy = 0; copy < copies; copy++) {
            String step = sample + ", copy " + copy;
            progress.begin(() -> step);
            byte[] damaged = Damage.to(whole, random);
            Path file = Files.write(
                    Path.of("damaged." + kind),
                    kind.equals("sav")
                            ? Damage.resealed(damaged)
                            : kind.equals("ogg") ? Damage.withOggChecksums(damaged) : damaged);
            try {
                use(host, kind, file);
            } catch (LoadException e) {
                judge(e.getMessage());
            } catch (RuntimeException e) {
                progress.fault(e);
            }
        }
    }
}
