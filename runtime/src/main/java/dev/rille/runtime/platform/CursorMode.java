package dev.rille.runtime.platform;

/** What the pointer does over the window. */
public enum CursorMode {
    NORMAL,
    HIDDEN,
    /** Hidden and held in the window, with a position that has no bounds. This is for looking around. */
    CAPTURED
}
