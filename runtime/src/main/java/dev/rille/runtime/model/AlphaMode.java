package dev.rille.runtime.model;

/** What a material does with the alpha of its colour and its texture. */
public enum AlphaMode {
    /** Ignores it. */
    OPAQUE,
    /** Leaves out the pixels whose alpha is below the cutoff. */
    MASK,
    /** Blends the surface with what is behind it. */
    BLEND
}
