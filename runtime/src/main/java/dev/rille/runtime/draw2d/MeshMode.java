package dev.rille.runtime.draw2d;

/** How the vertices of a mesh make triangles. */
public enum MeshMode {
    /** Each three vertices are a triangle. */
    TRIANGLES,
    /** Each vertex makes a triangle with the one before it and the first. */
    FAN,
    /** Each vertex makes a triangle with the two before it. */
    STRIP
}
