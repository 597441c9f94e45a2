package dev.rille.runtime.model.internal.data;

import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.texture.TextureFilter;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks.
 *
 * @param color in sRGB, from 0 to 1
 * @param filter what replaces the filters of its textures
 * @param cutoff the alpha below which a masked surface is not drawn
 */
public record Material(
        String name,
        Vector4fc color,
        Emission emission,
        Finish finish,
        Maps maps,
        @Nullable TextureFilter filter,
        AlphaMode alphaMode,
        float cutoff,
        boolean doubleSided,
        boolean unlit) {

    /** The name of the material of a mesh that names none. */
    public static final String DEFAULT_NAME = "default";

    public static final Material PLAIN = colored(new Vector4f(1));

    /**
     * The light that a surface gives off.
     *
     * @param color in linear light
     * @param shown the colour times the strength, in sRGB
     */
    public record Emission(Vector3fc color, float strength, Vector3fc shown) {
        public static final Emission NONE = of(new Vector3f(), 1);

        public static Emission of(Vector3fc color, float strength) {
            return new Emission(color, strength, Srgb.fromLinear(color.mul(strength, new Vector3f())));
        }
    }

    /** The numbers that only physical shading reads. */
    public record Finish(float metallic, float roughness, float normalScale, float occlusionStrength) {
        public static final Finish MATTE = new Finish(0, 1, 1, 1);
    }

    public record Maps(
            @Nullable Map base,
            @Nullable Map emission,
            @Nullable Map metallicRoughness,
            @Nullable Map normal,
            @Nullable Map occlusion) {
        public static final Maps NONE = new Maps(null, null, null, null, null);

        /** Tells whether there is a map that only physical shading reads. */
        public boolean hasPhysical() {
            return metallicRoughness != null || normal != null || occlusion != null;
        }
    }

    /** Where a material's texels come from. */
    public sealed interface Map {}

    /** An image of the model's file, and how it is sampled. */
    public record FileMap(FileImage image, Sampler sampler) implements Map {}

    /**
     * A texture of the game. It is looked up for each draw, since it can be reloaded or destroyed.
     *
     * @param keepsAlpha whether its alpha counts in an opaque material too, as it does until the game sets a mode
     */
    public record TextureMap(long handle, boolean keepsAlpha) implements Map {}

    /** Filters and wrap modes, by the numbers that glTF and OpenGL share. */
    public record Sampler(int magnify, int minify, int wrapU, int wrapV) {
        /** Blended, with mipmaps, and repeating. */
        public static final Sampler DEFAULT = new Sampler(9729, 9987, 10497, 10497);
    }

    public static Material colored(Vector4fc color) {
        return new Material(
                DEFAULT_NAME,
                color,
                Emission.NONE,
                Finish.MATTE,
                Maps.NONE,
                null,
                AlphaMode.OPAQUE,
                0.5f,
                false,
                false);
    }

    /** Tells whether texels with no alpha are left out, so that their colour must not tint their neighbours. */
    public boolean hidesClearTexels() {
        return alphaMode == AlphaMode.BLEND || (alphaMode == AlphaMode.MASK && cutoff > 0);
    }

    Material twoSided() {
        return new Material(name, color, emission, finish, maps, filter, alphaMode, cutoff, true, unlit);
    }
}
