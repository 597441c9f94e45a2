package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.Layer;

/** Reads and sets cells, with the checks that a game's arguments need. A stand-in is empty, and stays so. */
final class CellAccess {
    /** What the layers of one map may take together, as in a file. */
    private static final long MAX_CELLS = 100_000_000;

    private CellAccess() {}

    static int cell(Tilemap map, int tile, int flips) {
        Check.range("tile", tile, 0, Cell.MAX_TILE);
        if (tile != 0 && map.tile(tile) == null && map.source.knowsItsTiles()) {
            throw new ArgumentException("tile", "no tileset of the map has the tile " + tile);
        }
        int flags = Flips.toCell(flips);
        return tile == 0 ? 0 : tile | flags;
    }

    static int tile(Tilemap map, int layer, int column, int row) {
        return map.isStandIn() ? 0 : tileLayer(map, layer).cells().get(column, row);
    }

    static void setTile(Tilemap map, int layer, int column, int row, int tile, int flips) {
        if (!map.isStandIn()) {
            MapLayer changed = tileLayer(map, layer);
            set(map, changed, changed.tiles, column, row, cell(map, tile, flips));
        }
    }

    static int value(Tilemap map, int layer, int column, int row) {
        return map.isStandIn() ? 0 : intGrid(map.layer(layer)).current().get(column, row);
    }

    static void setValue(Tilemap map, int layer, int column, int row, int value) {
        if (!map.isStandIn()) {
            set(map, map.layer(layer), intGrid(map.layer(layer)), column, row, value);
        }
    }

    private static MapLayer tileLayer(Tilemap map, int index) {
        MapLayer layer = map.layer(index);
        if (!(layer.data() instanceof Layer.Tiles)) {
            throw new ArgumentException("layer", "'" + layer.name() + "' is not a tile layer");
        }
        return layer;
    }

    private static EditedCells intGrid(MapLayer layer) {
        if (layer.intGrid == null) {
            throw new ArgumentException("layer", "'" + layer.name() + "' is not an IntGrid layer");
        }
        return layer.intGrid;
    }

    private static void set(Tilemap map, MapLayer layer, EditedCells cells, int column, int row, int value) {
        if (!layer.hasRoomAt(column, row)) {
            throw outside(map, layer, column, row);
        }
        if (value != 0 && cells.current().chunkAt(column, row) == null && capacity(map) >= MAX_CELLS) {
            throw new GameException("the layers of a tile map hold at most " + MAX_CELLS + " cells together");
        }
        if (cells.set(column, row, value)) {
            map.announceChange(layer, column, row);
        }
    }

    private static long capacity(Tilemap map) {
        long cells = 0;
        for (int i = 0; i < map.layers().size(); i++) {
            cells += map.layers().get(i).cells().capacity();
        }
        return cells;
    }

    private static ArgumentException outside(Tilemap map, MapLayer layer, int column, int row) {
        Grid grid = layer.lattice().grid();
        String room = map.data().infinite()
                ? "reaches " + Cells.MAX_COORDINATE + " cells from 0"
                : "has " + grid.columns() + " columns and " + grid.rows() + " rows, counted from 0";
        return new ArgumentException(
                layer.hasRoomAt(column, 0) ? "row" : "column",
                "the cell " + column + ", " + row + " is outside the map, which " + room);
    }
}
