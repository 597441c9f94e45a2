package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.debug.DebugSession;
import dev.rille.lua.internal.debug.Launch;
import dev.rille.lua.internal.debug.Refusal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "debug",
        description = "Debug a game from an editor, with the Debug Adapter Protocol on stdin and stdout.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DebugCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    /** The flags of {@code run}, with those that it has from the program. */
    private static final class Flags extends Program {
        @CommandLine.Mixin
        RunOptions options;

        @CommandLine.Mixin
        ProfileOption profiling;
    }

    /** The game runs on this thread, which on macOS is the only one that can have a window. */
    @Override
    public Integer call() {
        return new DebugSession(new FileOutputStream(FileDescriptor.out), this::prepare).run(System.in);
    }

    private Launch.Job prepare(Launch launch) {
        Flags flags = new Flags();
        try {
            new CommandLine(flags)
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, launch.folder()::resolve)
                    .parseArgs(launch.args().toArray(String[]::new));
            flags.verbose |= main.verbose;
            GameLocation game = GameLocation.find(launch.game(), flags.options.entry);
            String tests = launch.tests();
            if (tests != null) {
                TestRun run = new TestRun(game, launch.game(), flags.verbose);
                return (debugger, wanted) -> flags.statusOf(Main.NAME, () -> run.run(tests, List.of(debugger), wanted));
            }
            GameRun run = new GameRun(game, flags.options, flags.verbose);
            return (debugger, wanted) -> flags.statusOf(Main.NAME, () -> {
                flags.profiling.around(
                        game.name(),
                        profile -> run.attach(debugger).filling(profile).runOrExplain());
                return 0;
            });
        } catch (WrongCall | CommandLine.ParameterException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
