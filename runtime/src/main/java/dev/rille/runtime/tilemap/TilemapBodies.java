package dev.rille.runtime.tilemap;

/** Static bodies for tile maps. */
public interface TilemapBodies {}
