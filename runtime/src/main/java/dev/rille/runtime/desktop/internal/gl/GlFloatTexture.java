package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.FloatTexture;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;

final class GlFloatTexture implements FloatTexture {
    /** With any filter that wants mipmaps, even {@code texelFetch} would read nothing. */
    private static final Sampling UNFILTERED = Sampling.of(TextureFilter.POINT, TextureWrap.CLAMP, TextureWrap.CLAMP);

    private final int id = glGenTextures();
    private final GlTextureUnits units;
    private final FloatStaging staging;

    GlFloatTexture(GlTextureUnits units, FloatStaging staging, int width, int height) {
        this.units = units;
        this.staging = staging;
        GlTextureUnits.edit(id);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, width, height, 0, GL_RGBA, GL_FLOAT, 0L);
    }

    @Override
    public void write(int x, int y, int texels, float[] values, int from) {
        GlTextureUnits.edit(id);
        glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, texels, 1, GL_RGBA, GL_FLOAT, staging.of(values, from, 4 * texels));
    }

    @Override
    public void bind(int unit) {
        units.bind(unit, id, UNFILTERED);
    }

    @Override
    public void delete() {
        glDeleteTextures(id);
    }
}
