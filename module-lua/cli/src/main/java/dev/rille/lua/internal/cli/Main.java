package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.pack.NativeLibraries;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = Main.NAME,
        description = "Runs Lua games, and reloads them when you save.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nStart with 'rille demo'. 'rille COMMAND --help' lists a command's options.%n"
                + "Exit status: 0, 1 for a fault in the game, 2 for a wrong call.")
public final class Main extends Program {
    static final String NAME = "rille";

    @CommandLine.Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        StandardStreams.install();
        NativeLibraries.useUnpacked();
        // picocli would load these for options that no command has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        OptionalInt relaunched = Relaunch.ifNeeded(Main.class, args);
        System.exit(
                relaunched.isPresent()
                        ? relaunched.getAsInt()
                        : OwnJar.holdsGame() ? play(args) : new Main().execute(args));
    }

    private static int play(String[] args) {
        PackagedGame game = new PackagedGame();
        if (args.length == 0) {
            return game.runWithoutFlags(PackagedGame.NAME, PackagedGame::jar);
        }
        return game.execute(new CommandLine(game), args);
    }

    /** A packaged game has none of these classes, so they must not be loaded with this one. */
    private static List<Class<?>> commands() {
        return List.of(
                DemoCommand.class,
                RunCommand.class,
                NewCommand.class,
                TestCommand.class,
                DebugCommand.class,
                PackageCommand.class,
                VsCodeCommand.class,
                ApiCommand.class,
                LuaCommand.class);
    }

    private int execute(String[] args) {
        if (args.length == 2 && args[0].equals("run") && isPlainPath(args[1])) {
            return runWithoutFlags(NAME, () -> Path.of(args[1]));
        }
        CommandLine rille = new CommandLine(this);
        // Reading a command's annotations takes long enough to show in a game's start.
        List<Class<?>> named = commands().stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? commands() : named).forEach(rille::addSubcommand);
        // What follows a script's name is the script's own.
        Optional.ofNullable(rille.getSubcommands().get("lua")).ifPresent(lua -> lua.setStopAtPositional(true));
        rille.getCommandSpec()
                .version("Rille "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
        if (args.length == 0) {
            rille.setUsageHelpWidth(100).usage(System.err);
            return WRONG_CALL;
        }
        return execute(rille, args);
    }

    /** Anything else is left to picocli, which explains what is wrong with it. */
    private static boolean isPlainPath(String word) {
        return !word.startsWith("-") && new File(word).exists();
    }
}
