package dev.rille.lua.internal.cli;

import dev.rille.loader.AssetFiles;
import dev.rille.lua.internal.script.ScriptTool;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.log.LogLevel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a game's tests. */
final class TestRun {
    private static final int DEEPEST_FOLDER = 8;

    private final GameLocation game;
    private final boolean verbose;
    private final List<String> files;

    TestRun(GameLocation game, Path place, boolean verbose) {
        this.game = game;
        this.verbose = verbose;
        try (AssetFiles all = new AssetFiles(List.of(game.mount()), warning -> {})) {
            files = testsIn(all, "", 0).toList();
        }
        if (files.isEmpty()) {
            throw new WrongCall(place + ": it has no *_test.lua files");
        }
    }

    /** Runs the cases whose names contain a text, for as long as that is wanted, and returns the exit status. */
    int run(String part, List<ScriptTool> tools, BooleanSupplier wanted) {
        int passed = 0;
        int failed = 0;
        try (ConsoleLog log = new ConsoleLog(verbose, null)) {
            String noGraphics = whyNoGraphics();
            if (noGraphics != null) {
                log.write(LogLevel.WARN, "test", "nothing is drawn, so a case that reads a pixel fails: " + noGraphics);
            }
            for (String file : files) {
                List<String> names = List.of(file);
                for (int index = 0; index < names.size() && wanted.getAsBoolean(); index++) {
                    // Only the run of the first case tells what the names are.
                    if (index > 0 && !names.get(index).contains(part)) {
                        continue;
                    }
                    TestCase run = new TestCase(file, index, part, noGraphics);
                    String failure = run.play(game, log, tools);
                    names = run.namesInFile();
                    if (wanted.getAsBoolean() && (failure != null || run.name().contains(part))) {
                        System.out.println(
                                failure == null ? "ok    " + run.name() : "FAIL  " + run.name() + "\n      " + failure);
                        passed += failure == null ? 1 : 0;
                        failed += failure == null ? 0 : 1;
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (passed + failed == 0 && !part.isEmpty() && wanted.getAsBoolean()) {
            throw new WrongCall("no test case has '" + part + "' in its name");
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
