package dev.rille.runtime.tilemap;

import java.util.Map;

/** A layer of a tile map. */
public interface LayerInfo {
    /** What a layer holds. */
    enum Kind {
        /** Tiles, or the numbers of an IntGrid. */
        TILES,
        /** Objects or entities. */
        OBJECTS,
        /** One image. */
        IMAGE,
        /** Other layers. */
        GROUP
    }

    /** Its place among all the map's layers, from 0. */
    int index();

    /** Its name. */
    String name();

    /** Its name after those of its groups, as in {@code "house/roof"}. */
    String path();

    /** What it holds. */
    Kind kind();

    /** Its class in the editor, or "". */
    String type();

    /** Its own visibility, whatever that of its groups is. */
    boolean isVisible();

    /** Its own opacity, from 0 to 1. */
    float opacity();

    /** Its cells. */
    GridInfo grid();

    /** A copy of its custom properties. */
    Map<String, Object> properties();
}
