package dev.rille.runtime.texture.internal.aseprite;

/**
 * What a file's first bytes say.
 *
 * @param milliseconds the duration of a frame that has none of its own
 */
record Header(int frames, int width, int height, int bytesPerPixel, int flags, int milliseconds, int transparentIndex) {
    static final int LENGTH = 128;

    private static final int LAYER_OPACITY = 1;
    private static final int MERGED_GROUPS = 2;

    static Header read(Fields in) {
        int frames = in.skip(6).unsignedShort();
        int width = in.unsignedShort();
        int height = in.unsignedShort();
        int bytesPerPixel = in.unsignedShort() / 8;
        int flags = in.signedInt();
        int milliseconds = in.unsignedShort();
        if (frames == 0 || width == 0 || height == 0) {
            throw in.damaged("it has " + frames + " frames of " + width + " by " + height + " pixels");
        }
        AsepriteFile.checkPixels(in.path, "a frame", (long) width * height);
        return new Header(
                frames,
                width,
                height,
                bytesPerPixel,
                flags,
                milliseconds,
                in.skip(8).unsignedByte());
    }

    boolean isIndexed() {
        return bytesPerPixel == 1;
    }

    boolean isGrey() {
        return bytesPerPixel == 2;
    }

    boolean hasLayerOpacity() {
        return (flags & LAYER_OPACITY) != 0;
    }

    /** Whether a group is merged first, and then blended with a mode and an opacity of its own. */
    boolean mergesGroups() {
        return (flags & MERGED_GROUPS) != 0;
    }
}
