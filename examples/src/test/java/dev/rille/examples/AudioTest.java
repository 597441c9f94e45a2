package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Measures the mix. */
abstract class AudioTest extends ReloadingGameTest {
    static final int FRAME = 735;

    static int peak(List<Short> samples) {
        return samples.stream().mapToInt(Math::abs).max().orElseThrow();
    }

    static double risingCrossings(List<Short> samples) {
        return (double) IntStream.range(1, samples.size())
                .filter(i -> samples.get(i - 1) < 0 && samples.get(i) >= 0)
                .count();
    }

    /** How far the samples stray from any sine of that pitch. A gap or a jump shows as thousands. */
    static double roughness(List<Short> samples, double hertz) {
        double twiceCosine = 2 * Math.cos(2 * Math.PI * hertz / 44100);
        return IntStream.range(2, samples.size())
                .mapToDouble(i -> Math.abs(samples.get(i) - twiceCosine * samples.get(i - 1) + samples.get(i - 2)))
                .max()
                .orElseThrow();
    }

    List<Short> frames(int from, int to) {
        return left.subList(FRAME * from, FRAME * to);
    }

    /** Runs a script whose table {@code at} holds a function for some of the frames, counted from 0. */
    void play(String script, int frames) {
        startHeadless("at = {} local n = -1 function update() n = n + 1 if at[n] then at[n]() end end " + script);
        tick(frames);
    }

    void run(String commandLine) throws IOException, InterruptedException {
        List<String> words = List.of(commandLine.split(" ", -1));
        Needs.program(words.get(0));
        try (Command program = new Command(folder, Map.of(), words)) {
            assertThat(program.status()).as(program.err()).isZero();
        }
    }
}
