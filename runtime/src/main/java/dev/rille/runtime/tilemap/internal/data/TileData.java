package dev.rille.runtime.tilemap.internal.data;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a tileset says about one tile.
 *
 * @param type its class in the editor, or ""
 * @param image only in a collection of images
 * @param frames empty unless it is animated
 * @param shapes its collision shapes, in pixels from its image's top left
 */
public record TileData(
        String type,
        @Nullable ImagePart image,
        List<Frame> frames,
        List<ObjectData> shapes,
        Map<String, Object> properties) {

    /** Shows the tile of the same tileset that has this id. */
    public record Frame(int id, int milliseconds) {}
}
