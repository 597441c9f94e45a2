package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import org.joml.Matrix3x2d;

/** Fits a tile into a rectangle as Tiled does, with its flips and its tileset's offset. */
public final class TileBox {
    private static final double SIN_60 = Math.sqrt(3) / 2;

    private TileBox() {}

    /** Sets the transform from the tile's own pixels to those of the rectangle's surroundings. */
    public static Matrix3x2d place(
            TileInfo tile, int cell, Grid grid, double left, double top, double width, double height, Matrix3x2d out) {
        ImagePart image = tile.image();
        Tileset tileset = tile.tileset();
        double scaleX = width / image.width();
        double scaleY = height / image.height();
        if (tileset.sizing().keepsAspect()) {
            scaleX = Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        double centreX = left + width / 2 + tileset.offsetX() * scaleX;
        double centreY = top + height / 2 + tileset.offsetY() * scaleY;
        int signX = (cell & Cell.FLIP_X) != 0 ? -1 : 1;
        int signY = (cell & Cell.FLIP_Y) != 0 ? -1 : 1;
        boolean diagonal = (cell & Cell.FLIP_DIAGONAL) != 0;
        if (grid.orientation() == MapOrientation.HEXAGONAL) {
            boolean third = (cell & Cell.TURN_120) != 0;
            double cos = (diagonal ? -0.5 : 0) + (third ? -1.5 : 0) + 1;
            double sin = diagonal == third ? 0 : SIN_60;
            out.set(cos * scaleX * signX, sin * scaleX * signX, -sin * scaleY * signY, cos * scaleY * signY, 0, 0);
        } else if (diagonal) {
            out.set(0, scaleX * signY, scaleY * signX, 0, 0, 0);
            // The bottom left corner stays where it is.
            centreX += (height - width) / 2;
            centreY += (height - width) / 2;
        } else {
            out.set(scaleX * signX, 0, 0, scaleY * signY, 0, 0);
        }
        out.m20 = centreX - (out.m00 * image.width() + out.m10 * image.height()) / 2;
        out.m21 = centreY - (out.m01 * image.width() + out.m11 * image.height()) / 2;
        return out;
    }
}
