package dev.rille.runtime.tilemap;

import java.util.Map;

/** A Tiled object, an LDtk entity, or a tile's collision shape. */
public interface MapObject {
    /** What an object is. An entity is a rectangle. */
    enum Shape {
        /** A rectangle. */
        RECTANGLE,
        /** An ellipse that fills the object's box. */
        ELLIPSE,
        /** A point. */
        POINT,
        /** A closed outline. */
        POLYGON,
        /** An open line. */
        POLYLINE,
        /** A tile that fills the object's box. */
        TILE,
        /** A text. */
        TEXT,
        /** A box whose shorter sides are half circles. */
        CAPSULE
    }

    /** Tiled's id, or an entity's number in its level. */
    int id();

    /** An entity's unique id, or "". */
    String iid();

    /** Its name, or an entity's identifier. */
    String name();

    /** Its class in the editor or that of its tile, an entity's identifier, or "". */
    String type();

    /** The index of its layer, or -1 for a tile's collision shape. */
    int layer();

    /** What it is. */
    Shape shape();

    /** The x of its box's top left corner, also for a tile object. For a polygon or a line, that of its origin. */
    float x();

    /** The y of the same point. */
    float y();

    /** Its box's width. On an isometric map, a shape is measured along the grid's axes, as in Tiled. */
    float width();

    /** Its box's height. */
    float height();

    /** Its rotation about x, y, in degrees clockwise. */
    float rotation();

    /** Whether the editor shows it. */
    boolean isVisible();

    /** The tile that it shows, or 0. */
    int tile();

    /** The flips of that tile. */
    int flips();

    /** Its outline as x, y pairs, from x, y and before its rotation. A curve has many short sides. */
    float[] points();

    /** What a text object says, or "". */
    String text();

    /** A copy of its custom properties or fields, with those of its template and its tile. */
    Map<String, Object> properties();
}
