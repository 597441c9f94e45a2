package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** An image on the GPU. */
final class GpuTexture {
    private final int id = glGenTextures();
    private final Image image;
    private @Nullable TextureFilter filter;

    private GpuTexture(Image image, boolean premultiply, int wrap) {
        this.image = image;
        glBindTexture(GL_TEXTURE_2D, id);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
        ByteBuffer pixels = MemoryUtil.memAlloc(image.pixels().length).put(0, image.pixels());
        if (premultiply) {
            premultiply(pixels);
        }
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width(), image.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        MemoryUtil.memFree(pixels);
    }

    /** Premultiplied, so that filtering does not pull the colour of invisible pixels into the edges. */
    static GpuTexture ofSprite(Image image) {
        return new GpuTexture(image, true, GL_CLAMP_TO_EDGE);
    }

    /** Left as it is, because an opaque material ignores alpha. The material's sampler decides the filter. */
    static GpuTexture ofMaterial(Image image) {
        GpuTexture texture = new GpuTexture(image, false, GL_REPEAT);
        glGenerateMipmap(GL_TEXTURE_2D);
        return texture;
    }

    private static void premultiply(ByteBuffer pixels) {
        for (int at = 0; at < pixels.limit(); at += 4) {
            int alpha = pixels.get(at + 3) & 0xFF;
            for (int channel = 0; alpha < 255 && channel < 3; channel++) {
                pixels.put(at + channel, (byte) (((pixels.get(at + channel) & 0xFF) * alpha + 127) / 255));
            }
        }
    }

    void bind() {
        glBindTexture(GL_TEXTURE_2D, id);
        if (filter == image.filter()) {
            return;
        }
        filter = image.filter();
        int near = filter == TextureFilter.POINT ? GL_NEAREST : GL_LINEAR;
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, near);
        glTexParameteri(
                GL_TEXTURE_2D,
                GL_TEXTURE_MIN_FILTER,
                filter == TextureFilter.TRILINEAR ? GL_LINEAR_MIPMAP_LINEAR : near);
        if (filter == TextureFilter.TRILINEAR) {
            glGenerateMipmap(GL_TEXTURE_2D);
        }
    }

    void delete() {
        glDeleteTextures(id);
    }
}
