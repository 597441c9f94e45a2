package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** An image on the GPU, kept up with its pixels and its settings. */
final class GpuTexture {
    private final int id = glGenTextures();
    private final Image image;
    private final boolean premultiplies;
    private @Nullable TextureFilter filter;
    private @Nullable TextureWrap wrap;
    private int version;
    private boolean hasMipmaps;
    private int framebuffer;

    private GpuTexture(Image image, boolean premultiplies) {
        this.image = image;
        this.premultiplies = premultiplies;
        glBindTexture(GL_TEXTURE_2D, id);
        upload();
    }

    /** Premultiplied, so that filtering does not pull the colour of invisible pixels into the edges. */
    static GpuTexture ofSprite(Image image) {
        return new GpuTexture(image, true);
    }

    /** Left as it is, because an opaque material ignores alpha. The material's sampler decides the filter. */
    static GpuTexture ofMaterial(Image image) {
        GpuTexture texture = new GpuTexture(image, false);
        glGenerateMipmap(GL_TEXTURE_2D);
        return texture;
    }

    private void upload() {
        ByteBuffer pixels =
                MemoryUtil.memCalloc(4 * image.width() * image.height()).put(0, image.pixels());
        for (int at = 0; premultiplies && at < image.pixels().length; at += 4) {
            int alpha = image.pixels()[at + 3] & 0xFF;
            for (int channel = 0; alpha < 255 && channel < 3; channel++) {
                pixels.put(at + channel, (byte) (((image.pixels()[at + channel] & 0xFF) * alpha + 127) / 255));
            }
        }
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width(), image.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        MemoryUtil.memFree(pixels);
        version = image.version();
        hasMipmaps = false;
    }

    void bind() {
        glBindTexture(GL_TEXTURE_2D, id);
        if (version != image.version()) {
            upload();
        }
        if (filter != image.filter() || wrap != image.wrap()) {
            filter = image.filter();
            wrap = image.wrap();
            int near = filter == TextureFilter.POINT ? GL_NEAREST : GL_LINEAR;
            int edges = wrap == TextureWrap.CLAMP
                    ? GL_CLAMP_TO_EDGE
                    : wrap == TextureWrap.REPEAT ? GL_REPEAT : GL_MIRRORED_REPEAT;
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, near);
            glTexParameteri(
                    GL_TEXTURE_2D,
                    GL_TEXTURE_MIN_FILTER,
                    filter == TextureFilter.TRILINEAR ? GL_LINEAR_MIPMAP_LINEAR : near);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, edges);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, edges);
        }
        if (filter == TextureFilter.TRILINEAR && !hasMipmaps) {
            glGenerateMipmap(GL_TEXTURE_2D);
            hasMipmaps = true;
        }
    }

    /** Makes this canvas what is drawn into. */
    void bindAsTarget() {
        hasMipmaps = false;
        framebuffer = framebuffer == 0 ? glGenFramebuffers() : framebuffer;
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, id, 0);
        glViewport(0, 0, image.width(), image.height());
    }

    void delete() {
        glDeleteTextures(id);
        glDeleteFramebuffers(framebuffer);
    }
}
