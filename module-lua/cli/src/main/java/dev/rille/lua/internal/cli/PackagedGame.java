package dev.rille.lua.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The whole command line of a jar that holds a game. */
@Command(name = PackagedGame.NAME, description = "Plays the game.", sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PackagedGame extends Program implements Runnable {
    static final String NAME = "game";

    /** In a folder, Rille is a module of the Java runtime, and the game's jar is the class path. */
    private static final Module RILLE = PackagedGame.class.getModule();

    @Mixin
    RunOptions options;

    PackagedGame() {
        // The jar keeps the MP3 decoder.
        RILLE.addReads(RILLE.getClassLoader().getUnnamedModule());
    }

    static Path jar() {
        return RILLE.isNamed() ? Path.of(System.getProperty("java.class.path")) : OwnJar.require("this game");
    }

    @Override
    public void run() {
        new GameRun(GameLocation.find(jar(), options.entry), options, verbose).runOrExplain();
    }
}
