package dev.rille.examples.bench;

import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import java.nio.file.Path;
import java.util.Map;

/** Whole frames of {@code rille.ui}: input, the calls, layout and drawing. Run it from the root of the checkout. */
public final class UiSpeed {
    private static final int WARM_UP_FRAMES = 3000;

    private UiSpeed() {}

    public static void main(String[] args) {
        LuaModule lua = new LuaModule();
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .strict(true)
                .mount(Mount.folder(Path.of("examples/bench/ui")))
                .module(lua, Map.of());
        try (Host host = Host.open(config)) {
            host.start();
            for (int frame = 0; frame < WARM_UP_FRAMES; frame++) {
                host.tick();
            }
            Frames.printHeader();
            Frames.print("200 widgets", host, () -> {});
            double script = host.services().debug().stats().scriptTime();
            double drain = host.services().debug().stats().drainTime();
            lua.eval("scene = 'list'");
            Frames.print("a list of 10,000 rows, with 30 in view", host, () -> {});
            lua.eval("scene = 'nothing'");
            Frames.print("no widgets", host, () -> {});
            System.out.printf(
                    "%nThe last frame of 200 widgets: %.2f ms of script, %.2f ms of drain%n",
                    1000 * script, 1000 * drain);
        }
    }
}
