package dev.rille.runtime.tilemap;

/** Tile maps. */
public interface Tilemaps {}
