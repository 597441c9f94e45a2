package dev.rille.runtime.tilemap;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.texture.Textures;
import java.util.List;

/**
 * How a tile map that is made in code cuts its texture, and lays out its cells. By default the map is infinite and
 * orthogonal, its cells are as large as its tiles, and it has one layer, named {@code tiles}.
 */
public final class TilemapLayout {
    private static final int MAX_SIDE = 1 << 20;
    private static final int MAX_LAYERS = 1024;

    private final int tileWidth;
    private final int tileHeight;
    private int margin;
    private int spacing;
    private int columns;
    private int rows;
    private MapOrientation orientation = MapOrientation.ORTHOGONAL;
    private int cellWidth;
    private int cellHeight;
    private int hexSide;
    private boolean staggersColumns;
    private boolean staggersEven;
    private List<String> layers = List.of("tiles");

    /** Starts with the size of a tile in the texture, in pixels. */
    public TilemapLayout(int tileWidth, int tileHeight) {
        this.tileWidth = pixels("tile_width", tileWidth, 1);
        this.tileHeight = pixels("tile_height", tileHeight, 1);
        cellWidth = tileWidth;
        cellHeight = tileHeight;
    }

    private static int pixels(String name, int value, int least) {
        return (int) Check.range(name, value, least, Textures.MAX_SIZE);
    }

    /** Sets the pixels before the texture's first tile, and those between its tiles. */
    public TilemapLayout gaps(int margin, int spacing) {
        this.margin = pixels("margin", margin, 0);
        this.spacing = pixels("spacing", spacing, 0);
        return this;
    }

    /** Gives the map a fixed size, in cells. */
    public TilemapLayout size(int columns, int rows) {
        this.columns = (int) Check.range("columns", columns, 1, MAX_SIDE);
        this.rows = (int) Check.range("rows", rows, 1, MAX_SIDE);
        return this;
    }

    /** Sets the shape of the cells and their size in pixels. A larger tile stands on its cell's bottom left corner. */
    public TilemapLayout cells(MapOrientation orientation, int width, int height) {
        this.orientation = orientation;
        cellWidth = pixels("cell_width", width, 1);
        cellHeight = pixels("cell_height", height, 1);
        return this;
    }

    /** Says what a staggered or hexagonal map shifts: columns or rows, and the even or the odd ones. */
    public TilemapLayout stagger(boolean columns, boolean even) {
        staggersColumns = columns;
        staggersEven = even;
        return this;
    }

    /** Sets the length of a hexagon's straight side, in pixels. */
    public TilemapLayout hexSide(int length) {
        hexSide = pixels("hex_side", length, 0);
        return this;
    }

    /** The length of a hexagon's straight side. */
    public int hexSide() {
        return hexSide;
    }

    /** Names the layers, from the bottom to the top. */
    public TilemapLayout layers(List<String> names) {
        if (names.isEmpty() || names.size() > MAX_LAYERS) {
            throw new ArgumentException("layers", "1 to " + MAX_LAYERS + " names expected, got " + names.size());
        }
        layers = List.copyOf(names);
        return this;
    }

    /** The names of the layers. */
    public List<String> layers() {
        return layers;
    }

    /** A tile's width in the texture. */
    public int tileWidth() {
        return tileWidth;
    }

    /** A tile's height in the texture. */
    public int tileHeight() {
        return tileHeight;
    }

    /** The pixels before the texture's first tile. */
    public int margin() {
        return margin;
    }

    /** The pixels between the texture's tiles. */
    public int spacing() {
        return spacing;
    }

    /** The number of columns, or 0 for an infinite map. */
    public int columns() {
        return columns;
    }

    /** The number of rows, or 0 for an infinite map. */
    public int rows() {
        return rows;
    }

    /** The shape of the cells. */
    public MapOrientation orientation() {
        return orientation;
    }

    /** A cell's width. */
    public int cellWidth() {
        return cellWidth;
    }

    /** A cell's height. */
    public int cellHeight() {
        return cellHeight;
    }

    /** Whether columns are shifted, and not rows. */
    public boolean staggersColumns() {
        return staggersColumns;
    }

    /** Whether the even ones are shifted, and not the odd ones. */
    public boolean staggersEven() {
        return staggersEven;
    }
}
