package dev.rille.examples.bench;

import java.io.IOException;
import java.util.List;

/** What {@code --profile} adds to a frame. The arguments are optional: the number of runs, and the frames in each. */
public final class ProfileSpeed {

    private ProfileSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        int frames = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
        Programs.printHeader(List.of("Scene", "Usual frame, ms", "With the profiler, ms", "Ratio within a pair"));
        for (String scene : List.of("sprites", "arena")) {
            try (Scratch scratch = new Scratch()) {
                PlayedScene played = new PlayedScene(scratch.folder(), scene, frames);
                String profile = scratch.folder().resolve("profile.json").toString();
                played.compare(runs, () -> played.run("--profile", profile));
            }
        }
    }
}
