package dev.rille.runtime.physics;

/** What a body was made as. */
public enum BodyShape {
    CIRCLE,
    POLYGON,
    CHAIN,
    CAPSULE,
    TILEMAP
}
