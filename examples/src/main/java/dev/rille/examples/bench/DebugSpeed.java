package dev.rille.examples.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Scanner;

/** What the debugger adds to a frame. The arguments are optional: the number of runs, and the frames in each. */
public final class DebugSpeed {
    private DebugSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        int frames = args.length > 1 ? Integer.parseInt(args[1]) : 600;
        Programs.printHeader(List.of("Scene", "Usual frame, ms", "Under the debugger, ms", "Ratio within a pair"));
        for (String name : List.of("sprites", "arena", "coroutines")) {
            try (Scratch scratch = new Scratch()) {
                PlayedScene scene = new PlayedScene(scratch.folder(), name, frames);
                scene.compare(runs, () -> debug(scene));
            }
        }
    }

    /** The breakpoint is in the scene's own file, in the function that sets it up. Its condition never holds. */
    private static void debug(PlayedScene scene) throws IOException, InterruptedException {
        long line = Files.readAllLines(scene.script()).stream()
                        .takeWhile(text -> !text.matches("function \\w+\\.new\\(.*"))
                        .count()
                + 2;
        Process adapter = new ProcessBuilder("./rille", "debug")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String said;
        try (OutputStream requests = adapter.getOutputStream()) {
            send(requests, 1, "initialize", "{'adapterID': 'rille'}");
            send(
                    requests,
                    2,
                    "setBreakpoints",
                    "{'source': {'path': '%s'}, 'breakpoints': [{'line': %d, 'condition': 'false'}]}"
                            .formatted(scene.script(), line));
            send(
                    requests,
                    3,
                    "launch",
                    "{'game': '%s', 'args': ['%s']}".formatted(scene.game(), String.join("', '", scene.flags())));
            send(requests, 4, "configurationDone", "{}");
            said = new Scanner(adapter.getInputStream(), UTF_8)
                    .useDelimiter("\"terminated\"|\"stopped\"|\"success\":false")
                    .next();
        }
        if (adapter.waitFor() != 0 || !said.contains("\"verified\":true") || !said.contains("\"exitCode\":0")) {
            throw new IOException("the debug session failed: " + said);
        }
    }

    private static void send(OutputStream adapter, int number, String command, String arguments) throws IOException {
        byte[] body = "{'seq': %d, 'type': 'request', 'command': '%s', 'arguments': %s}"
                .formatted(number, command, arguments)
                .replace('\'', '"')
                .getBytes(UTF_8);
        adapter.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        adapter.write(body);
        adapter.flush();
    }
}
