package dev.rille.runtime.render.internal.device;

import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;

/** How a texture is read. A smooth filter blends the four nearest texels. */
public record Sampling(
        boolean smoothWhenEnlarged, boolean smoothWhenShrunk, Mipmaps mipmaps, TextureWrap wrapU, TextureWrap wrapV) {
    private static final int MIPMAPS = Mipmaps.values().length;
    private static final int WRAPS = TextureWrap.values().length;

    /** How many different samplings there are. */
    public static final int COUNT = 4 * MIPMAPS * WRAPS * WRAPS;

    public enum Mipmaps {
        NONE,
        NEAREST,
        BLENDED
    }

    public static Sampling of(TextureFilter filter, TextureWrap wrapU, TextureWrap wrapV) {
        boolean smooth = filter != TextureFilter.POINT;
        Mipmaps mipmaps = filter == TextureFilter.TRILINEAR ? Mipmaps.BLENDED : Mipmaps.NONE;
        return new Sampling(smooth, smooth, mipmaps, wrapU, wrapV);
    }

    /** A number below {@link #COUNT} that only equal samplings share. */
    @SuppressWarnings("EnumOrdinal") // The number is never stored.
    public int index() {
        int filters = (smoothWhenEnlarged ? 2 : 0) + (smoothWhenShrunk ? 1 : 0);
        return ((filters * MIPMAPS + mipmaps.ordinal()) * WRAPS + wrapU.ordinal()) * WRAPS + wrapV.ordinal();
    }
}
