package dev.rille.runtime.collision;

/**
 * The item of a box that is a cell of a tile map.
 *
 * @param layer as it was given to {@link BoxWorlds#addTiles}
 * @param tile the cell's tile, or 0 if it has only a value
 * @param value the cell's number in an LDtk IntGrid layer, or 0 in any other layer
 */
public record TileCell(long map, String layer, int column, int row, int tile, int value) {}
