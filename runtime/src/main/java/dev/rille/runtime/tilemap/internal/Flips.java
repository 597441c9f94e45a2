package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.error.internal.Check;

/** Converts between the public flags, which start at the lowest bit, and a cell's, which start at the highest. */
final class Flips {
    private static final int ALL = 15;

    private Flips() {}

    static int of(int cell) {
        return Integer.reverse(cell) & ALL;
    }

    static int toCell(int flips) {
        Check.range("flips", flips, 0, ALL);
        return Integer.reverse(flips);
    }
}
