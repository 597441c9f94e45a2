package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.texture.TextureWrap;

/** Binds textures to units, each with a sampler. */
final class GlTextureUnits {
    /** The last of the 16 that every driver has. No shader reads it. */
    private static final int FOR_EDITING = GraphicsDevice.TEXTURE_UNITS;

    private final int[] samplers = new int[Sampling.COUNT];
    private final int[] boundSamplers = new int[GraphicsDevice.TEXTURE_UNITS];

    /** Makes a texture the one that the next calls change. This keeps no state, so the upload thread may call it. */
    static void edit(int texture) {
        bind(FOR_EDITING, texture);
    }

    static void editArray(int texture) {
        glActiveTexture(GL_TEXTURE0 + FOR_EDITING);
        glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
    }

    /** The array is sampled as its own parameters say. */
    void bindArray(int unit, int texture) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
        boundSamplers[unit] = 0;
        glBindSampler(unit, 0);
    }

    static void bind(int unit, int texture) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, texture);
    }

    void bind(int unit, int texture, Sampling sampling) {
        bind(unit, texture);
        int index = sampling.index();
        if (samplers[index] == 0) {
            samplers[index] = newSampler(sampling);
        }
        if (boundSamplers[unit] != samplers[index]) {
            boundSamplers[unit] = samplers[index];
            glBindSampler(unit, samplers[index]);
        }
    }

    private static int newSampler(Sampling sampling) {
        int sampler = glGenSamplers();
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, sampling.smoothWhenEnlarged() ? GL_LINEAR : GL_NEAREST);
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, minifying(sampling.smoothWhenShrunk(), sampling.mipmaps()));
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrap(sampling.wrapU()));
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrap(sampling.wrapV()));
        return sampler;
    }

    private static int minifying(boolean smooth, Sampling.Mipmaps mipmaps) {
        return switch (mipmaps) {
            case NONE -> smooth ? GL_LINEAR : GL_NEAREST;
            case NEAREST -> smooth ? GL_LINEAR_MIPMAP_NEAREST : GL_NEAREST_MIPMAP_NEAREST;
            case BLENDED -> smooth ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_LINEAR;
        };
    }

    private static int wrap(TextureWrap wrap) {
        return switch (wrap) {
            case CLAMP -> GL_CLAMP_TO_EDGE;
            case REPEAT -> GL_REPEAT;
            case MIRROR_REPEAT -> GL_MIRRORED_REPEAT;
        };
    }
}
