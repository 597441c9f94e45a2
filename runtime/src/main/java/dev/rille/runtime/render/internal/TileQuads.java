package dev.rille.runtime.render.internal;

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

    /** Multiplies two colours. */
    static int times(int first, int second) {
        int product = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            product |= ((first >>> shift & 0xFF) * (second >>> shift & 0xFF) + 127) / 255 << shift;
        }
        return product;
    }

    static int faded(int color, float opacity) {
        return color & ~0xFF | Math.round((color & 0xFF) * Math.max(0, Math.min(opacity, 1)));
    }
}
