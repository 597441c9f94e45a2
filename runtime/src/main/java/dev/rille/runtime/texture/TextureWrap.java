package dev.rille.runtime.texture;

/** What lies beyond a texture's edges, where a source rectangle reaches past them. */
public enum TextureWrap {
    REPEAT,
    /** The edge's own pixels. This is the default. */
    CLAMP,
    MIRROR_REPEAT
}
