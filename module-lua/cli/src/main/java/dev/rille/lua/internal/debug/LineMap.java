package dev.rille.lua.internal.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MeyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the lines of one version of a text in another. Lines count from 1, and indentation does not matter. */
final class LineMap {
    private final List<String> from;
    private final List<String> to;

    /** For each index of {@code from}, that of the same line in {@code to}, or -1. */
    private final int[] unchanged;

    /** If the line has been deleted, this is the one that followed it. */
    record Place(int line, boolean deleted) {}

    LineMap(byte[] fromText, byte[] toText) {
        from = linesOf(fromText);
        to = linesOf(toText);
        BitSet removed = new BitSet();
        BitSet added = new BitSet();
        for (AbstractDelta<String> delta : DiffUtils.diff(from, to, new MeyersDiffWithLinearSpace<String>())
                .getDeltas()) {
            removed.set(delta.getSource().getPosition(), delta.getSource().last() + 1);
            added.set(delta.getTarget().getPosition(), delta.getTarget().last() + 1);
        }
        unchanged = new int[from.size()];
        int last = -1;
        for (int i = 0; i < unchanged.length; i++) {
            last = removed.get(i) ? last : added.nextClearBit(last + 1);
            unchanged[i] = removed.get(i) ? -1 : last;
        }
    }

    private static List<String> linesOf(byte[] text) {
        return new String(text, UTF_8).lines().map(String::strip).toList();
    }

    Place find(int line) {
        int index = line - 1;
        if (index < 0 || index >= from.size()) {
            return new Place(line + to.size() - from.size(), false);
        }
        if (unchanged[index] >= 0) {
            return new Place(unchanged[index] + 1, false);
        }
        String text = from.get(index);
        boolean moved = Collections.frequency(from, text) == 1 && Collections.frequency(to, text) == 1;
        return moved ? new Place(to.indexOf(text) + 1, false) : findEdited(index);
    }

    /** Takes the most alike of the lines that stand between the same unchanged neighbours. */
    private Place findEdited(int index) {
        int above = index;
        while (above >= 0 && unchanged[above] < 0) {
            above--;
        }
        int below = index;
        while (below < unchanged.length && unchanged[below] < 0) {
            below++;
        }
        int first = above < 0 ? 0 : unchanged[above] + 1;
        int end = below == unchanged.length ? to.size() : unchanged[below];
        int samePlace = first + index - above - 1;
        return IntStream.range(first, end)
                .boxed()
                .max(Comparator.<Integer>comparingInt(at -> likeness(from.get(index), to.get(at)))
                        .thenComparingInt(at -> -Math.abs(at - samePlace)))
                .map(at -> new Place(at + 1, false))
                .orElse(new Place(end + 1, true));
    }

    /** How many characters two lines share at their starts and their ends. */
    private static int likeness(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        while (start < shorter && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        return start + end;
    }
}
