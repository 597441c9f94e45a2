package dev.rille.runtime.tilemap.internal;

/** Hears of changes to maps at once. */
public interface TilemapListener {
    /** A tile or an IntGrid's number has been set. */
    default void cellChanged(Tilemap map, MapLayer layer, int column, int row) {}

    /** Anything may have changed, and the layers may be new objects: the map was reloaded, reset or rolled back. */
    void replaced(Tilemap map);

    /** No handle and no command refers to the map any more. */
    void destroyed(Tilemap map);
}
