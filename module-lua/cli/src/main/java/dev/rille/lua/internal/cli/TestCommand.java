package dev.rille.lua.internal.cli;

import dev.rille.loader.AssetFiles;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.log.LogLevel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "test", description = "Run a game's *_test.lua files off-screen.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TestCommand implements Callable<Integer> {
    private static final int DEEPEST_FOLDER = 8;

    @Parameters(paramLabel = "GAME", description = "A folder or zip with main.lua, or a .lua file.")
    Path game;

    @ParentCommand
    Main main;

    @Override
    public Integer call() throws IOException {
        GameLocation location = GameLocation.find(game, null);
        List<String> tests;
        try (AssetFiles files = new AssetFiles(List.of(location.mount()), warning -> {})) {
            tests = testsIn(files, "", 0).toList();
        }
        if (tests.isEmpty()) {
            throw new WrongCall(game + ": it has no *_test.lua files");
        }
        int passed = 0;
        int failed = 0;
        try (ConsoleLog log = new ConsoleLog(main.verbose, null)) {
            String noGraphics = whyNoGraphics();
            if (noGraphics != null) {
                log.write(LogLevel.WARN, "test", "nothing is drawn, so a case that reads a pixel fails: " + noGraphics);
            }
            for (String file : tests) {
                for (int index = 0, count = 1; index < count; index++) {
                    TestCase run = new TestCase(file, index, noGraphics);
                    String failure = run.play(location, log);
                    count = run.casesInFile();
                    System.out.println(
                            failure == null ? "ok    " + run.name() : "FAIL  " + run.name() + "\n      " + failure);
                    passed += failure == null ? 1 : 0;
                    failed += failure == null ? 0 : 1;
                }
            }
        }
        System.out.println(passed + " passed, " + failed + " failed");
        return failed == 0 ? 0 : Program.GAME_FAULT;
    }

    /** Tries with no game, whose scripts would otherwise run twice. */
    private static @Nullable String whyNoGraphics() {
        try {
            Host.open(new HostConfig().devices(Devices.HEADLESS).log((level, subsystem, message) -> {}))
                    .close();
            return null;
        } catch (StartException e) {
            if (e.reason() != StartException.Reason.NO_OPENGL && e.reason() != StartException.Reason.NO_DISPLAY) {
                throw e;
            }
            return e.getMessage();
        }
    }

    private static Stream<String> testsIn(AssetFiles files, String folder, int depth) {
        return files.list(folder).stream()
                .filter(name -> !name.startsWith(".") && depth < DEEPEST_FOLDER)
                .flatMap(name ->
                        name.endsWith("/") ? testsIn(files, folder + name, depth + 1) : Stream.of(folder + name))
                .filter(path -> path.endsWith("_test.lua"));
    }
}
