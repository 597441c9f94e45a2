package dev.rille.lua.internal.reload.source;

import java.util.ArrayList;
import java.util.List;

/** The functions that edits have removed lately. One may turn up again: pasted into another file, or brought back by undo. */
public final class RemovedFunctions {
    private static final int MOST_KEPT = 200;
    private static final double NEARLY_THE_SAME = 0.9;

    private List<FunctionNode> removed = List.of();

    /** Returns what takes this call back. */
    public Runnable update(List<FunctionNode> justRemoved, List<FunctionNode> added) {
        List<FunctionNode> before = removed;
        List<FunctionNode> candidates = new ArrayList<>(justRemoved);
        candidates.addAll(before);
        List<FunctionNode> found = new ArrayList<>();
        new Alignment<>(candidates, added)
                .byLikeness((a, b) -> a.likeness(b) + (lastName(a).equals(lastName(b)) ? 0.2 : -0.05), NEARLY_THE_SAME)
                .forEachPair((old, function) -> {
                    old.id.continuedAs = function.id;
                    found.add(old);
                });
        candidates.removeAll(found);
        removed = candidates.stream().limit(MOST_KEPT).toList();
        return () -> {
            found.forEach(old -> old.id.continuedAs = null);
            removed = before;
        };
    }

    private static String lastName(FunctionNode function) {
        return function.name.substring(function.name.lastIndexOf('.') + 1);
    }
}
