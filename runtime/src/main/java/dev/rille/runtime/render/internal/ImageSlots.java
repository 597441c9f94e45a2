package dev.rille.runtime.render.internal;

import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.Arrays;

/** The images that one draw call samples. */
final class ImageSlots {
    private final Image[] images = new Image[TextureUnit.SLOT_COUNT];
    private int count;

    int count() {
        return count;
    }

    Image get(int slot) {
        return images[slot];
    }

    /** Returns -1 if the image has no slot. */
    int slotOf(Image image) {
        for (int slot = 0; slot < count; slot++) {
            if (images[slot] == image) {
                return slot;
            }
        }
        return -1;
    }

    /** Keeping to a part of an image is too much work with mipmaps to do it for several, so such an image is drawn alone. */
    boolean hasRoomFor(Image image) {
        return count == 0 || (count < images.length && !needsMipmaps() && image.filter() != TextureFilter.TRILINEAR);
    }

    boolean needsMipmaps() {
        return count == 1 && images[0].filter() == TextureFilter.TRILINEAR;
    }

    /** Returns its slot. */
    int add(Image image) {
        images[count] = image;
        return count++;
    }

    void set(ImageSlots other) {
        System.arraycopy(other.images, 0, images, 0, images.length);
        count = other.count;
    }

    void clear() {
        Arrays.fill(images, 0, count, null);
        count = 0;
    }
}
