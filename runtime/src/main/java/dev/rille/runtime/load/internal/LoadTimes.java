package dev.rille.runtime.load.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The frames in which this run's background loads ended. A replay ends them in the same frames, or its input would not fit. */
public final class LoadTimes {
    private static final int MOST_KEPT = 100_000;

    /** For each path and frame, the load's place among all that have ended. */
    private final Map<String, NavigableMap<Long, Integer>> ends = new HashMap<>();

    private int count;

    void add(String path, long frame) {
        if (count < MOST_KEPT) {
            ends.computeIfAbsent(path, first -> new TreeMap<>()).putIfAbsent(frame, count++);
        }
    }

    /** The load's turn in a frame, or -1 if it ended later. One that the run did not have comes last. */
    int turn(String path, long frame) {
        Map.Entry<Long, Integer> end =
                ends.getOrDefault(path, Collections.emptyNavigableMap()).ceilingEntry(frame);
        return end == null ? Integer.MAX_VALUE : end.getKey() == frame ? end.getValue() : -1;
    }

    public void forgetAfter(long frame) {
        ends.values().forEach(frames -> frames.tailMap(frame, false).clear());
        ends.values().removeIf(Map::isEmpty);
        count = ends.isEmpty() ? 0 : count;
    }
}
