package dev.rille.runtime.tilemap;

import dev.rille.runtime.texture.TextureFilter;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2f;
import org.joml.Vector2i;

/**
 * Tile maps from Tiled and LDtk, or made in code.
 *
 * <p>Positions are in pixels from the top left of the map's picture. Columns, rows and layers count from 0. A tile is
 * its number among all the map's tilesets, from 1, and 0 is an empty cell.
 *
 * <p>When its file is edited, a map is reloaded and the event {@code tilemap.reload} is emitted, with a map of
 * {@code tilemap} and {@code path}. The game's changes stay, except where the edit changed the same cell or setting.
 * The indices of layers may change then. Positions do not, even if the picture grows up or to the left.
 *
 * <p>A property's value is a Boolean, an Integer, a Double, a String, a Long that is a colour, or a List or a Map of
 * such values.
 */
public interface Tilemaps {
    /** Mirrors a tile from left to right. Flips can be added together. */
    int FLIP_X = 1;
    /** Mirrors a tile from top to bottom. */
    int FLIP_Y = 2;
    /** Swaps a tile's x and y before the other flips. On a hexagonal map it turns the tile by 60 degrees instead. */
    int FLIP_DIAGONAL = 4;
    /** Turns a tile of a hexagonal map by 120 degrees. */
    int TURN_120 = 8;

    /** In place of a layer in {@link #cellAt} and {@link #cellCenter}: the map's own grid, with no layer's offset. */
    int MAP_GRID = -1;

    /** Loads a Tiled map, or an LDtk project's first level. The same path returns the same handle. */
    default long load(String path) {
        return load(path, "");
    }

    /** Loads a level of an LDtk project, or the first for "". A file or a level that fails gives a stand-in. */
    long load(String path, String level);

    /** Creates an empty map. The texture is its tileset, with tile 1 at the top left. */
    long create(long texture, TilemapLayout layout);

    /** Destroys a map. */
    void destroy(long map);

    /** Undoes the game's changes to a map's cells and layers. */
    void reset(long map);

    /** The width of the picture that the editor exports. */
    int width(long map);

    /** The height of the picture that the editor exports. */
    int height(long map);

    /** Describes the map as a whole. */
    MapInfo info(long map);

    /** Sets how the map's images are sampled. It also applies to the other levels of the same file. */
    void setFilter(long map, TextureFilter filter);

    /** How the map's images are sampled. */
    TextureFilter filter(long map);

    /** Draws every visible layer, with the picture's top left at x, y. Parallax applies under a transform. */
    void draw(long map, float x, float y, long tint);

    /** Draws one layer, even a hidden one. For a group, it draws the visible layers in it. */
    void drawLayer(long map, int layer, float x, float y, long tint);

    /** Draws one tile, with its top left at x, y. An animated tile plays. */
    void drawTile(long map, int tile, float x, float y, int flips, long tint);

    /** The layers from the bottom to the top, with a group before the layers in it. */
    List<LayerInfo> layers(long map);

    /** Finds a layer by its name, or by a path through its groups such as {@code "house/roof"}. It must exist. */
    int layerIndex(long map, String name);

    /** Describes one layer. */
    LayerInfo layer(long map, int layer);

    /** Shows or hides a layer. Like every change to a map, it shows in the whole frame, even in earlier draws. */
    void setLayerVisible(long map, int layer, boolean visible);

    /** Sets a layer's opacity, from 0 to 1. */
    void setLayerOpacity(long map, int layer, float opacity);

    /** The tile in a cell, or 0 if the cell is empty or outside. Of LDtk's stacked tiles it is the topmost. */
    int tile(long map, int layer, int column, int row);

    /** The flips of the tile in a cell. */
    int flips(long map, int layer, int column, int row);

    /** Puts a tile in a cell, or empties the cell for tile 0. One of the map's tilesets must have the tile. */
    void setTile(long map, int layer, int column, int row, int tile, int flips);

    /** The number in a cell of an LDtk IntGrid layer, or 0 if the cell is empty or outside. */
    int value(long map, int layer, int column, int row);

    /** Sets the number in a cell of an LDtk IntGrid layer. The layer's tiles stay as they are. */
    void setValue(long map, int layer, int column, int row, int value);

    /** Finds the centre of a layer's cell. */
    Vector2f cellCenter(long map, int layer, int column, int row, Vector2f out);

    /** Finds the column and the row of a layer's cell that holds a point. The cell may be outside the map. */
    Vector2i cellAt(long map, int layer, float x, float y, Vector2i out);

    /** Describes a tile, if one of the map's tilesets has it. */
    Optional<MapTile> tileInfo(long map, int tile);

    /** The objects or entities of all layers. */
    List<MapObject> objects(long map);

    /** The objects or entities of one layer or group. */
    List<MapObject> objects(long map, int layer);
}
