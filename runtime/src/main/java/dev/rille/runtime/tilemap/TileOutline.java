package dev.rille.runtime.tilemap;

/** The shape that a tile has in a body. */
public enum TileOutline {
    /** Its collision shapes if it has any, and otherwise its whole cell. */
    AUTO,
    /** Its whole cell. */
    CELLS,
    /** Its collision shapes. A tile that has none is not solid. */
    SHAPES
}
