package dev.rille.runtime.tilemap;

/**
 * Static bodies for tile maps. Each has the merged outline of a layer's tiles or objects, and lies where the map is drawn at
 * 0, 0 until it is moved. It follows every change to the map, and is destroyed with the map.
 */
public interface TilemapBodies {
    /** Creates a body for the layer of this name or path. For a group, it covers all the layers in the group. */
    long create(long map, String layer, SolidTiles solid);

    /** The same by the layer's index. The body stays with that layer when an edit moves the layer. */
    long create(long map, int layer, SolidTiles solid);
}
