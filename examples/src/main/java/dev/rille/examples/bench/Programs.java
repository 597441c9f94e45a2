package dev.rille.examples.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the programs that a benchmark compares. */
final class Programs {
    private Programs() {}

    /** Runs a program that prints a name and a number on each line, and returns those. */
    static Map<String, Double> figures(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        output.lines()
                .map(line -> line.split("\t", -1))
                .forEach(cells -> figures.put(cells[0], Double.parseDouble(cells[1])));
        return figures;
    }

    /** Returns the command that runs a main class in a new JVM, with this class path and none of the launcher's flags. */
    static List<String> javaWithDefaultFlags(String... classAndArguments) {
        return Stream.concat(
                        Stream.of("java", "-cp", System.getProperty("java.class.path")), Stream.of(classAndArguments))
                .toList();
    }

    static double quantile(List<Double> samples, double share) {
        List<Double> sorted = samples.stream().sorted().toList();
        return sorted.get((int) Math.min(sorted.size() - 1, Math.floor(share * sorted.size())));
    }

    /** Prints a row of a Markdown table, with numbers to three digits. */
    static void printRow(List<?> cells) {
        System.out.println(cells.stream()
                .map(cell -> cell instanceof Double number
                        ? new BigDecimal(number, new MathContext(3)).toPlainString()
                        : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static void printHeader(List<String> titles) {
        printRow(titles);
        printRow(Collections.nCopies(titles.size(), "---"));
    }
}
