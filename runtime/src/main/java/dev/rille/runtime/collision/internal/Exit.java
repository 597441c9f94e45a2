package dev.rille.runtime.collision.internal;

import static dev.rille.runtime.geometry.internal.Coordinates.SLACK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A place where a box is clear of the boxes that it starts in. */
record Exit(double x, double y) {
    /** Bounds the work for a box that lies in a crowd. */
    private static final int MOST_SIDES = 16;

    /**
     * Returns the places, the nearest first, and upwards first in a tie. They clear all the boxes at once. Leaving one at a
     * time would push a box that has sunk into a floor sideways at each seam.
     */
    static List<Exit> nearestFirst(Sweep box, List<PlacedBox> solids) {
        List<Exit> exits = new ArrayList<>();
        addExitsAt(box.x, box, solids, exits);
        for (double x : Stream.concat(
                        sides(solids.stream().map(solid -> solid.x - box.width), Comparator.naturalOrder()),
                        sides(solids.stream().map(solid -> solid.x + solid.width), Comparator.reverseOrder()))
                .toList()) {
            addExitsAt(x, box, solids, exits);
        }
        exits.sort(Comparator.<Exit>comparingDouble(exit -> exit.squaredDistanceTo(box))
                .thenComparingDouble(Exit::y));
        return exits;
    }

    private static Stream<Double> sides(Stream<Double> xs, Comparator<Double> outermostFirst) {
        return xs.distinct().sorted(outermostFirst).limit(MOST_SIDES);
    }

    private static void addExitsAt(double x, Sweep box, List<PlacedBox> solids, List<Exit> exits) {
        double above = box.y;
        double below = box.y;
        for (PlacedBox solid : solids) {
            if (solid.overlaps(x, box.y, box.width, box.height)) {
                above = Math.min(above, solid.y - box.height);
                below = Math.max(below, solid.y + solid.height);
            }
        }
        exits.add(new Exit(x, above));
        if (below != above) {
            exits.add(new Exit(x, below));
        }
    }

    private double squaredDistanceTo(Sweep box) {
        return (x - box.x) * (x - box.x) + (y - box.y) * (y - box.y);
    }

    /** The side of another box on which a box lies here, or the nearest side if the two overlap. */
    Impact against(PlacedBox other, Sweep box) {
        double left = x - (other.x - box.width);
        double right = other.x + other.width - x;
        double top = y - (other.y - box.height);
        double bottom = other.y + other.height - y;
        return Math.min(top, bottom) <= Math.max(SLACK, Math.min(left, right))
                ? new Impact(other, x, y, 0, top <= bottom ? -1 : 1, 0, 0)
                : new Impact(other, x, y, left <= right ? -1 : 1, 0, 0, 0);
    }
}
