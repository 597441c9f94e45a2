package dev.rille.examples.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Rille's Lua beside Lua 5.4 and LuaJIT. Run it from the checkout's root, with both on the path. */
public final class LuaSpeed {
    private static final int ROUNDS = 5;
    private static final List<String> SCRIPTS =
            List.of("examples/bench/lua-speed.lua", "examples/bench/lua-idioms.lua");
    private static final List<List<String>> ENGINES =
            List.of(List.of("./rille", "lua"), List.of("lua5.4"), List.of("luajit", "-joff"), List.of("luajit"));

    private LuaSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        RatioTable table = new RatioTable("Workload", "Rille, ms", "/ Lua 5.4", "/ LuaJIT -joff", "/ LuaJIT");
        for (String script : SCRIPTS) {
            List<List<String>> commands = ENGINES.stream()
                    .map(engine ->
                            Stream.concat(engine.stream(), Stream.of(script)).toList())
                    .toList();
            List<Samples> byEngine = Samples.inTurns(ROUNDS, commands);
            for (String workload : byEngine.get(0).figures()) {
                double rille = byEngine.get(0).median(workload);
                double[] ratios = byEngine.stream()
                        .skip(1)
                        .mapToDouble(peer -> rille / peer.median(workload))
                        .toArray();
                table.add(workload, rille, ratios);
            }
        }
        table.finish();
    }
}
