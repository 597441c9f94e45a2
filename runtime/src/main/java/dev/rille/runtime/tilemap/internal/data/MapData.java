package dev.rille.runtime.tilemap.internal.data;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Tiled map or an LDtk level.
 *
 * <p>Here and in the other records, {@code properties} keeps the file's order. A value is a Boolean, an Integer, a
 * Double, a String, a Long that is a colour's handle, or a List or a Map of such values. It is never null.
 *
 * @param name a level's name, or "" for a Tiled map
 * @param type its class in the editor, or ""
 * @param infinite whether it is as large as its cells reach, whatever the grid's columns and rows are
 * @param level null for a Tiled map
 * @param background as {@code 0xRRGGBBAA}, or 0 for none
 * @param tilesets in rising order of their first tile
 * @param layers from the bottom to the top
 */
public record MapData(
        String name,
        String type,
        Grid grid,
        RenderOrder renderOrder,
        boolean infinite,
        @Nullable LevelPlace level,
        int background,
        float parallaxOriginX,
        float parallaxOriginY,
        List<Tileset> tilesets,
        List<Layer> layers,
        Map<String, Object> properties) {

    /** The order in which an orthogonal map's cells are drawn, row by row. */
    public enum RenderOrder {
        RIGHT_DOWN,
        RIGHT_UP,
        LEFT_DOWN,
        LEFT_UP
    }

    /** Where an LDtk level lies in its world, in pixels. Its size need not be a whole number of cells. */
    public record LevelPlace(int x, int y, int width, int height) {}

    /** Tells whether this takes the place of an LDtk level whose own file failed. */
    public boolean standsInForLevel() {
        return level == null && !name.isEmpty();
    }

    /** Returns the last tileset that starts at or before a cell's tile, or null for an empty cell. */
    public @Nullable Tileset tilesetOf(int cell) {
        int tile = Cell.tile(cell);
        for (int i = tilesets.size() - 1; i >= 0 && tile != 0; i--) {
            if (tilesets.get(i).firstTile() <= tile) {
                return tilesets.get(i);
            }
        }
        return null;
    }
}
