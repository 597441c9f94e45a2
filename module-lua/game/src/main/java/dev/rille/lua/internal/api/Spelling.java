package dev.rille.lua.internal.api;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a wrong one was meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 64;
    private static final int SHORTEST_PART = 3;

    private Spelling() {}

    /** Returns "did you mean 'x'?", or a list of all the names if none is close. */
    public static String advice(String wrong, List<String> names) {
        String typed =
                wrong.substring(0, Math.min(wrong.length(), LONGEST_NAME)).toLowerCase(Locale.ROOT);
        Comparator<String> closest = Comparator.comparingInt(name -> distance(typed, name));
        return names.stream()
                .filter(name -> typed.length() == 1
                        ? name.startsWith(typed)
                        : distance(typed, name) <= Math.max(1, typed.length() / 3))
                .min(closest)
                .or(() -> names.stream()
                        .filter(name -> isPart(name, typed) || isPart(typed, name))
                        .min(closest))
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> "choose from " + String.join(", ", names));
    }

    private static boolean isPart(String part, String whole) {
        return part.length() >= SHORTEST_PART && whole.contains(part);
    }

    /** Counts the letters that are added, left out, changed, or swapped with their neighbour. */
    private static int distance(String a, String b) {
        int[][] steps = new int[a.length() + 1][];
        steps[0] = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            steps[i] = new int[b.length() + 1];
            steps[i][0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int changed = steps[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                steps[i][j] = Math.min(changed, 1 + Math.min(steps[i - 1][j], steps[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[a.length()][b.length()];
    }
}
