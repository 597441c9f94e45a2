package dev.rille.lua.internal.reload.source;

import java.util.HashMap;
import java.util.Map;

/** Weighted features of something, in no order, for telling how alike two things are. */
public final class Bag {
    private final Map<Object, Integer> weights = new HashMap<>();
    private int total;

    public void add(Object feature, int weight) {
        weights.merge(feature, weight, Integer::sum);
        total += weight;
    }

    /** What this has more of than another. */
    Bag without(Bag other) {
        Bag rest = new Bag();
        weights.forEach((feature, weight) ->
                rest.add(feature, Math.max(0, weight - other.weights.getOrDefault(feature, 0))));
        return rest;
    }

    int total() {
        return total;
    }

    /** From 0, for nothing in common, to 1. */
    public double likeness(Bag other) {
        if (other.weights.size() < weights.size()) {
            return other.likeness(this);
        }
        int shared = 0;
        for (Map.Entry<Object, Integer> feature : weights.entrySet()) {
            shared += Math.min(feature.getValue(), other.weights.getOrDefault(feature.getKey(), 0));
        }
        return total + other.total == 0 ? 1 : 2.0 * shared / (total + other.total);
    }
}
