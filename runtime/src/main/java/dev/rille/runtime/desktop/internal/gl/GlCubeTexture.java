package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.CubeTexture;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;

final class GlCubeTexture implements CubeTexture {
    private static final Sampling BLENDED = Sampling.of(TextureFilter.TRILINEAR, TextureWrap.CLAMP, TextureWrap.CLAMP);

    private final int id = glGenTextures();
    private final GlTextureUnits units;
    private final int size;

    GlCubeTexture(GlTextureUnits units, int size, int levels) {
        this.units = units;
        this.size = size;
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        edit();
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAX_LEVEL, levels - 1);
    }

    private void edit() {
        GlTextureUnits.edit(0);
        glBindTexture(GL_TEXTURE_CUBE_MAP, id);
    }

    @Override
    public void write(int level, int face, short[] halves) {
        int side = size >> level;
        edit();
        glTexImage2D(
                GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, level, GL_RGB16F, side, side, 0, GL_RGB, GL_HALF_FLOAT, halves);
    }

    @Override
    public void bind(int unit) {
        // A unit has a place for each type of texture, and one sampler for them all.
        units.bind(unit, 0, BLENDED);
        glBindTexture(GL_TEXTURE_CUBE_MAP, id);
    }

    @Override
    public void delete() {
        glDeleteTextures(id);
    }
}
