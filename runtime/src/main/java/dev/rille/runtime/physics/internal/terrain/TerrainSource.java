package dev.rille.runtime.physics.internal.terrain;

import java.util.function.Predicate;

/** The shapes of a terrain, in pixels from its body's position. They may overlap. */
public interface TerrainSource {
    /** No piece lies outside it. */
    Area bounds();

    /** The side of a square that holds a few hundred pieces. */
    double patchSize();

    /** Visits at least the pieces that overlap an area, until the visitor returns false. Returns whether it never did. */
    boolean visit(Area area, Predicate<Piece> visitor);
}
