package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.physics.internal.terrain.Area;
import dev.rille.runtime.physics.internal.terrain.Piece;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.Lattice;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.Selection;
import dev.rille.runtime.tilemap.internal.TileInfo;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;

/** The solid shapes of a layer of cells, as the cells are now. */
final class CellSource {
    /** In pixels. Every look at the layer must search this far around, so it has a limit. */
    private static final double MOST_OVERHANG = 512;

    final MapLayer layer;
    private final Tilemap map;
    private final Selection selection;
    private final Lattice lattice;
    private final boolean hasSquares;
    /** Like those of {@link #byCell}, from the top left of a cell's box. */
    private final List<Piece> wholeCell;

    private final Map<Integer, List<Piece>> byCell = new HashMap<>();
    /** No piece sticks out of its cell's box by more than this. */
    private final double overhang;

    CellSource(Tilemap map, MapLayer layer, Selection selection) {
        this.map = map;
        this.layer = layer;
        this.selection = selection;
        lattice = layer.lattice();
        hasSquares = lattice.grid().orientation() == MapOrientation.ORTHOGONAL;
        float[] outline = lattice.outline();
        wholeCell = Piece.of(
                        IntStream.range(0, outline.length)
                                .mapToDouble(i -> outline[i])
                                .toArray(),
                        true)
                .stream()
                .toList();
        overhang = findOverhang();
    }

    /** A flip or a turn can take a shape to any side of its tile. */
    private double findOverhang() {
        double farthest = -1;
        for (Tileset tileset : map.data().tilesets()) {
            for (int id : tileset.tiles().keySet()) {
                TileInfo tile = map.tile(tileset.firstTile() + id);
                if (tile != null && selection.usesShapes(tile)) {
                    Matrix3x2d placed =
                            layer.placeTileAt(tile, tileset.firstTile() + id, -layer.x(), -layer.y(), new Matrix3x2d());
                    for (Piece piece : ObjectPieces.ofShapes(tile, placed)) {
                        farthest = Math.max(farthest, overhangOf(piece.bounds()));
                    }
                }
            }
        }
        return farthest < 0 ? 0 : Math.min(farthest, map.tileReach() + MOST_OVERHANG) + map.tileReach();
    }

    private double overhangOf(Area area) {
        double sideways = Math.max(-area.left(), area.right() - lattice.cellWidth());
        return Math.max(0, Math.max(sideways, Math.max(-area.top(), area.bottom() - lattice.cellHeight())));
    }

    /** The area in which a cell's pieces can lie. */
    Area reachOf(int column, int row) {
        double left = layer.x() + lattice.left(column, row);
        double top = layer.y() + lattice.top(column, row);
        return new Area(left, top, left + lattice.cellWidth(), top + lattice.cellHeight()).grown(overhang);
    }

    Area bounds() {
        CellArea cells = layer.area();
        if (cells.isEmpty()) {
            return Area.NONE;
        }
        // In a staggered grid, the cell next to a corner can stand out farther than the corner.
        Area bounds = Area.NONE;
        for (int column : new int[] {cells.left(), cells.left() + 1, cells.right() - 2, cells.right() - 1}) {
            for (int row : new int[] {cells.top(), cells.top() + 1, cells.bottom() - 2, cells.bottom() - 1}) {
                bounds = bounds.union(reachOf(column, row));
            }
        }
        return bounds;
    }

    boolean visit(Area area, Predicate<Piece> visitor) {
        Area near = area.grown(overhang);
        int firstSlot = lattice.slotAt(near.left() - layer.x() - lattice.cellWidth());
        int lastSlot = lattice.slotAt(near.right() - layer.x());
        int firstLine = lattice.lineAt(near.top() - layer.y() - lattice.cellHeight());
        int lastLine = lattice.lineAt(near.bottom() - layer.y());
        Cells deciding = selection.isByValue(layer) ? layer.values() : layer.cells();
        if (deciding == null) {
            return true;
        }
        if ((lastSlot - firstSlot + 1.0) * (lastLine - firstLine + 1.0) > 4.0 * deciding.capacity()) {
            // An infinite map may be almost empty.
            boolean[] goesOn = {true};
            deciding.forEach((column, row, value) -> goesOn[0] = goesOn[0] && visitCell(column, row, area, visitor));
            return goesOn[0];
        }
        for (int line = firstLine; line <= lastLine; line++) {
            if (!visitLine(line, firstSlot, lastSlot, area, visitor)) {
                return false;
            }
        }
        return true;
    }

    private boolean visitLine(int line, int firstSlot, int lastSlot, Area area, Predicate<Piece> visitor) {
        boolean goesOn = true;
        for (int slot = firstSlot; slot <= lastSlot && goesOn; slot++) {
            // Whole squares in a row are one piece, which leaves far less to merge.
            int start = slot;
            while (hasSquares && slot <= lastSlot && isWhole(slot, line)) {
                slot++;
            }
            if (slot > start) {
                goesOn = visitRun(start, --slot, line, area, visitor);
            } else if (lattice.hasCell(slot, line)) {
                goesOn = visitCell(lattice.column(slot, line), lattice.row(slot, line), area, visitor);
            }
        }
        return goesOn;
    }

    @SuppressWarnings("ReferenceEquality") // All whole cells share one list.
    private boolean isWhole(int column, int row) {
        return piecesAt(column, row) == wholeCell;
    }

    private boolean visitRun(int firstColumn, int lastColumn, int row, Area area, Predicate<Piece> visitor) {
        double left = layer.x() + lattice.left(firstColumn, row);
        double right = layer.x() + lattice.left(lastColumn + 1, row);
        double top = layer.y() + lattice.top(firstColumn, row);
        double bottom = layer.y() + lattice.top(firstColumn, row + 1);
        return Piece.of(new double[] {left, top, right, top, right, bottom, left, bottom}, true)
                .filter(run -> run.bounds().overlaps(area))
                .map(visitor::test)
                .orElse(true);
    }

    private boolean visitCell(int column, int row, Area area, Predicate<Piece> visitor) {
        List<Piece> pieces = piecesAt(column, row);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece =
                    pieces.get(i).moved(layer.x() + lattice.left(column, row), layer.y() + lattice.top(column, row));
            if (piece.bounds().overlaps(area) && !visitor.test(piece)) {
                return false;
            }
        }
        return true;
    }

    private List<Piece> piecesAt(int column, int row) {
        return selection.isFilled(layer, column, row)
                ? byCell.computeIfAbsent(layer.cells().get(column, row), this::piecesOf)
                : List.of();
    }

    private List<Piece> piecesOf(int cell) {
        TileInfo tile = map.tile(cell);
        if (!selection.takesCell(cell, tile)) {
            return List.of();
        }
        if (!selection.usesShapes(tile)) {
            return wholeCell;
        }
        return tile == null
                ? List.of()
                : ObjectPieces.ofShapes(tile, layer.placeTileAt(tile, cell, -layer.x(), -layer.y(), new Matrix3x2d()));
    }
}
