package dev.rille.lua.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.*;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run a game.", sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "GAME", description = "A folder or zip with main.lua, or a .lua file.")
    Path game;

    @Mixin
    RunOptions options;

    @Mixin
    ProfileOption profiling;

    @ParentCommand
    Main main;

    @Override
    public void run() {
        GameLocation found = GameLocation.find(game, options.entry);
        profiling.around(
                found.name(),
                profile -> new GameRun(found, options, main.verbose)
                        .filling(profile)
                        .runOrExplain());
    }
}
