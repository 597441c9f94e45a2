package dev.rille.runtime.model.internal.data;

import dev.rille.runtime.texture.internal.Image;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks. Colours are in sRGB, from 0 to 1.
 *
 * @param cutoff the alpha below which a masked surface is not drawn
 */
public record Material(
        Vector4fc color,
        @Nullable Map texture,
        Vector3fc emissive,
        @Nullable Map emissiveTexture,
        AlphaMode alphaMode,
        float cutoff,
        boolean doubleSided,
        boolean unlit) {
    public static final Material PLAIN = colored(new Vector4f(1));

    public enum AlphaMode {
        OPAQUE,
        MASK,
        BLEND
    }

    /** An image and how it is sampled. */
    public record Map(Image image, Sampler sampler) {}

    /** Filters and wrap modes, by the numbers that glTF and OpenGL share. */
    public record Sampler(int magnify, int minify, int wrapU, int wrapV) {
        /** Blended, with mipmaps, and repeating. */
        public static final Sampler DEFAULT = new Sampler(9729, 9987, 10497, 10497);
    }

    public static Material colored(Vector4fc color) {
        return new Material(color, null, new Vector3f(), null, AlphaMode.OPAQUE, 0, false, false);
    }

    /** Tells whether texels with no alpha are left out, so that their colour must not tint their neighbours. */
    public boolean hidesClearTexels() {
        return alphaMode == AlphaMode.BLEND || (alphaMode == AlphaMode.MASK && cutoff > 0);
    }

    Material twoSided() {
        return new Material(color, texture, emissive, emissiveTexture, alphaMode, cutoff, true, unlit);
    }
}
