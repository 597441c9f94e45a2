package dev.rille.runtime.texture.internal.aseprite;

import org.jspecify.annotations.Nullable;

/** The tiles of a tile layer, one below the other. */
final class Tileset {
    private static final int EXTERNAL = 1;
    private static final int EMBEDDED = 2;
    private static final int ZERO_IS_EMPTY = 4;

    final int id;
    final int width;
    final int height;

    private final int flags;
    private final long count;
    private final String name;
    private final Fields data;
    private byte @Nullable [] pixels;

    Tileset(Fields in) {
        id = in.signedInt();
        flags = in.signedInt();
        count = in.unsignedInt();
        width = in.unsignedShort();
        height = in.unsignedShort();
        name = in.skip(16).string();
        data = in;
        if (width == 0 || height == 0) {
            throw in.damaged("the tiles of '" + name + "' have no size");
        }
        AsepriteFile.checkPixels(in.path, "a tile", (long) width * height);
        AsepriteFile.checkPixels(in.path, "a tileset", pixelCount());
    }

    long pixelCount() {
        return count * width * height;
    }

    /** Files from before Aseprite 1.3 mark an empty cell with a number past the last tile. */
    boolean has(int tile) {
        return tile >= ((flags & ZERO_IS_EMPTY) != 0 ? 1 : 0) && tile < count;
    }

    byte[] pixels(int bytesPerPixel) {
        if ((flags & EMBEDDED) == 0) {
            throw data.refused("the tileset '" + name + "' is kept in another file, which is not supported");
        }
        if (pixels == null) {
            pixels = data.skip((flags & EXTERNAL) != 0 ? 12 : 4).inflated((int) pixelCount() * bytesPerPixel);
        }
        return pixels;
    }
}
