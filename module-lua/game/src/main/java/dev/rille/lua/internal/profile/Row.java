package dev.rille.lua.internal.profile;

import java.util.HashMap;
import java.util.Map;

/** One function through all reloads and restarts, and its time. */
final class Row {
    String name;
    /** Empty for a row that stands for several functions. */
    String file;
    /** 0 for the top level of a file. */
    int line;

    int textHash;
    long self;
    long total;
    /** The last sample that added to {@link #total}, so that recursion counts once. */
    long countedIn;

    /** By the distance from the function's first line, which an edit above it leaves alone. */
    private final Map<Integer, Long> selfByLine = new HashMap<>();

    Row(String name, String file) {
        this.name = name;
        this.file = file;
    }

    void addSelf(int atLine, long weight) {
        self += weight;
        selfByLine.merge(atLine - line, weight, Long::sum);
    }

    /** The lines of another text would mislead. */
    void setTextHash(int changed) {
        if (textHash != changed) {
            selfByLine.clear();
        }
        textHash = changed;
    }

    /** The line with the most time, or 0 if there is none. */
    int hottestLine() {
        return selfByLine.entrySet().stream()
                .filter(each -> !file.isEmpty())
                .max(Map.Entry.comparingByValue())
                .map(hottest -> line + hottest.getKey())
                .orElse(0);
    }

    int firstLine() {
        return Math.max(1, line);
    }

    String place() {
        return file.isEmpty() ? "" : file + ":" + firstLine();
    }
}
