package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL21C.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.render.internal.device.Texture;
import java.nio.ByteBuffer;

final class GlTexture implements Texture {
    private final int id = glGenTextures();
    private final GlTextureUnits units;
    private final int channels;
    private final int width;
    private final int height;
    private int framebuffer;

    GlTexture(GlTextureUnits units, Format format, int width, int height) {
        this.units = units;
        this.width = width;
        this.height = height;
        channels = format == Format.RED ? GL_RED : GL_RGBA;
        GlTextureUnits.edit(id);
        int stored = format == Format.RED ? GL_R8 : format == Format.SRGB ? GL_SRGB8_ALPHA8 : GL_RGBA8;
        glTexImage2D(GL_TEXTURE_2D, 0, stored, width, height, 0, channels, GL_UNSIGNED_BYTE, 0L);
    }

    @Override
    public void write(int x, int y, int columns, int rows, ByteBuffer pixels) {
        GlTextureUnits.edit(id);
        glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, columns, rows, channels, GL_UNSIGNED_BYTE, pixels);
    }

    @Override
    public void copyFromTarget() {
        GlTextureUnits.edit(id);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    }

    @Override
    public void flipOntoTarget() {
        bindFramebuffer(GL_READ_FRAMEBUFFER);
        glBlitFramebuffer(0, 0, width, height, 0, height, width, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING));
    }

    @Override
    public void read(int x, int y, int columns, int rows, ByteBuffer pixels) {
        bindFramebuffer(GL_READ_FRAMEBUFFER);
        glReadPixels(x, y, columns, rows, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING));
    }

    @Override
    public void generateMipmaps() {
        GlTextureUnits.edit(id);
        glGenerateMipmap(GL_TEXTURE_2D);
    }

    @Override
    public void bind(int unit, Sampling sampling) {
        units.bind(unit, id, sampling);
    }

    @Override
    public void bindAsTarget() {
        bindFramebuffer(GL_FRAMEBUFFER);
        glViewport(0, 0, width, height);
    }

    private void bindFramebuffer(int use) {
        framebuffer = framebuffer == 0 ? glGenFramebuffers() : framebuffer;
        glBindFramebuffer(use, framebuffer);
        glFramebufferTexture2D(use, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, id, 0);
    }

    @Override
    public void delete() {
        glDeleteTextures(id);
        glDeleteFramebuffers(framebuffer);
    }
}
