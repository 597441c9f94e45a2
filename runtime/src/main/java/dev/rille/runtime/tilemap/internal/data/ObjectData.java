package dev.rille.runtime.tilemap.internal.data;

import dev.rille.runtime.tilemap.MapObject.Shape;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Tiled object with its template applied, a tile's collision shape, or an LDtk entity.
 *
 * <p>The position is as Tiled stores it: from the layer's offset, along the grid's axes on an isometric map, and for a
 * tile object at its tileset's alignment. An entity is a rectangle, and its position is its top left.
 *
 * @param id Tiled's id; for an entity, its number in the level, from 1
 * @param iid an entity's unique id, or ""
 * @param type its class in the editor, an entity's identifier, or ""
 * @param rotation in degrees, clockwise about the position
 * @param cell what a tile object shows (see {@link Cell}), or 0
 * @param points those of a polygon or a polyline, from the position
 * @param text only for a text object
 * @param properties its own and its template's, without those of its tile
 */
public record ObjectData(
        int id,
        String iid,
        String name,
        String type,
        Shape shape,
        float x,
        float y,
        float width,
        float height,
        float rotation,
        boolean visible,
        int cell,
        List<Point> points,
        @Nullable Text text,
        Map<String, Object> properties) {

    public record Point(float x, float y) {}

    /**
     * What a text object says.
     *
     * @param size in pixels
     * @param color as {@code 0xRRGGBBAA}
     * @param alignment where the text lies in the object's rectangle
     */
    public record Text(String text, float size, int color, boolean wraps, Tileset.Alignment alignment) {}
}
