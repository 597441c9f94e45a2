package dev.rille.runtime.tilemap.internal.data;

/**
 * The shape and the number of cells.
 *
 * @param cellWidth in pixels, at least 1
 * @param staggersColumns whether every other column is shifted (Tiled's stagger axis x), and not every other row
 * @param staggersEven whether the even ones are shifted, and not the odd ones
 * @param hexSide the length of a hexagon's straight side, in pixels
 */
public record Grid(
        Orientation orientation,
        int columns,
        int rows,
        int cellWidth,
        int cellHeight,
        boolean staggersColumns,
        boolean staggersEven,
        int hexSide) {

    public enum Orientation {
        ORTHOGONAL,
        ISOMETRIC,
        STAGGERED,
        HEXAGONAL
    }

    public static Grid orthogonal(int columns, int rows, int cellWidth, int cellHeight) {
        return new Grid(Orientation.ORTHOGONAL, columns, rows, cellWidth, cellHeight, false, false, 0);
    }
}
