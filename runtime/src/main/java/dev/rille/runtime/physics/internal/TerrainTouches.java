package dev.rille.runtime.physics.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What touches a terrain. A touch ends only after a step, so that it outlasts the edges that are built anew under it. */
final class TerrainTouches {
    private final Map<Part, Tally> tallies = new HashMap<>();
    /** Those that have no edge, or had none at some time since the last step. */
    private final List<Tally> doubtful = new ArrayList<>();

    private static final class Tally {
        final Part part;
        int edges;
        boolean inside;
        boolean isDoubtful;

        Tally(Part part) {
            this.part = part;
        }
    }

    boolean has(Part part) {
        return tallies.containsKey(part);
    }

    /** Returns whether the part did not touch the terrain before. */
    boolean beginEdge(Part part) {
        boolean isNew = !has(part);
        tally(part).edges++;
        return isNew;
    }

    void endEdge(Part part) {
        Tally tally = tally(part);
        if (--tally.edges == 0) {
            doubt(tally);
        }
    }

    /** Keeps the touch of a part that lies within the terrain through this step. */
    void keepInside(Part part) {
        Tally tally = tally(part);
        tally.inside = true;
        doubt(tally);
    }

    private Tally tally(Part part) {
        return tallies.computeIfAbsent(part, Tally::new);
    }

    private void doubt(Tally tally) {
        if (!tally.isDoubtful) {
            tally.isDoubtful = true;
            doubtful.add(tally);
        }
    }

    void afterStep(Consumer<Part> parted) {
        int kept = 0;
        for (int i = 0; i < doubtful.size(); i++) {
            Tally tally = doubtful.get(i);
            tally.isDoubtful = tally.inside;
            if (tally.inside) {
                tally.inside = false;
                doubtful.set(kept++, tally);
            } else if (tally.edges == 0) {
                tallies.remove(tally.part);
                parted.accept(tally.part);
            }
        }
        while (doubtful.size() > kept) {
            doubtful.remove(doubtful.size() - 1);
        }
    }
}
