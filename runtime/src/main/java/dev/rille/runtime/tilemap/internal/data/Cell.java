package dev.rille.runtime.tilemap.internal.data;

/** A cell is an int, as in Tiled's files: four flags over a tile's number among all tilesets. 0 is empty. */
public final class Cell {
    public static final int FLIP_X = 0x80000000;
    public static final int FLIP_Y = 0x40000000;
    /** Swaps x and y before the other flips. On a hexagonal map it turns the tile by 60 degrees instead. */
    public static final int FLIP_DIAGONAL = 0x20000000;
    /** Only on a hexagonal map. */
    public static final int TURN_120 = 0x10000000;

    public static final int MAX_TILE = 0x0FFFFFFF;

    private Cell() {}

    public static int tile(int cell) {
        return cell & MAX_TILE;
    }

    public static int flags(int cell) {
        return cell & ~MAX_TILE;
    }
}
