package dev.rille.runtime.tilemap.internal.format;

import dev.rille.runtime.tilemap.internal.data.Cells;

/** Limits the cells of one file. A layer is counted before it is unpacked, so a small file cannot fill the memory. */
final class CellBudget {
    static final int MAX_CELLS = 100_000_000;
    static final int MAX_CELL_SIZE = 16_384;

    private long cells;

    /** Counts whole chunks, since those take the memory. */
    void admit(Node layer, int left, int top, int columns, int rows) {
        cells += inWholeChunks(left, columns) * inWholeChunks(top, rows);
        if (cells > MAX_CELLS) {
            throw layer.fault("the map is too large: its layers have more than " + MAX_CELLS + " cells together");
        }
        if (Math.min(left, top) < -Cells.MAX_COORDINATE
                || Math.max(left + columns, top + rows) > Cells.MAX_COORDINATE) {
            throw layer.fault("a cell lies more than " + Cells.MAX_COORDINATE + " cells from the map's origin");
        }
    }

    private static long inWholeChunks(int first, int count) {
        return (((first + count - 1L) >> Cells.CHUNK_BITS) - (first >> Cells.CHUNK_BITS) + 1) * Cells.CHUNK_SIZE;
    }
}
