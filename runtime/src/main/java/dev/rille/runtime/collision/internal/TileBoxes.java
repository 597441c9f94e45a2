package dev.rille.runtime.collision.internal;

import static java.util.Objects.requireNonNullElse;

import dev.rille.runtime.collision.TileCell;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TileOutline;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.Selection;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.TilemapStore;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Layer;
import java.util.List;

/** A map's layer in a box world. It copies nothing, so it follows every change to the map. */
record TileBoxes(TilemapStore tilemaps, long map, String name, Selection selection, double x, double y) {
    private static final int MOST_FOUND = 250_000;
    /** Cells come after all other boxes in a tie. */
    private static final long FIRST_ORDER = Long.MAX_VALUE / 2;

    void check(Log log) {
        Tilemap tilemap = tilemaps.get(map);
        MapLayer layer = tilemap.layer(name);
        if (!tilemap.isStandIn() && !hasBoxes(layer)) {
            throw new ArgumentException("layer", "'" + name + "' is not a tile layer of an orthogonal map");
        }
        if (selection.solid().outline() == TileOutline.SHAPES) {
            throw new ArgumentException(
                    "outline", "a box fills its whole cell; only a body can follow collision shapes");
        }
        selection.check(tilemap, layer, log);
    }

    private static boolean hasBoxes(MapLayer layer) {
        return layer.data() instanceof Layer.Tiles tiles && tiles.grid().orientation() == MapOrientation.ORTHOGONAL;
    }

    boolean isOf(long otherMap, String otherName) {
        return map == otherMap && name.equals(otherName);
    }

    boolean isOf(long otherMap, String otherName, SolidTiles solid) {
        return isOf(otherMap, otherName) && selection.solid().equals(solid);
    }

    boolean isDestroyed() {
        return tilemaps.find(map) == null;
    }

    void collect(Sweep path, List<PlacedBox> found) {
        Tilemap tilemap = tilemaps.find(map);
        MapLayer layer = tilemap == null || tilemap.isStandIn() ? null : tilemap.findLayer(name);
        if (tilemap == null || layer == null || !hasBoxes(layer)) {
            return;
        }
        Cells solid = selection.isByValue(layer) ? requireNonNullElse(layer.values(), layer.cells()) : layer.cells();
        CellArea area = solid.bounds();
        double width = layer.lattice().cellWidth();
        double height = layer.lattice().cellHeight();
        double left = x + layer.x();
        double top = y + layer.y();
        int firstRow = Math.max(area.top(), floor((path.top() - top) / height));
        int lastRow = Math.min(area.bottom() - 1, floor((path.bottom() - top) / height));
        double columns = Math.min(area.columns(), path.widthWithin(height) / width + 1);
        // An infinite map can be far wider than what it holds.
        if (columns * ((double) lastRow - firstRow + 1) > solid.capacity()) {
            solid.forEach((column, row, value) -> add(tilemap, layer, column, row, path, found));
            return;
        }
        for (int row = firstRow; row <= lastRow; row++) {
            double rowTop = top + row * height;
            int first = Math.max(area.left(), floor((path.left(rowTop, rowTop + height) - left) / width));
            int last = Math.min(area.right() - 1, floor((path.right(rowTop, rowTop + height) - left) / width));
            for (int column = first; column <= last; column++) {
                if (solid.get(column, row) != 0) {
                    add(tilemap, layer, column, row, path, found);
                }
            }
        }
    }

    private static int floor(double cells) {
        return (int) Math.floor(cells);
    }

    private void add(Tilemap tilemap, MapLayer layer, int column, int row, Sweep path, List<PlacedBox> found) {
        int tile = Cell.tile(layer.cells().get(column, row));
        if (!selection.isFilled(layer, column, row) || !selection.takesCell(tile, tilemap.tile(tile))) {
            return;
        }
        Cells values = layer.values();
        double width = layer.lattice().cellWidth();
        double height = layer.lattice().cellHeight();
        PlacedBox box = new PlacedBox(
                new TileCell(map, name, column, row, tile, values == null ? 0 : values.get(column, row)),
                FIRST_ORDER + found.size(),
                x + layer.x() + column * width,
                y + layer.y() + row * height,
                width,
                height);
        if (!path.comesNear(box)) {
            return;
        }
        if (found.size() >= MOST_FOUND) {
            throw new GameException("one move or query covers more than " + MOST_FOUND + " tiles");
        }
        found.add(box);
    }
}
