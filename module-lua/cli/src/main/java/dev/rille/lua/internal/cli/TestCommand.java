package dev.rille.lua.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "test", description = "Run a game's *_test.lua files off-screen.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TestCommand implements Callable<Integer> {
    @Parameters(paramLabel = "GAME", description = "A folder or zip with main.lua, or a .lua file.")
    Path game;

    @ParentCommand
    Main main;

    @Override
    public Integer call() {
        return new TestRun(GameLocation.find(game, null), game, main.verbose).run("", List.of(), () -> true);
    }
}
