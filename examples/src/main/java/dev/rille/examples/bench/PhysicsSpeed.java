package dev.rille.examples.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A step of the same scenes in Rille and in LÖVE, in turns. Run it from the root of the checkout. */
public final class PhysicsSpeed {
    private static final String SCENE = "examples/bench/pyramid";
    private static final int ROUNDS = 3;

    private PhysicsSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, Double> rille = new LinkedHashMap<>();
        Map<String, Double> love = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Programs.figures(List.of("./rille", "run", SCENE, "--headless", "--no-reload", "--frames", "1"))
                    .forEach((scene, millis) -> rille.merge(scene, millis, Math::min));
            Programs.figures(List.of("love", SCENE)).forEach((scene, millis) -> love.merge(scene, millis, Math::min));
        }
        Programs.printHeader(List.of("Scene", "Rille, ms", "LÖVE, ms", "Ratio"));
        rille.forEach((scene, millis) -> Programs.printRow(
                List.of(scene, millis, requireNonNull(love.get(scene)), millis / requireNonNull(love.get(scene)))));
    }
}
