package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.MapObject;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** A layer of a loaded map: where it lies in the map's picture, and what the game has changed in it. */
public final class MapLayer {
    private static final Tileset.Alignment BOTTOM_LEFT = new Tileset.Alignment(0, 1);
    private static final Tileset.Alignment BOTTOM = new Tileset.Alignment(0.5f, 1);

    boolean visible;
    float opacity;
    /** The index after those of the layers in it. */
    int end;

    final EditedCells tiles;
    final @Nullable EditedCells intGrid;

    private final int index;
    private final Layer data;
    private final @Nullable MapLayer group;
    private final String path;
    private final Lattice lattice;
    private final boolean infinite;
    private final List<ObjectData> tileObjects;
    private final Matrix3x2d objectToMap = new Matrix3x2d();
    private double x;
    private double y;

    MapLayer(int index, Layer data, @Nullable MapLayer group, MapData map) {
        this.index = index;
        this.data = data;
        this.group = group;
        LayerSettings settings = data.settings();
        path = group == null ? settings.name() : group.path + "/" + settings.name();
        visible = settings.visible();
        opacity = settings.opacity();
        x = settings.offsetX() + (group == null ? 0 : group.x);
        y = settings.offsetY() + (group == null ? 0 : group.y);
        infinite = map.infinite();
        Layer.Tiles cells = data instanceof Layer.Tiles own ? own : null;
        lattice = new Lattice(cells == null ? map.grid() : cells.grid());
        tiles = new EditedCells(cells == null ? new Cells() : cells.cells());
        Cells values = cells == null ? null : cells.values();
        intGrid = values == null ? null : new EditedCells(values);
        tileObjects = data instanceof Layer.Objects objects ? inDrawingOrder(objects) : List.of();
    }

    private static List<ObjectData> inDrawingOrder(Layer.Objects layer) {
        return layer.objects().stream()
                .filter(object -> object.visible() && object.cell() != 0)
                .sorted(Comparator.comparingDouble(object -> layer.sortsByY() ? object.y() : 0))
                .toList();
    }

    /** Makes its position count from the map's origin, once that is known. */
    void countFrom(double originX, double originY) {
        x -= originX;
        y -= originY;
    }

    public int index() {
        return index;
    }

    public int end() {
        return end;
    }

    public String name() {
        return data.settings().name();
    }

    /** Its name after those of its groups, as in {@code "house/roof"}. */
    public String path() {
        return path;
    }

    public Layer data() {
        return data;
    }

    public @Nullable MapLayer group() {
        return group;
    }

    public boolean isVisible() {
        return visible;
    }

    public float opacity() {
        return opacity;
    }

    /** Where the layer's own origin lies in the map's picture. */
    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public Lattice lattice() {
        return lattice;
    }

    /** Its tiles, with the game's changes. */
    public Cells cells() {
        return tiles.current();
    }

    /** A number that changes whenever a tile does. */
    public int version() {
        return tiles.version();
    }

    /** An IntGrid's numbers, with the game's changes. */
    public @Nullable Cells values() {
        return intGrid == null ? null : intGrid.current();
    }

    /** The cells that may hold something. */
    public CellArea area() {
        return infinite
                ? cells().bounds()
                : new CellArea(0, 0, lattice.grid().columns(), lattice.grid().rows());
    }

    boolean hasRoomAt(int column, int row) {
        Grid grid = lattice.grid();
        return infinite
                ? Math.max(Math.abs((long) column), Math.abs((long) row)) <= Cells.MAX_COORDINATE
                : column >= 0 && row >= 0 && column < grid.columns() && row < grid.rows();
    }

    /** The visible objects that show a tile, in drawing order. */
    public List<ObjectData> tileObjects() {
        return tileObjects;
    }

    /** Sets the transform from the pixels of a cell's tile to those of the map. */
    public Matrix3x2d placeTile(TileInfo tile, int cell, int column, int row, Matrix3x2d out) {
        return placeTileAt(tile, cell, lattice.left(column, row), lattice.top(column, row), out);
    }

    /** The same for a cell's box anywhere in the layer. The tile stands on the box's bottom left corner. */
    public Matrix3x2d placeTileAt(TileInfo tile, int cell, double left, double top, Matrix3x2d out) {
        Grid grid = lattice.grid();
        boolean fits = tile.tileset().sizing().fitsCell();
        int width = fits ? grid.cellWidth() : tile.image().width();
        int height = fits ? grid.cellHeight() : tile.image().height();
        return TileBox.place(tile, cell, grid, x + left, y + top + lattice.cellHeight() - height, width, height, out);
    }

    /** Sets the transform to the map's pixels from an object's own, where its box starts at 0, 0. */
    public Matrix3x2d placeObject(ObjectData object, @Nullable TileInfo tile, Matrix3x2d out) {
        lattice.projection(out);
        double anchorX = x + out.m00 * object.x() + out.m10 * object.y() + out.m20;
        double anchorY = y + out.m01 * object.x() + out.m11 * object.y() + out.m21;
        if (object.cell() != 0) {
            Tileset.Alignment alignment = alignmentOf(tile);
            out.translation(-alignment.x() * widthOf(object, tile), -alignment.y() * heightOf(object, tile));
        } else if (object.shape() == MapObject.Shape.TEXT) {
            out.identity();
        } else {
            out.setTranslation(0, 0);
        }
        return out.rotateLocal(Math.toRadians(object.rotation())).translateLocal(anchorX, anchorY);
    }

    /** Sets the transform from the pixels of an object's tile to those of the map. */
    public Matrix3x2d placeTileObject(ObjectData object, TileInfo tile, Matrix3x2d out) {
        TileBox.place(tile, object.cell(), lattice.grid(), 0, 0, widthOf(object, tile), heightOf(object, tile), out);
        return out.mulLocal(placeObject(object, tile, objectToMap));
    }

    private Tileset.Alignment alignmentOf(@Nullable TileInfo tile) {
        Tileset.Alignment given = tile == null ? null : tile.tileset().alignment();
        return given != null ? given : lattice.grid().orientation() == MapOrientation.ISOMETRIC ? BOTTOM : BOTTOM_LEFT;
    }

    /** An old file gives a tile object no size. */
    static float widthOf(ObjectData object, @Nullable TileInfo tile) {
        return object.width() == 0 && tile != null ? tile.image().width() : object.width();
    }

    static float heightOf(ObjectData object, @Nullable TileInfo tile) {
        return object.height() == 0 && tile != null ? tile.image().height() : object.height();
    }
}
