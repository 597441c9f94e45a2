package dev.rille.lua.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.*;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "lua", description = "Run a plain Lua 5.2 script, with the whole standard library.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LuaCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "The script, or - for standard input.")
    String file;

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "What the script gets in ... and in arg.")
    List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() {
        return new PlainScript(new SystemSurroundings(System.in, System.out, System.err)).run(file, arguments);
    }
}
