package dev.rille.runtime.light;

/** How light and material make the colour of a 3D surface. */
public enum Shading {
    /** Diffuse light alone, worked out in sRGB. This is the default. */
    SIMPLE,
    /** The metallic-roughness model of glTF 2.0, in linear light, with reflections of the sky. */
    PHYSICAL
}
