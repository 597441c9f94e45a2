package dev.rille.runtime.render.internal;

import dev.rille.runtime.draw2d.internal.ShaderUses;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** Instances that one draw call can take: of one primitive, with one image, and drawn in the same way. */
final class Batch3d {
    static final int NO_SHADER = -1;

    final Primitive primitive;
    /** A sprite's image, or a texture that replaces the material's. */
    final @Nullable Image image;

    /** What replaces the filters of the material's textures. */
    final @Nullable TextureFilter filter;

    final Texels texels;
    final boolean mirrored;
    /** Whether a joint is mirrored, so that only the shader can tell which side of a triangle is its front. */
    final boolean skinMirrors;
    /** One of {@link ShaderUses}, or {@link #NO_SHADER}. */
    final int shaderUse;

    final Floats instances = new Floats();
    /** The instances that cast shadows, and for each the least and the greatest corner of its box. */
    final Floats casters = new Floats();

    final Floats casterBoxes = new Floats();

    /** Which texels are drawn, by their alpha, of an image that replaces an opaque material's texture. */
    enum Texels {
        /** The material decides. */
        ANY(-1, 2),
        SOLID(0.998f, 2),
        TRANSLUCENT(0.002f, 0.998f),
        VISIBLE(0.002f, 2),
        /** Those of a billboard's frame. */
        FRAME(-1, 2),
        /** Those of each particle's frame. An instance stands for a whole effect. */
        PARTICLES(-1, 2);

        final float from;
        final float below;

        Texels(float from, float below) {
            this.from = from;
            this.below = below;
        }

        boolean isFrame() {
            return this == FRAME || this == PARTICLES;
        }
    }

    Batch3d(
            Primitive primitive,
            @Nullable Image image,
            @Nullable TextureFilter filter,
            Texels texels,
            boolean mirrored,
            boolean skinMirrors,
            int shaderUse) {
        this.shaderUse = shaderUse;
        this.filter = filter;
        this.texels = texels;
        this.skinMirrors = skinMirrors;
        this.primitive = primitive;
        this.image = image;
        this.mirrored = mirrored;
    }

    boolean mayHaveHoles() {
        return texels != Texels.ANY || primitive.material().alphaMode() != AlphaMode.OPAQUE;
    }

    static void write(Floats out, Matrix4fc transform, int rgba, int jointsAt, int weightsAt) {
        writeRows(out, transform);
        for (int channel = 0; channel < 4; channel++) {
            out.add(Channels.of(rgba, channel));
        }
        out.add((float) jointsAt).add((float) weightsAt);
    }

    static void writeRows(Floats out, Matrix4fc m) {
        out.add(m.m00()).add(m.m10()).add(m.m20()).add(m.m30());
        out.add(m.m01()).add(m.m11()).add(m.m21()).add(m.m31());
        out.add(m.m02()).add(m.m12()).add(m.m22()).add(m.m32());
    }
}
