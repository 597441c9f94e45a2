package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import org.joml.Matrix3x2d;

/** Adds parts of images to the batch. */
final class TileQuads {
    private final Batch2d batch;

    TileQuads(Batch2d batch) {
        this.batch = batch;
    }

    /** Stretches a part over the rectangle from 0, 0 to width, height, and places that by a transform. */
    void add(ImagePart part, Matrix3x2d m, double width, double height, int tint) {
        add(part, m, width, height, 1, 1, tint);
    }

    /** The same for a share of the part's width and height, from its top left. */
    void add(ImagePart part, Matrix3x2d m, double width, double height, double shareX, double shareY, int tint) {
        Image image = part.image();
        float u0 = (float) part.x() / image.width();
        float v0 = (float) part.y() / image.height();
        float u1 = (float) (part.x() + part.width() * shareX) / image.width();
        float v1 = (float) (part.y() + part.height() * shareY) / image.height();
        double acrossX = m.m00 * width * shareX;
        double acrossY = m.m01 * width * shareX;
        double downX = m.m10 * height * shareY;
        double downY = m.m11 * height * shareY;
        batch.useImage(image);
        batch.quad(Batch2d.IMAGE, tint).confine(PartBounds.of(image, part.x(), part.y(), part.width(), part.height()));
        batch.vertex((float) m.m20, (float) m.m21, u0, v0)
                .vertex((float) (m.m20 + acrossX), (float) (m.m21 + acrossY), u1, v0)
                .vertex((float) (m.m20 + acrossX + downX), (float) (m.m21 + acrossY + downY), u1, v1)
                .vertex((float) (m.m20 + downX), (float) (m.m21 + downY), u0, v1);
    }

    /** Adds Tiled's mark for a tile that no tileset has: a dark box with a red frame and cross. */
    void addMissing(float left, float top, float width, float height, int tint) {
        int red = Tints.multiply(0xFF0000FF, tint);
        float right = left + width;
        float bottom = top + height;
        addBand(left, left, width, top, bottom, Tints.multiply(0x00000080, tint));
        addBand(left, left, width, top, top + 1, red);
        addBand(left, left, width, bottom - 1, bottom, red);
        addBand(left, left, 1, top + 1, bottom - 1, red);
        addBand(right - 1, right - 1, 1, top + 1, bottom - 1, red);
        addBand(left + 0.5f, right - 1.5f, 1, top + 1, bottom - 1, red);
        addBand(right - 1.5f, left + 0.5f, 1, top + 1, bottom - 1, red);
    }

    private void addBand(float topLeft, float bottomLeft, float width, float top, float bottom, int color) {
        batch.quad(Batch2d.PLAIN, color);
        batch.vertex(topLeft, top, 0, 0)
                .vertex(topLeft + width, top, 0, 0)
                .vertex(bottomLeft + width, bottom, 0, 0)
                .vertex(bottomLeft, bottom, 0, 0);
    }
}
