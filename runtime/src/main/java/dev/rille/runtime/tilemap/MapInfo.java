package dev.rille.runtime.tilemap;

import java.util.List;
import java.util.Map;

/** What a file says about a tile map as a whole. */
public interface MapInfo {
    /** An LDtk level's name, or "". */
    String name();

    /** Its class in the editor, or "". */
    String type();

    /** Its cells. An LDtk layer may have others. */
    GridInfo grid();

    /** The x of the map's 0, 0 in the editor. For an LDtk level, that is its place in the world. */
    int worldX();

    /** The y of the map's 0, 0 in the editor. */
    int worldY();

    /** The background colour, which is transparent if the map has none. */
    long background();

    /** The names of all levels of an LDtk project. It is empty for other maps. */
    List<String> levels();

    /** A copy of its custom properties or fields. */
    Map<String, Object> properties();
}
