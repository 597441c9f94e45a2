package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.Lattice;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.TileInfo;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.MapData.RenderOrder;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.PlacedTile;
import java.util.List;
import org.joml.Matrix3x2d;

/** Turns what a window shows of a map's layer into quads, in Tiled's order and from the window's origin. */
final class LayerQuads {
    /** Zoomed out further than this many cells or copies across, the rest is left out. */
    private static final int MAX_ACROSS = 4096;

    private final TileQuads quads;
    private final Matrix3x2d place = new Matrix3x2d();
    private final MapWindow window = new MapWindow();
    private double originX;
    private double originY;
    private double time;
    private double nextChange;
    private int tint;

    LayerQuads(TileQuads quads) {
        this.quads = quads;
    }

    /** Roughly the most quads that a window can take. */
    static double estimate(MapLayer layer, MapWindow window) {
        if (layer.data() instanceof Layer.Picture picture) {
            ImagePart part = picture.image();
            return part == null
                    ? 0
                    : (picture.repeatsX() ? window.width() / (part.width() * picture.scaleX()) : 1)
                            * (picture.repeatsY() ? window.height() / (part.height() * picture.scaleY()) : 1);
        }
        Lattice lattice = layer.lattice();
        return Math.min(window.area() / lattice.cellWidth() / lattice.cellHeight(), (double)
                layer.cells().capacity());
    }

    /** Takes the time in milliseconds, and returns that at which an animated tile among the quads changes next. */
    double add(Tilemap map, MapLayer layer, MapWindow shown, double now, int color) {
        window.set(shown, 0, 0, 0);
        originX = shown.originX();
        originY = shown.originY();
        time = now;
        tint = color;
        nextChange = Double.POSITIVE_INFINITY;
        if (layer.data() instanceof Layer.Tiles tiles) {
            addPlaced(map, layer, tiles);
            if (tiles.placed().isEmpty() || layer.cells() != tiles.cells()) {
                addCells(map, layer, tiles);
            }
        } else if (layer.data() instanceof Layer.Picture picture) {
            addPicture(map, layer, picture);
        } else {
            addObjects(map, layer);
        }
        return nextChange;
    }

    /** A cell that the game has set shows that tile alone. */
    private void addPlaced(Tilemap map, MapLayer layer, Layer.Tiles file) {
        Cells cells = layer.cells();
        for (int i = 0; i < file.placed().size(); i++) {
            PlacedTile placed = file.placed().get(i);
            TileInfo tile = map.tile(placed.cell());
            if (tile != null && (cells == file.cells() || !isSet(cells, file, placed.column(), placed.row()))) {
                // LDtk gives the tile's own top left, even if it is larger than a cell.
                double top =
                        placed.y() + tile.image().height() - layer.lattice().cellHeight();
                layer.placeTileAt(tile, placed.cell(), placed.x(), top, place);
                addTile(tile, Tints.fade(tint, placed.alpha()));
            }
        }
    }

    private static boolean isSet(Cells cells, Layer.Tiles file, int column, int row) {
        return cells.get(column, row) != file.cells().get(column, row);
    }

    private void addCells(Tilemap map, MapLayer layer, Layer.Tiles file) {
        Lattice lattice = layer.lattice();
        Cells cells = layer.cells();
        CellArea used = cells.bounds();
        int reach = map.tileReach();
        int firstSlot = Math.max(
                lattice.firstSlot(used), lattice.slotAt(window.left - layer.x() - reach - lattice.cellWidth()));
        int lastSlot = Math.min(lattice.lastSlot(used), lattice.slotAt(window.right - layer.x() + reach));
        int firstLine = Math.max(
                lattice.firstLine(used), lattice.lineAt(window.top - layer.y() - reach - lattice.cellHeight()));
        int lastLine = Math.min(lattice.lastLine(used), lattice.lineAt(window.bottom - layer.y() + reach));
        int spareSlots = spare(firstSlot, lastSlot);
        int spareLines = spare(firstLine, lastLine);
        boolean orthogonal = lattice.grid().orientation() == MapOrientation.ORTHOGONAL;
        RenderOrder order = orthogonal ? map.data().renderOrder() : RenderOrder.RIGHT_DOWN;
        boolean upwards = order == RenderOrder.RIGHT_UP || order == RenderOrder.LEFT_UP;
        boolean leftwards = order == RenderOrder.LEFT_DOWN || order == RenderOrder.LEFT_UP;
        boolean onlySet = !file.placed().isEmpty();
        for (int i = firstLine + spareLines; i <= lastLine - spareLines; i++) {
            int line = upwards ? firstLine + lastLine - i : i;
            for (int j = firstSlot + spareSlots; j <= lastSlot - spareSlots; j++) {
                int slot = leftwards ? firstSlot + lastSlot - j : j;
                int column = lattice.column(slot, line);
                int row = lattice.row(slot, line);
                int cell = lattice.hasCell(slot, line) ? cells.get(column, row) : 0;
                TileInfo tile = map.tile(cell);
                if (tile != null && (!onlySet || isSet(cells, file, column, row))) {
                    layer.placeTile(tile, cell, column, row, place);
                    addTile(tile, tint);
                } else if (tile == null && Cell.tile(cell) != 0) {
                    addMissing(layer, column, row);
                }
            }
        }
    }

    private void addMissing(MapLayer layer, int column, int row) {
        Lattice lattice = layer.lattice();
        quads.addMissing(
                (float) (layer.x() + lattice.left(column, row) - originX),
                (float) (layer.y() + lattice.top(column, row) - originY),
                lattice.cellWidth(),
                lattice.cellHeight(),
                tint);
    }

    /** How many to leave out at each end. */
    private static int spare(int first, int last) {
        return Math.max(0, (last - first - MAX_ACROSS) / 2);
    }

    private void addObjects(Tilemap map, MapLayer layer) {
        List<ObjectData> objects = layer.tileObjects();
        for (int i = 0; i < objects.size(); i++) {
            TileInfo tile = map.tile(objects.get(i).cell());
            if (tile != null) {
                layer.placeTileObject(objects.get(i), tile, place);
                addTile(tile, tint);
            }
        }
    }

    private void addTile(TileInfo tile, int color) {
        double halfWidth = tile.image().width() / 2.0;
        double halfHeight = tile.image().height() / 2.0;
        if (window.overlaps(
                place.m20 + place.m00 * halfWidth + place.m10 * halfHeight,
                place.m21 + place.m01 * halfWidth + place.m11 * halfHeight,
                Math.abs(place.m00) * halfWidth + Math.abs(place.m10) * halfHeight,
                Math.abs(place.m01) * halfWidth + Math.abs(place.m11) * halfHeight)) {
            place.m20 -= originX;
            place.m21 -= originY;
            quads.add(tile.imageAt(time), place, 2 * halfWidth, 2 * halfHeight, color);
            nextChange = Math.min(nextChange, tile.nextChange(time));
        }
    }

    /** Tiled repeats an image without end, and LDtk up to the level's edges. */
    private void addPicture(Tilemap map, MapLayer layer, Layer.Picture picture) {
        ImagePart part = picture.image();
        if (part == null) {
            return;
        }
        double width = part.width() * picture.scaleX();
        double height = part.height() * picture.scaleY();
        MapData.LevelPlace level = map.data().level();
        double right = level == null ? Double.POSITIVE_INFINITY : level.width();
        double bottom = level == null ? Double.POSITIVE_INFINITY : level.height();
        double start = level == null ? Double.NEGATIVE_INFINITY : 0;
        double left = picture.repeatsX() ? copyAt(Math.max(start, window.left), layer.x(), width) : layer.x();
        double top = picture.repeatsY() ? copyAt(Math.max(start, window.top), layer.y(), height) : layer.y();
        int columns = picture.repeatsX() ? copies(Math.min(right, window.right) - left, width) : 1;
        int rows = picture.repeatsY() ? copies(Math.min(bottom, window.bottom) - top, height) : 1;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double x = left + column * width;
                double y = top + row * height;
                place.translation(x - originX, y - originY);
                quads.add(part, place, width, height, share(right - x, width), share(bottom - y, height), tint);
            }
        }
    }

    private static double copyAt(double position, double offset, double size) {
        return offset + Math.floor((position - offset) / size) * size;
    }

    private static int copies(double length, double size) {
        return (int) Math.min(Math.ceil(length / size), MAX_ACROSS / 2);
    }

    private static double share(double room, double size) {
        return Math.max(0, Math.min(room / size, 1));
    }
}
