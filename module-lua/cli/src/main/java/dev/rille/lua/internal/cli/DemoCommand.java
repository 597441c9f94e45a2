package dev.rille.lua.internal.cli;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.Mount;
import dev.rille.lua.internal.pack.Archives;
import dev.rille.runtime.error.StartException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.*;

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
        try {
            new GameRun(game, options, main.verbose).run();
        } catch (StartException e) {
            if (e.reason() != StartException.Reason.NO_DISPLAY) {
                throw e;
            }
            runOffScreen(game);
        }
        return 0;
    }

    private void runOffScreen(GameLocation game) throws IOException {
        options.headless = true;
        options.frames = Objects.requireNonNullElse(options.frames, OFF_SCREEN_FRAMES);
        if (options.screenshot == null) {
            options.screenshot = Files.createTempFile("rille-" + name + "-", ".png");
        }
        System.err.println("There is no display, so the demo runs " + options.frames + " frames off-screen.");
        new GameRun(game, options, main.verbose).run();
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
