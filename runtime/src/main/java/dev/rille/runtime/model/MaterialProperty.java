package dev.rille.runtime.model;

import dev.rille.runtime.texture.TextureFilter;

/** A property of a material, with values of type {@code T}. A texture of 0 is no texture. */
public final class MaterialProperty<T> {
    /** The base colour, which multiplies the texture and the vertex colours. */
    public static final MaterialProperty<Long> COLOR = new MaterialProperty<>("color", Long.class);

    /** The base colour's texture. */
    public static final MaterialProperty<Long> TEXTURE = new MaterialProperty<>("texture", Long.class);

    /** How all of the material's textures are sampled. */
    public static final MaterialProperty<TextureFilter> FILTER = new MaterialProperty<>("filter", TextureFilter.class);

    /** From 0 for a non-metal to 1 for a metal. */
    public static final MaterialProperty<Float> METALLIC = new MaterialProperty<>("metallic", Float.class);

    /** From 0 for a mirror to 1 for a matte surface. */
    public static final MaterialProperty<Float> ROUGHNESS = new MaterialProperty<>("roughness", Float.class);

    /** A texture whose blue multiplies {@link #METALLIC}, and whose green multiplies {@link #ROUGHNESS}. */
    public static final MaterialProperty<Long> METALLIC_ROUGHNESS_TEXTURE =
            new MaterialProperty<>("metallic_roughness_texture", Long.class);

    /** A normal map in tangent space, whose green points up. */
    public static final MaterialProperty<Long> NORMAL_TEXTURE = new MaterialProperty<>("normal_texture", Long.class);

    /** What multiplies the slopes of the normal map. */
    public static final MaterialProperty<Float> NORMAL_SCALE = new MaterialProperty<>("normal_scale", Float.class);

    /** A texture whose red is the share of ambient light that reaches the surface. */
    public static final MaterialProperty<Long> OCCLUSION_TEXTURE =
            new MaterialProperty<>("occlusion_texture", Long.class);

    /** How much of the occlusion texture applies, from 0 to 1. */
    public static final MaterialProperty<Float> OCCLUSION_STRENGTH =
            new MaterialProperty<>("occlusion_strength", Float.class);

    /** The colour in which the surface glows. */
    public static final MaterialProperty<Long> EMISSION = new MaterialProperty<>("emission", Long.class);

    /** What multiplies the emitted light. */
    public static final MaterialProperty<Float> EMISSION_STRENGTH =
            new MaterialProperty<>("emission_strength", Float.class);

    /** A texture that multiplies {@link #EMISSION}. */
    public static final MaterialProperty<Long> EMISSION_TEXTURE =
            new MaterialProperty<>("emission_texture", Long.class);

    /** What alpha does. */
    public static final MaterialProperty<AlphaMode> ALPHA_MODE = new MaterialProperty<>("alpha_mode", AlphaMode.class);

    /** The alpha below which {@link AlphaMode#MASK} leaves a pixel out. */
    public static final MaterialProperty<Float> ALPHA_CUTOFF = new MaterialProperty<>("alpha_cutoff", Float.class);

    /** Whether the backs of triangles are drawn. */
    public static final MaterialProperty<Boolean> DOUBLE_SIDED = new MaterialProperty<>("double_sided", Boolean.class);

    /** Whether the surface ignores all lights. */
    public static final MaterialProperty<Boolean> UNLIT = new MaterialProperty<>("unlit", Boolean.class);

    private final String name;
    final Class<T> type;

    private MaterialProperty(String name, Class<T> type) {
        this.name = name;
        this.type = type;
    }

    /** Returns the name that errors and Lua use, such as {@code normal_scale}. */
    @Override
    public String toString() {
        return name;
    }
}
