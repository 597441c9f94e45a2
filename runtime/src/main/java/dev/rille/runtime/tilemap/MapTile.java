package dev.rille.runtime.tilemap;

import java.util.List;
import java.util.Map;

/** A tile of one of a map's tilesets. */
public interface MapTile {
    /** Its tileset's name. */
    String tileset();

    /** Its id in the tileset, as the editor shows it. */
    int id();

    /** Its class in the editor, or "". */
    String type();

    /** Its image's width, in pixels. */
    int width();

    /** Its image's height, in pixels. */
    int height();

    /** Its collision shapes, in pixels from its top left. */
    List<MapObject> shapes();

    /** A copy of its custom properties. */
    Map<String, Object> properties();
}
