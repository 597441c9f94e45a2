package dev.rille.examples.assets;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Samples a picture into an antialiased PNG. */
final class Png {
    /** Gives the colour at a point. The origin is the centre, y runs from -1 up to 1, and x has the same scale. */
    interface Picture {
        Color at(double x, double y);
    }

    private static final int SPRITE_SIZE = 256;

    private Png() {}

    static byte[] encode(int width, int height, Picture picture) throws IOException {
        // Only the sprites have hard edges; the large textures are smooth and need no supersampling.
        int grid = width <= SPRITE_SIZE ? 5 : 1;
        double pixelSize = 2.0 / height;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double left = (column - width / 2.0) * pixelSize;
                image.setRGB(
                        column,
                        row,
                        average(picture, left, 1 - row * pixelSize, pixelSize, grid)
                                .argb());
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private static Color average(Picture picture, double left, double top, double pixelSize, int grid) {
        double step = pixelSize / grid;
        // Transparent pixels keep their colour, or texture filtering would draw a dark fringe.
        Color mean = picture.at(left + pixelSize / 2, top - pixelSize / 2);
        if (grid == 1) {
            return mean;
        }
        double totalAlpha = 0;
        for (int row = 0; row < grid; row++) {
            for (int column = 0; column < grid; column++) {
                Color sample = picture.at(left + (column + 0.5) * step, top - (row + 0.5) * step);
                totalAlpha += sample.alpha();
                if (totalAlpha > 0) {
                    mean = mean.tint(sample, sample.alpha() / totalAlpha);
                }
            }
        }
        return mean.withAlpha(totalAlpha / (grid * grid));
    }
}
