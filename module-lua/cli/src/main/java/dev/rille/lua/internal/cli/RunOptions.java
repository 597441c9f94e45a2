package dev.rille.lua.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that {@code run} and {@code demo} share. */
final class RunOptions {
    @Option(
            names = "--entry",
            paramLabel = "PATH",
            description = "The entry script inside the game. Its folder joins the require path.")
    @Nullable
    String entry;

    @Option(names = "--headless", description = "Render and mix with no window and no sound card.")
    boolean headless;

    @Option(names = "--frames", paramLabel = "N", description = "Run N frames as fast as possible, then exit.")
    @Nullable
    Long frames;

    @Option(
            names = "--dt",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "The length of each frame with --frames, such as 0.02 or 1/30 (default: 1/60).")
    @Nullable
    Double dt;

    @Option(names = "--screenshot", paramLabel = "FILE.png", description = "Write the last frame.")
    @Nullable
    Path screenshot;

    @Option(
            names = "--audio-out",
            paramLabel = "FILE.wav",
            description = "Write the whole mix, in place of playing it.")
    @Nullable
    Path audioOut;

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "Play input from a file with lines such as '3 key_down SPACE'.")
    @Nullable
    Path input;

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Write the input, the seed and each frame's length, for --input.")
    @Nullable
    Path record;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seed math.random (default: 0 with --frames, else the time).")
    @Nullable
    Long seed;

    @Option(
            names = "--stats",
            paramLabel = "FILE.json",
            description = "Write frame times, draw calls, commands, allocation and live handles.")
    @Nullable
    Path stats;

    @Option(names = "--strict", description = "End the run when an asset fails to load.")
    boolean strict;

    @Option(
            names = "--save-dir",
            paramLabel = "DIR",
            description = "Where the game may write (default: its own folder in the user's data).")
    @Nullable
    Path saveDir;

    @Option(
            names = "--asset-host",
            paramLabel = "URL",
            description = "A static HTTP server with the assets that the game lacks.")
    @Nullable
    String assetHost;

    @Option(
            names = "--cache-dir",
            paramLabel = "DIR",
            description = "Where fetched assets are kept (default: in the user's cache folder).")
    @Nullable
    Path cacheDir;

    @Option(names = "--no-reload", description = "Do not watch files, and end the run on a script error.")
    boolean noReload;

    @Option(
            names = "--hook-timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "While reloading is on, stop a hook that runs longer (default: 5; 0 is never).")
    @Nullable
    Double hookTimeout;

    @Option(names = "--log-file", paramLabel = "FILE", description = "Also write the log to a file.")
    @Nullable
    Path logFile;

    /** Reads a decimal or a fraction. */
    static final class Seconds implements picocli.CommandLine.ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            int slash = text.indexOf('/');
            try {
                return slash < 0
                        ? Double.parseDouble(text)
                        : Double.parseDouble(text.substring(0, slash)) / Double.parseDouble(text.substring(slash + 1));
            } catch (NumberFormatException e) {
                throw new picocli.CommandLine.TypeConversionException(
                        "'" + text + "' is not a number such as 0.02 or 1/30");
            }
        }
    }
}
