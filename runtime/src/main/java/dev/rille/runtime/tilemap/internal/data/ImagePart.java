package dev.rille.runtime.tilemap.internal.data;

import dev.rille.runtime.texture.internal.Image;

/** A rectangle of an image, in texels. A colour that the file calls transparent has been cleared in the image. */
public record ImagePart(Image image, int x, int y, int width, int height) {
    public static ImagePart whole(Image image) {
        return new ImagePart(image, 0, 0, image.width(), image.height());
    }
}
