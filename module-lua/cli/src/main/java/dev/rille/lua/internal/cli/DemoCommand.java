package dev.rille.lua.internal.cli;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.Mount;
import dev.rille.lua.internal.pack.Archives;
import dev.rille.lua.internal.profile.Profile;
import dev.rille.runtime.error.StartException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.*;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "demo", description = "Run an example game.", sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DemoCommand implements Callable<Integer> {
    private static final long OFF_SCREEN_FRAMES = 120;

    @Parameters(
            paramLabel = "NAME",
            defaultValue = "showcase",
            description = "A folder of examples/games (default: showcase).")
    String name;

    @picocli.CommandLine.Option(names = "--list", description = "Name the example games.")
    boolean list;

    @Mixin
    RunOptions options;

    @Mixin
    ProfileOption profiling;

    @ParentCommand
    Main main;

    @Override
    public Integer call() throws IOException {
        List<String> names;
        try (AssetFiles demos = new AssetFiles(List.of(folder("")), warning -> {})) {
            names = demos.list("").stream()
                    .filter(each -> each.endsWith("/"))
                    .map(each -> each.replace("/", ""))
                    .toList();
        }
        if (list) {
            names.forEach(System.out::println);
            return 0;
        }
        if (!names.contains(name)) {
            throw new WrongCall("there is no demo named '" + name + "'; the demos are " + String.join(", ", names));
        }
        GameLocation game = GameLocation.in(folder(name), name, name, options.entry);
        profiling.around(name, profile -> play(game, profile));
        return 0;
    }

    private void play(GameLocation game, @Nullable Profile profile) {
        try {
            new GameRun(game, options, main.verbose).filling(profile).run();
        } catch (StartException e) {
            if (e.reason() != StartException.Reason.NO_DISPLAY) {
                throw e;
            }
            runOffScreen(game, profile);
        }
    }

    private void runOffScreen(GameLocation game, @Nullable Profile profile) {
        options.headless = true;
        options.frames = Objects.requireNonNullElse(options.frames, OFF_SCREEN_FRAMES);
        if (options.screenshot == null) {
            try {
                options.screenshot = Files.createTempFile("rille-" + name + "-", ".png");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        System.err.println("There is no display, so the demo runs " + options.frames + " frames off-screen.");
        new GameRun(game, options, main.verbose).filling(profile).run();
        System.err.println("The last frame is in " + options.screenshot);
    }

    /** In a checkout the demos are files that can be edited. The jar has a copy of them. */
    private static Mount folder(String demo) {
        String checkout = System.getProperty("rille.home");
        return checkout != null
                ? Mount.folder(Path.of(checkout, "examples", "games", demo))
                : Mount.zip(OwnJar.require("a demo"), Archives.DEMOS + "/" + demo);
    }
}
