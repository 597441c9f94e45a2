package dev.rille.runtime.collision;

/**
 * Where a segment enters a box. For a segment that starts inside, that is its start, and the normal is 0, 0.
 *
 * @param fraction from 0 at the segment's start to 1 at its end
 */
public record BoxHit(Box box, double x, double y, int normalX, int normalY, double fraction) {}
