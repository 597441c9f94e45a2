package dev.rille.lua.internal.profile;

import java.util.*;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The table of the functions with the most time of their own. */
final class Summary {
    private static final int LENGTH = 10;

    private Summary() {}

    static String of(List<Row> rows, long frames) {
        long all = rows.stream().mapToLong(row -> row.self).sum();
        if (all == 0) {
            return format("Lua ran too briefly for a sample.%n");
        }
        List<Row> costliest = rows.stream()
                .filter(row -> row.total > 0 && (row.self > 0 || !row.file.isEmpty()))
                .sorted(Comparator.<Row>comparingLong(row -> -row.self).thenComparingLong(row -> -row.total))
                .limit(LENGTH)
                .toList();
        String columns = "%9s %6s %9s %6s  %-" + width(costliest, row -> row.name, "Function") + "s  %-"
                + width(costliest, Row::place, "Defined at") + "s  %s";
        StringBuilder text = new StringBuilder(format("Lua ran for %.1f ms", all / 1e3));
        if (frames > 0) {
            text.append(format(" in %d frame%s, %.2f ms a frame", frames, frames == 1 ? "" : "s", all / 1e3 / frames));
        }
        text.append(format(".%n%n"))
                .append(line(columns, "Self ms", "%", "Total ms", "%", "Function", "Defined at", "Hottest line"));
        for (Row row : costliest) {
            text.append(line(
                    columns,
                    format("%.1f", row.self / 1e3),
                    format("%.1f", 100.0 * row.self / all),
                    format("%.1f", row.total / 1e3),
                    format("%.1f", 100.0 * row.total / all),
                    row.name,
                    row.place(),
                    row.hottestLine() > 0 ? row.hottestLine() : ""));
        }
        return text.toString();
    }

    private static int width(List<Row> rows, Function<Row, String> cell, String title) {
        return rows.stream().map(cell).mapToInt(String::length).reduce(title.length(), Math::max);
    }

    private static String line(String columns, Object... cells) {
        return format(columns, cells).stripTrailing() + System.lineSeparator();
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
