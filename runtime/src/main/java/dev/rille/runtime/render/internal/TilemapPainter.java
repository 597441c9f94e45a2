package dev.rille.runtime.render.internal;

import dev.rille.runtime.tilemap.internal.TilemapStore;

final class TilemapPainter {
    TilemapPainter(TilemapStore tilemaps, Batch2d batch, State2d state) {}

    void paint(long tilemap, int layer, float x, float y, boolean parallax, int color) {}

    void paintTile(long tilemap, int cell, float x, float y, int color) {}
}
