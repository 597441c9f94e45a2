package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.DepthLayers;

final class GlDepthLayers implements DepthLayers {
    private final int id = glGenTextures();
    private final GlTextureUnits units;
    private final int[] framebuffers;

    GlDepthLayers(GlTextureUnits units, int size, int layers) {
        this.units = units;
        GlTextureUnits.editArray(id);
        glTexImage3D(
                GL_TEXTURE_2D_ARRAY,
                0,
                GL_DEPTH_COMPONENT24,
                size,
                size,
                layers,
                0,
                GL_DEPTH_COMPONENT,
                GL_UNSIGNED_INT,
                0L);
        glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        framebuffers = new int[layers];
        glGenFramebuffers(framebuffers);
        for (int layer = 0; layer < layers; layer++) {
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[layer]);
            glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, id, 0, layer);
            glDrawBuffer(GL_NONE);
            glReadBuffer(GL_NONE);
        }
    }

    @Override
    public void bindAsTarget(int layer, int left, int bottom, int size) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[layer]);
        glViewport(left, bottom, size, size);
    }

    @Override
    public void bind(int unit) {
        units.bindArray(unit, id);
    }

    @Override
    public void delete() {
        glDeleteFramebuffers(framebuffers);
        glDeleteTextures(id);
    }
}
