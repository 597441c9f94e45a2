package dev.rille.runtime.testing;

import dev.rille.loader.Mount;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A game in a real window, for the main method of a test's own process. It logs warnings and errors to stderr. */
public abstract class WindowedGame implements GameModule {
    protected ModuleContext context;
    protected Services game;

    @Override
    public String name() {
        return "windowed";
    }

    @Override
    public void init(ModuleContext context) {
        this.context = context;
        game = context.services();
    }

    /** A host for this game, with the process's folder mounted. */
    public HostConfig hostConfig() {
        return new HostConfig().mount(Mount.folder(Path.of(""))).module(this).log((level, subsystem, message) -> {
            if (level.compareTo(LogLevel.WARN) >= 0) {
                System.err.println(level + " " + subsystem + ": " + message);
            }
        });
    }

    public void play() {
        try (Host host = Host.open(hostConfig())) {
            host.run();
        }
    }

    /** Prints a line with tabs between the values, and whole numbers with no fraction. */
    protected static void print(Object... values) {
        System.out.println(Stream.of(values)
                .map(value -> value.toString().replaceFirst("\\.0$", ""))
                .collect(Collectors.joining("\t")));
    }

    protected boolean isPressed(Key key) {
        return game.input().key(key.code()) == ButtonState.PRESSED;
    }

    /** What was typed in this frame. */
    public static String typedText(Input input) {
        return new String(
                IntStream.range(0, input.typedCount()).map(input::typed).toArray(), 0, input.typedCount());
    }
}
