package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.GridInfo;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Grid;

/** A grid as a game sees it. */
record GridView(
        MapOrientation orientation, int firstColumn, int firstRow, int columns, int rows, int cellWidth, int cellHeight)
        implements GridInfo {

    static GridInfo of(Lattice lattice, CellArea area) {
        Grid grid = lattice.grid();
        return new GridView(
                grid.orientation(),
                area.left(),
                area.top(),
                area.columns(),
                area.rows(),
                grid.cellWidth(),
                grid.cellHeight());
    }
}
