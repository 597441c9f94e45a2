package dev.rille.runtime.tilemap.internal.data;

import dev.rille.runtime.texture.internal.Image;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tiles that are cut from one sheet, or that each have an image.
 *
 * @param firstTile the number that its tile 0 has in cells (Tiled's firstgid), at least 1
 * @param sheet null for a collection of images
 * @param offsetX added to where its tiles are drawn
 * @param alignment the point of a tile object that its position names; null leaves it to the map's orientation
 * @param tiles those about which the file says something, by id
 */
public record Tileset(
        String name,
        int firstTile,
        @Nullable Sheet sheet,
        int offsetX,
        int offsetY,
        @Nullable Alignment alignment,
        Sizing sizing,
        Map<Integer, TileData> tiles,
        Map<String, Object> properties) {

    /** An image with tiles in rows. A tile is at least 1 by 1, and the margin and the spacing are at least 0. */
    public record Sheet(Image image, int tileWidth, int tileHeight, int margin, int spacing) {
        public int columns() {
            return Math.max(0, (image.width() - margin + spacing) / (tileWidth + spacing));
        }

        public int rows() {
            return Math.max(0, (image.height() - margin + spacing) / (tileHeight + spacing));
        }
    }

    /** A point of a rectangle: 0, 0 is the top left, and 1, 1 the bottom right. */
    public record Alignment(float x, float y) {}

    /** Tiled's tilerendersize and fillmode. */
    public record Sizing(boolean fitsCell, boolean keepsAspect) {
        public static final Sizing DEFAULT = new Sizing(false, false);
    }

    public boolean has(int id) {
        return sheet == null ? tiles.containsKey(id) : id >= 0 && id < sheet.columns() * sheet.rows();
    }

    /** Returns what a tile looks like, or null if there is no such tile. */
    public @Nullable ImagePart imageOf(int id) {
        if (sheet == null) {
            TileData tile = tiles.get(id);
            return tile == null ? null : tile.image();
        }
        int columns = sheet.columns();
        if (!has(id)) {
            return null;
        }
        return new ImagePart(
                sheet.image,
                sheet.margin + id % columns * (sheet.tileWidth + sheet.spacing),
                sheet.margin + id / columns * (sheet.tileHeight + sheet.spacing),
                sheet.tileWidth,
                sheet.tileHeight);
    }
}
