package dev.rille.runtime.tilemap.internal.data;

import dev.rille.runtime.tilemap.MapOrientation;

/**
 * The shape and the number of cells.
 *
 * @param cellWidth in pixels, at least 1
 * @param staggersColumns whether every other column is shifted (Tiled's stagger axis x), and not every other row
 * @param staggersEven whether the even ones are shifted, and not the odd ones
 * @param hexSide the length of a hexagon's straight side, in pixels
 */
public record Grid(
        MapOrientation orientation,
        int columns,
        int rows,
        int cellWidth,
        int cellHeight,
        boolean staggersColumns,
        boolean staggersEven,
        int hexSide) {

    public static Grid orthogonal(int columns, int rows, int cellWidth, int cellHeight) {
        return new Grid(MapOrientation.ORTHOGONAL, columns, rows, cellWidth, cellHeight, false, false, 0);
    }

    /** Tells whether the two differ at most in their numbers of columns and rows. */
    public boolean hasCellsLike(Grid other) {
        return other.equals(new Grid(
                orientation, other.columns, other.rows, cellWidth, cellHeight, staggersColumns, staggersEven, hexSide));
    }
}
