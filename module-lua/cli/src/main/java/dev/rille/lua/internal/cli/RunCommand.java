package dev.rille.lua.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.*;

@Command(name = "run", description = "Run a game.", sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "GAME", description = "A folder or zip with main.lua, or a .lua file.")
    Path game;

    @Mixin
    RunOptions options;

    @ParentCommand
    Main main;

    @Override
    public void run() {
        new GameRun(GameLocation.find(game, options.entry), options, main.verbose).runOrExplain();
    }
}
