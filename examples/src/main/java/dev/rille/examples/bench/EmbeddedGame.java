package dev.rille.examples.bench;

import dev.rille.loader.Mount;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import java.nio.file.Path;

/** Runs the game in the given folder, with reloading, as a Java program that embeds Rille does. */
public final class EmbeddedGame {
    private EmbeddedGame() {}

    public static void main(String[] args) {
        HostConfig config = new HostConfig()
                .mount(Mount.folder(Path.of(args[0])))
                .module("lua")
                .reload(true);
        try (Host host = Host.open(config)) {
            host.run();
        }
    }
}
