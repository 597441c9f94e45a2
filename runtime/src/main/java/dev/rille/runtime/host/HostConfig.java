package dev.rille.runtime.host;

import dev.rille.loader.LoaderSettings;
import dev.rille.loader.Mount;
import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.log.LogSink;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleRegistry;
import dev.rille.runtime.platform.WindowSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to open a host. The setters return this object, and a host copies it when it is created. */
public final class HostConfig {
    final List<Mount> mounts = new ArrayList<>();
    final List<ModuleRequest> modules = new ArrayList<>();
    Devices devices = Devices.WINDOW;
    WindowSettings window = WindowSettings.DEFAULT;
    OptionalDouble fixedDt = OptionalDouble.empty();
    long frameLimit = Long.MAX_VALUE;
    boolean reload;
    boolean strict;
    LogSink log = LogSink.slf4j();
    LogLevel logLevel = LogLevel.DEBUG;
    InputScript input = InputScript.EMPTY;

    int pixelDensity = 1;
    int replayMemory = 32 << 20;
    LoaderSettings loader = LoaderSettings.DEFAULT;

    @Nullable
    String assetHost;

    @Nullable
    MixListener mixListener;

    @Nullable
    Consumer<String> recording;

    record ModuleRequest(String name, @Nullable GameModule instance, Map<String, String> options) {}

    /** Starts from the defaults: a window, real time, no reloading, and only the starter assets. */
    public HostConfig() {}

    /** Copies a configuration. */
    public HostConfig(HostConfig other) {
        mounts.addAll(other.mounts);
        modules.addAll(other.modules);
        devices = other.devices;
        window = other.window;
        fixedDt = other.fixedDt;
        frameLimit = other.frameLimit;
        reload = other.reload;
        strict = other.strict;
        log = other.log;
        logLevel = other.logLevel;
        input = other.input;
        recording = other.recording;
        pixelDensity = other.pixelDensity;
        replayMemory = other.replayMemory;
        loader = other.loader;
        assetHost = other.assetHost;
        mixListener = other.mixListener;
    }

    /** Adds files for the game. Earlier mounts win, and the starter assets under {@code assets/} come last. */
    public HostConfig mount(Mount mount) {
        mounts.add(mount);
        return this;
    }

    /** Adds a module that the {@link ModuleRegistry} finds by name. */
    public HostConfig module(String name) {
        return module(name, Map.of());
    }

    /** Adds a module that the {@link ModuleRegistry} finds by name, with its options. */
    public HostConfig module(String name, Map<String, String> options) {
        modules.add(new ModuleRequest(name, null, Map.copyOf(options)));
        return this;
    }

    /** Adds a module. */
    public HostConfig module(GameModule module) {
        return module(module, Map.of());
    }

    /** Adds a module, with its options. */
    public HostConfig module(GameModule module, Map<String, String> options) {
        modules.add(new ModuleRequest(module.name(), module, Map.copyOf(options)));
        return this;
    }

    /** Chooses what to draw and play on. */
    public HostConfig devices(Devices devices) {
        this.devices = devices;
        return this;
    }

    /** Sets the window's settings, which modules may then change. */
    public HostConfig window(WindowSettings window) {
        this.window = window;
        return this;
    }

    /** Makes every frame this long, from a microsecond to an hour, and runs frames as fast as possible. */
    public HostConfig fixedDt(double seconds) {
        Check.range("dt", seconds, 0.000_001, 3600);
        fixedDt = OptionalDouble.of(seconds);
        return this;
    }

    /** Ends the game after this many frames. */
    public HostConfig frameLimit(long frames) {
        Check.range("frames", (double) frames, 0, 1e18);
        frameLimit = frames;
        return this;
    }

    /** Watches the game's files, and reloads those that are saved. */
    public HostConfig reload(boolean reload) {
        this.reload = reload;
        return this;
    }

    /** Makes an asset that fails to load a {@link GameException} from {@code start} or {@code tick}. */
    public HostConfig strict(boolean strict) {
        this.strict = strict;
        return this;
    }

    /** Sends messages somewhere else than to SLF4J. */
    public HostConfig log(LogSink log) {
        this.log = log;
        return this;
    }

    /** Drops the messages below a level, until the game sets another. By default the sink gets all. */
    public HostConfig logLevel(LogLevel level) {
        logLevel = level;
        return this;
    }

    /** Plays input from a script. */
    public HostConfig input(InputScript input) {
        this.input = input;
        return this;
    }

    /** Sends the mix to a listener, each frame's worth in that frame, and not to the sound card. */
    public HostConfig captureMix(MixListener listener) {
        mixListener = listener;
        return this;
    }

    /** Hands over each frame's input as lines that {@link InputScript} reads. */
    public HostConfig record(Consumer<String> lines) {
        recording = lines;
        return this;
    }

    /** Sets how many bytes of input are kept for a replay. The default is 32 MB, and 0 turns replays off. */
    public HostConfig replayMemory(int bytes) {
        Check.range("bytes", bytes, 0, 1 << 30);
        replayMemory = bytes;
        return this;
    }

    /** Gives a headless frame from 1 to 4 pixels each way for each of the game's, as a HiDPI display would. */
    public HostConfig pixelDensity(int density) {
        pixelDensity = (int) Check.range("density", density, 1, 4);
        return this;
    }

    /** Sets the URL from which tasks fetch what the mounts lack. */
    public HostConfig assetHost(String url) {
        assetHost = url;
        return this;
    }

    /** Sets the cache's folder and size, and the timeout. */
    public HostConfig loader(LoaderSettings settings) {
        loader = settings;
        return this;
    }

    /** Tells whether the run must be the same each time, whatever the speed of the disk and the network. */
    boolean repeats() {
        return fixedDt.isPresent() || recording != null || input.recordedFrames() > 0;
    }
}
