package dev.rille.runtime.texture;

/** How a texture is sampled when it is not drawn at its own size. */
public enum TextureFilter {
    /** The nearest pixel, which keeps pixel art sharp. This is the default. */
    POINT,
    /** A blend of the four nearest pixels. */
    BILINEAR,
    /** The same with mipmaps, for textures that are drawn much smaller or at a slant. */
    TRILINEAR
}
