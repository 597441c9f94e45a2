package dev.rille.lua.internal.cli;

import dev.rille.runtime.error.StartException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
        Path games = Path.of(System.getProperty("rille.home", ""), "examples", "games");
        List<String> names = foldersIn(games);
        if (list) {
            names.forEach(System.out::println);
            return 0;
        }
        if (!names.contains(name)) {
            throw new WrongCall("there is no demo named '" + name + "'; the demos are " + String.join(", ", names));
        }
        GameLocation game = GameLocation.find(games.resolve(name), options.entry);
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

    private static List<String> foldersIn(Path games) {
        try (Stream<Path> folders = Files.list(games)) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw WrongCall.about(games, e);
        }
    }
}
