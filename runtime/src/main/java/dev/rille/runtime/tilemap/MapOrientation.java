package dev.rille.runtime.tilemap;

/** The shape of a tile map's cells, as Tiled names it. */
public enum MapOrientation {
    /** Rectangles. */
    ORTHOGONAL,
    /** Diamonds that together form a diamond. */
    ISOMETRIC,
    /** Diamonds, with every other row or column shifted. */
    STAGGERED,
    /** Hexagons, with every other row or column shifted. */
    HEXAGONAL
}
