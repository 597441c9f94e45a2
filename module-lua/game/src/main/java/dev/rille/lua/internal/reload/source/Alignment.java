package dev.rille.lua.internal.reload.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the items of an old list with those of a new one, as a diff tool does. Each rule sees what the earlier ones left. */
public final class Alignment<T> {
    /** Beyond this many pairs of items, likeness is not weighed. */
    private static final int MOST_COMPARISONS = 250_000;

    private final List<T> olds;
    private final List<T> news;
    private final int[] oldOfNew;
    private final int[] newOfOld;

    private record Candidate(int oldIndex, int newIndex, double likeness) {}

    public Alignment(List<T> olds, List<T> news) {
        this.olds = olds;
        this.news = news;
        oldOfNew = new int[news.size()];
        newOfOld = new int[olds.size()];
        Arrays.fill(oldOfNew, -1);
        Arrays.fill(newOfOld, -1);
    }

    /** The index of a new item's match, or -1. */
    public int oldOf(int newIndex) {
        return oldOfNew[newIndex];
    }

    /** The index of an old item's match, or -1. */
    public int newOf(int oldIndex) {
        return newOfOld[oldIndex];
    }

    public void forEachPair(BiConsumer<T, T> action) {
        for (int n = 0; n < oldOfNew.length; n++) {
            if (oldOfNew[n] >= 0) {
                action.accept(olds.get(oldOfNew[n]), news.get(n));
            }
        }
    }

    private void pair(int oldIndex, int newIndex) {
        oldOfNew[newIndex] = oldIndex;
        newOfOld[oldIndex] = newIndex;
    }

    public void unpair(int newIndex) {
        newOfOld[oldOfNew[newIndex]] = -1;
        oldOfNew[newIndex] = -1;
    }

    private static int[] unpaired(int[] partners) {
        return IntStream.range(0, partners.length).filter(i -> partners[i] < 0).toArray();
    }

    /** Pairs items with equal keys: those at the lists' starts, those at their ends, and then the rest in order. */
    public Alignment<T> byEqual(Function<T, ?> key) {
        int[] o = unpaired(newOfOld);
        int[] n = unpaired(oldOfNew);
        Object[] oldKeys =
                Arrays.stream(o).mapToObj(i -> key.apply(olds.get(i))).toArray();
        Object[] newKeys =
                Arrays.stream(n).mapToObj(i -> key.apply(news.get(i))).toArray();
        int start = 0;
        int oldEnd = o.length;
        int newEnd = n.length;
        for (; start < oldEnd && start < newEnd && oldKeys[start].equals(newKeys[start]); start++) {
            pair(o[start], n[start]);
        }
        while (start < oldEnd && start < newEnd && oldKeys[oldEnd - 1].equals(newKeys[newEnd - 1])) {
            pair(o[--oldEnd], n[--newEnd]);
        }
        Map<Object, Deque<Integer>> waiting = new HashMap<>();
        for (int i = start; i < oldEnd; i++) {
            waiting.computeIfAbsent(oldKeys[i], first -> new ArrayDeque<>()).add(o[i]);
        }
        for (int i = start; i < newEnd; i++) {
            Deque<Integer> equal = waiting.get(newKeys[i]);
            if (equal != null && !equal.isEmpty()) {
                pair(equal.remove(), n[i]);
            }
        }
        return this;
    }

    /** Pairs the items whose key, if they have one, occurs once in each list. */
    public Alignment<T> byUnique(Function<T, @Nullable Object> key) {
        Map<Object, Integer> oldIndexes = uniqueKeys(olds, newOfOld, key);
        uniqueKeys(news, oldOfNew, key).forEach((name, newIndex) -> {
            int oldIndex = oldIndexes.getOrDefault(name, -1);
            if (oldIndex >= 0 && newIndex >= 0) {
                pair(oldIndex, newIndex);
            }
        });
        return this;
    }

    private Map<Object, Integer> uniqueKeys(List<T> items, int[] partners, Function<T, @Nullable Object> key) {
        Map<Object, Integer> indexes = new HashMap<>();
        for (int i : unpaired(partners)) {
            Object name = key.apply(items.get(i));
            if (name != null) {
                indexes.merge(name, i, (first, second) -> -1);
            }
        }
        return indexes;
    }

    /** Pairs the most alike items first, and of equally alike ones the nearest, down to a least likeness. */
    public Alignment<T> byLikeness(ToDoubleBiFunction<T, T> likeness, double least) {
        int[] o = unpaired(newOfOld);
        int[] n = unpaired(oldOfNew);
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < o.length && (long) o.length * n.length <= MOST_COMPARISONS; i++) {
            for (int newIndex : n) {
                double score = likeness.applyAsDouble(olds.get(o[i]), news.get(newIndex));
                if (score >= least) {
                    candidates.add(new Candidate(o[i], newIndex, score));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble((Candidate each) -> -each.likeness())
                .thenComparingInt(each -> Math.abs(each.oldIndex() - each.newIndex())));
        for (Candidate each : candidates) {
            if (newOfOld[each.oldIndex()] < 0 && oldOfNew[each.newIndex()] < 0) {
                pair(each.oldIndex(), each.newIndex());
            }
        }
        return this;
    }

    /** Where as many new items as old ones are left after the same pair, takes each for an edit of the one in its place. */
    public Alignment<T> byPosition(BiPredicate<T, T> fits) {
        for (int start = 0; start < oldOfNew.length; start++) {
            if (oldOfNew[start] < 0) {
                int oldStart = start == 0 ? 0 : oldOfNew[start - 1] + 1;
                int length = runOfUnpaired(oldOfNew, start);
                boolean sameLength = length == runOfUnpaired(newOfOld, oldStart);
                for (int i = 0; sameLength && i < length; i++) {
                    if (fits.test(olds.get(oldStart + i), news.get(start + i))) {
                        pair(oldStart + i, start + i);
                    }
                }
                start += length;
            }
        }
        return this;
    }

    private static int runOfUnpaired(int[] partners, int start) {
        int end = start;
        while (end < partners.length && partners[end] < 0) {
            end++;
        }
        return end - start;
    }

    /** The fewest paired new items that have to be taken as moved, so that the rest are in their old order. */
    public BitSet moved() {
        int[] ends = new int[oldOfNew.length];
        int[] previous = new int[oldOfNew.length];
        int[] oldAtEnd = new int[oldOfNew.length];
        int longest = 0;
        BitSet moved = new BitSet();
        for (int n = 0; n < oldOfNew.length; n++) {
            if (oldOfNew[n] >= 0) {
                moved.set(n);
                int length = -Arrays.binarySearch(oldAtEnd, 0, longest, oldOfNew[n]) - 1;
                previous[n] = length == 0 ? -1 : ends[length - 1];
                ends[length] = n;
                oldAtEnd[length] = oldOfNew[n];
                longest = Math.max(longest, length + 1);
            }
        }
        for (int n = longest == 0 ? -1 : ends[longest - 1]; n >= 0; n = previous[n]) {
            moved.clear(n);
        }
        return moved;
    }
}
