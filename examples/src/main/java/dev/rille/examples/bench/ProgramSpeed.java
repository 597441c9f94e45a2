package dev.rille.examples.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Larger Lua programs: their first run, the interpreter alone, and their warm speed. The arguments are optional, and
 * name the programs to run.
 */
public final class ProgramSpeed {
    private static final int PROCESSES = 3;
    private static final List<String> LAUNCHER = List.of("./rille", "lua");
    private static final List<String> DEFAULT_FLAGS =
            Programs.javaWithDefaultFlags("dev.rille.lua.internal.cli.Main", "lua");
    private static final List<String> INTERPRETER =
            List.of("env", "RILLE_JAVA_OPTS=-Drille.lua.threshold=2000000000", "./rille", "lua");
    private static final List<String> LUA = List.of("lua5.4");
    // With its default limits, LuaJIT throws away all its traces of `battle` again and again.
    private static final List<String> LUAJIT = List.of("luajit", "-Omaxmcode=65536", "-Omaxtrace=20000");
    private static final List<String> LUAJIT_OFF = List.of("luajit", "-joff");

    private ProgramSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> programs = args.length > 0 ? List.of(args) : allPrograms();
        firstRuns(programs);
        interpreter(programs);
        interpreterOnLoops();
        warm(programs);
    }

    private static List<String> allPrograms() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples/bench/programs"))) {
            return files.map(file -> file.getFileName().toString().replace(".lua", ""))
                    .sorted()
                    .toList();
        }
    }

    private static void firstRuns(List<String> programs) throws IOException, InterruptedException {
        RatioTable table = new RatioTable("First run", "Rille, ms", "/ Lua 5.4", "With default flags, / Lua 5.4");
        for (String program : programs) {
            List<Double> times = measure(
                    "first",
                    PROCESSES,
                    List.of(
                            command(LAUNCHER, program, 1),
                            command(LUA, program, 1),
                            command(DEFAULT_FLAGS, program, 1)));
            table.add(program, times.get(0), times.get(0) / times.get(1), times.get(2) / times.get(1));
        }
        table.finish();
    }

    private static void interpreter(List<String> programs) throws IOException, InterruptedException {
        RatioTable table = new RatioTable("Interpreter, programs", "Rille, ms", "/ Lua 5.4");
        for (String program : programs) {
            List<Double> times =
                    measure("later", 1, List.of(command(INTERPRETER, program, 2), command(LUA, program, 2)));
            table.add(program, times.get(0), times.get(0) / times.get(1));
        }
        table.finish();
    }

    private static void interpreterOnLoops() throws IOException, InterruptedException {
        RatioTable table = new RatioTable("Interpreter, loops", "Rille, ms", "/ Lua 5.4");
        String script = "examples/bench/lua-speed.lua";
        List<Samples> samples = Samples.inTurns(1, List.of(with(INTERPRETER, script), with(LUA, script)));
        for (String workload : samples.get(0).figures()) {
            double rille = samples.get(0).median(workload);
            table.add(workload, rille, rille / samples.get(1).median(workload));
        }
        table.finish();
    }

    private static void warm(List<String> programs) throws IOException, InterruptedException {
        RatioTable table = new RatioTable("Warm", "Rille, ms", "/ LuaJIT", "/ LuaJIT -joff", "/ the faster of them");
        for (String program : programs) {
            List<Double> times = measure(
                    "later",
                    1,
                    List.of(
                            command(LAUNCHER, program, 24),
                            command(LUAJIT, program, 4),
                            command(LUAJIT_OFF, program, 2)));
            double overJit = times.get(0) / times.get(1);
            double overOff = times.get(0) / times.get(2);
            table.add(program, times.get(0), overJit, overOff, Math.max(overJit, overOff));
        }
        table.finish();
    }

    /** Returns each command's median of the figure, after checking that they all computed the same. */
    private static List<Double> measure(String figure, int processes, List<List<String>> commands)
            throws IOException, InterruptedException {
        List<Samples> samples = Samples.inTurns(processes, commands);
        if (samples.stream().map(each -> each.median("checksum")).distinct().count() > 1) {
            throw new IOException("the checksums differ among " + commands);
        }
        return samples.stream().map(each -> each.median(figure)).toList();
    }

    private static List<String> command(List<String> engine, String program, int rounds) {
        return with(engine, "examples/bench/lua-program.lua", program, Integer.toString(rounds));
    }

    private static List<String> with(List<String> engine, String... arguments) {
        List<String> command = new ArrayList<>(engine);
        command.addAll(List.of(arguments));
        return command;
    }
}
