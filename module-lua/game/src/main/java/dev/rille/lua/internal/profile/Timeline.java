package dev.rille.lua.internal.profile;

import java.util.*;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The samples, in bounded memory. The first are kept in their order. Later ones are summed by their stack. Once there
 * are too many different stacks, a new one keeps only its running function.
 */
final class Timeline {
    /** Of the ordered samples, and of the different stacks. It bounds the file too. */
    static final int ROOM = 2_000_000;

    /** What a sample or a stack takes beside its calls, in the same unit: about the bytes of a reference. */
    private static final int OVERHEAD = 10;

    private final Row omitted;
    private final Map<List<Row>, Sum> sums = new LinkedHashMap<>();
    private final List<Sample> ordered = new ArrayList<>();
    private int roomForOrder;
    private int roomForStacks;

    record Sample(List<Row> stack, long weight) {}

    private static final class Sum {
        final List<Row> stack;
        long weight;

        Sum(List<Row> stack) {
            this.stack = stack;
        }
    }

    Timeline(Row omitted, int room) {
        this.omitted = omitted;
        roomForOrder = room;
        roomForStacks = room;
    }

    void add(List<Row> stack, long weight) {
        Sum sum = sumOf(stack);
        if (roomForOrder > 0) {
            roomForOrder -= sum.stack.size() + OVERHEAD;
            ordered.add(new Sample(sum.stack, weight));
        } else {
            sum.weight += weight;
        }
    }

    private Sum sumOf(List<Row> stack) {
        Sum known = sums.get(stack);
        if (known != null) {
            return known;
        }
        if (roomForStacks <= 0) {
            return sums.computeIfAbsent(List.of(omitted, stack.get(stack.size() - 1)), Sum::new);
        }
        roomForStacks -= stack.size() + 2 * OVERHEAD;
        return sums.computeIfAbsent(List.copyOf(stack), Sum::new);
    }

    List<Sample> samples() {
        return Stream.concat(
                        ordered.stream(),
                        sums.values().stream()
                                .filter(sum -> sum.weight > 0)
                                .map(sum -> new Sample(sum.stack, sum.weight)))
                .toList();
    }
}
