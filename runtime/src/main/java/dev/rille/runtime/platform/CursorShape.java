package dev.rille.runtime.platform;

/** The system's own pictures for the pointer. One that a system lacks shows as the arrow. */
public enum CursorShape {
    ARROW,
    /** The I-beam. */
    TEXT,
    CROSSHAIR,
    HAND,
    RESIZE_EW,
    RESIZE_NS,
    RESIZE_NWSE,
    RESIZE_NESW,
    MOVE,
    NOT_ALLOWED
}
