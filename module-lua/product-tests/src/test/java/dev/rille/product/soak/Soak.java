package dev.rille.product.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.platform.WindowSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Saves, loads and destroys for some seconds, and prints the {@link Levels} six times. It runs in a folder with its files. */
final class Soak {
    private static final int REPORTS = 6;

    private final Host host;
    private final LuaModule lua;
    private final byte[] picture = Files.readAllBytes(Path.of("saved.png"));
    private final String script = Files.readString(Path.of("main.lua"));
    private int version;

    private Soak(Host host, LuaModule lua) throws IOException {
        this.host = host;
        this.lua = lua;
    }

    public static void main(String[] args) throws IOException {
        LuaModule lua = new LuaModule();
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .reload(true)
                .strict(true)
                .window(WindowSettings.DEFAULT.withSize(160, 120))
                .mount(Mount.folder(Path.of("")))
                .log((level, subsystem, message) -> {})
                .module(lua, Map.of("on-error", "stop", "hook-timeout", "120", "save-dir", "saves"));
        try (Host host = Host.open(config)) {
            host.start();
            Soak soak = new Soak(host, lua);
            for (int report = 0; report < REPORTS; report++) {
                long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.parseLong(args[0])) / REPORTS;
                do {
                    soak.saveAndPlay();
                } while (System.nanoTime() < end);
                soak.rest();
                System.out.println(Levels.of(host).row() + " " + soak.version + " "
                        + host.services().time().frame());
            }
        }
    }

    private void saveAndPlay() throws IOException {
        lua.set("resting", false);
        GameTest.replace(Path.of("saved.png"), picture);
        GameTest.replace(Path.of("main.lua"), (script + "version = " + ++version).getBytes(UTF_8));
        for (int frames = 0; frames < 10 || !Double.valueOf(version).equals(lua.get("version")); frames++) {
            host.tick();
        }
    }

    /** Lets the loads end, and the sounds that they have started. */
    private void rest() {
        lua.set("resting", true);
        while (!lua.eval("is_at_rest()").equals(true)) {
            host.tick();
        }
        IntStream.range(0, 5).forEach(frame -> host.tick());
    }
}
