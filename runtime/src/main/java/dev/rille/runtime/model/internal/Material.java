package dev.rille.runtime.model.internal;

import dev.rille.runtime.texture.internal.Image;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks.
 *
 * @param color in sRGB, from 0 to 1
 * @param cutoff the alpha below which a masked surface is not drawn
 */
public record Material(
        Vector4fc color, @Nullable Image texture, AlphaMode alphaMode, float cutoff, boolean doubleSided) {
    public static final Material PLAIN = new Material(new Vector4f(1), null, AlphaMode.OPAQUE, 0, false);

    public enum AlphaMode {
        OPAQUE,
        MASK,
        BLEND
    }
}
