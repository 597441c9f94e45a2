package dev.rille.runtime.tilemap.internal.data;

/**
 * One of the tiles that LDtk stacks in a cell.
 *
 * @param cell see {@link Cell}
 * @param x its top left, in pixels from the layer's offset; it may lie beside its cell
 */
public record PlacedTile(int cell, int column, int row, float x, float y, float alpha) {}
