package dev.rille.runtime.tilemap;

/** The cells of a tile map or of one layer. On an infinite map, they are a rectangle around those in use. */
public interface GridInfo {
    /** The shape of the cells. */
    MapOrientation orientation();

    /** The leftmost column. It is 0 unless the map is infinite. */
    int firstColumn();

    /** The top row. It is 0 unless the map is infinite. */
    int firstRow();

    /** The number of columns. */
    int columns();

    /** The number of rows. */
    int rows();

    /** A cell's width, in pixels. */
    int cellWidth();

    /** A cell's height, in pixels. */
    int cellHeight();
}
