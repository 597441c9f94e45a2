package dev.rille.lua.internal.cli;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.StartException;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What Rille's command line shares with a packaged game's: two flags, and how a failure ends the process. */
abstract class Program {
    static final int GAME_FAULT = 1;
    static final int WRONG_CALL = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--verbose",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Also log debug messages and Java stack traces.")
    boolean verbose;

    /** Runs a game that was given no flags, and returns the exit status. Starting picocli would delay it by a tenth. */
    int runWithoutFlags(String name, Supplier<Path> game) {
        return statusOf(name, () -> {
            new GameRun(GameLocation.find(game.get(), null), new RunOptions(), false).runOrExplain();
            return 0;
        });
    }

    /** Does work that returns an exit status, and reports its failure. */
    int statusOf(String name, IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return report(name, e);
        }
    }

    /** Returns the exit status. */
    int execute(CommandLine command, String[] args) {
        String name = command.getCommandName();
        command.setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((fault, given) -> explain(name, fault))
                .setExecutionExceptionHandler((fault, line, parsed) -> report(name, fault));
        try {
            return command.execute(args);
        } catch (VirtualMachineError | LinkageError e) {
            return report(name, e);
        }
    }

    private static int explain(String name, CommandLine.ParameterException fault) {
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        System.err.println(name + ": " + fault.getMessage() + " (see '" + command + " --help')");
        return WRONG_CALL;
    }

    private int report(String name, Throwable fault) {
        System.err.println(name + ": " + describe(fault, verbose));
        if (verbose) {
            fault.printStackTrace(System.err);
        }
        return fault instanceof WrongCall ? WRONG_CALL : GAME_FAULT;
    }

    /** A path as a word for any system's shell. */
    static String quoted(Path path) {
        return path.toString().matches("[\\p{L}\\p{N}_./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
    }

    static String describe(Throwable fault, boolean verbose) {
        if (fault instanceof WrongCall || fault instanceof GameException || fault instanceof StartException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof OutOfMemoryError) {
            return "not enough memory (" + fault.getMessage() + ")";
        }
        return "internal error: " + fault + (verbose ? "" : " (--verbose shows where)");
    }
}
