package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.StartException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "rille",
        description = "Runs Lua games, and reloads them when you save.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            NewCommand.class,
            TestCommand.class,
            ApiCommand.class,
            LuaCommand.class
        },
        footer = "%nStart with 'rille demo'. 'rille COMMAND --help' lists a command's options.%n"
                + "Exit status: 0, 1 for a fault in the game, 2 for a wrong call.")
public final class Main {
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

    private Main() {}

    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(new Main().execute(args));
    }

    private int execute(String[] args) {
        CommandLine command = new CommandLine(this)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((fault, given) -> explain(fault))
                .setExecutionExceptionHandler((fault, line, parsed) -> report(fault));
        if (args.length == 0) {
            command.usage(System.err);
            return WRONG_CALL;
        }
        try {
            return command.execute(args);
        } catch (VirtualMachineError | LinkageError e) {
            return report(e);
        }
    }

    private static int explain(CommandLine.ParameterException fault) {
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        System.err.println("rille: " + fault.getMessage() + " (see '" + command + " --help')");
        return WRONG_CALL;
    }

    private int report(Throwable fault) {
        if (fault instanceof WrongCall || fault instanceof GameException || fault instanceof StartException) {
            System.err.println("rille: " + fault.getMessage());
        } else {
            System.err.println("rille: internal error: " + fault + (verbose ? "" : " (--verbose shows where)"));
        }
        if (verbose) {
            fault.printStackTrace(System.err);
        }
        return fault instanceof WrongCall ? WRONG_CALL : GAME_FAULT;
    }
}
