package dev.rille.lua.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The whole command line of a jar that holds a game. */
@Command(name = "game", description = "Plays the game.", sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PackagedGame extends Program implements Runnable {
    @Mixin
    RunOptions options;

    @Override
    public void run() {
        Path jar = OwnJar.require("this game");
        new GameRun(GameLocation.find(jar, options.entry), options, verbose).runOrExplain();
    }
}
