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
    private static final int STRIP_BYTES = 1 << 18;

    private final int id = glGenTextures();
    private final Image image;
    private final boolean premultiplies;
    /** A material's sampler decides the filter, so its mipmaps must always be there. */
    private final boolean ofMaterial;

    private @Nullable TextureFilter filter;
    private @Nullable TextureWrap wrap;
    private int version;
    private int rowsUploaded;
    private boolean hasMipmaps;
    private int framebuffer;
    private @Nullable GpuTexture copy;

    private GpuTexture(Image image, boolean premultiplies, boolean ofMaterial) {
        this.ofMaterial = ofMaterial;
        this.image = image;
        this.premultiplies = premultiplies;
        version = image.version();
        glBindTexture(GL_TEXTURE_2D, id);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width(), image.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    }

    /** Premultiplied, so that filtering does not pull the colour of invisible pixels into the edges. */
    static GpuTexture ofSprite(Image image) {
        return new GpuTexture(image, true, false);
    }

    /** Left as it is, because an opaque material ignores alpha. */
    static GpuTexture ofMaterial(Image image) {
        return new GpuTexture(image, false, true);
    }

    /** Premultiplied like a sprite's, for a material that is masked or blended. */
    static GpuTexture ofSeeThroughMaterial(Image image) {
        return new GpuTexture(image, true, true);
    }

    /** Uploads a few more rows, and returns true when all are there. */
    boolean uploadStrip() {
        if (version != image.version()) {
            version = image.version();
            rowsUploaded = 0;
        }
        if (rowsUploaded == image.height()) {
            return true;
        }
        int rowBytes = 4 * image.width();
        int rows = Math.min(image.height() - rowsUploaded, STRIP_BYTES / rowBytes);
        ByteBuffer strip = MemoryUtil.memCalloc(rows * rowBytes);
        if (!image.isCanvas()) {
            fill(strip, rowsUploaded * rowBytes);
        }
        glBindTexture(GL_TEXTURE_2D, id);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, rowsUploaded, image.width(), rows, GL_RGBA, GL_UNSIGNED_BYTE, strip);
        MemoryUtil.memFree(strip);
        rowsUploaded += rows;
        hasMipmaps = ofMaterial && rowsUploaded == image.height();
        if (hasMipmaps) {
            glGenerateMipmap(GL_TEXTURE_2D);
        }
        return rowsUploaded == image.height();
    }

    private void fill(ByteBuffer strip, int from) {
        strip.put(0, image.pixels(), from, strip.capacity());
        for (int at = 0; premultiplies && at < strip.capacity(); at += 4) {
            int alpha = strip.get(at + 3) & 0xFF;
            for (int channel = 0; alpha < 255 && channel < 3; channel++) {
                strip.put(at + channel, (byte) (((strip.get(at + channel) & 0xFF) * alpha + 127) / 255));
            }
        }
    }

    void uploadTheRest() {
        boolean whole = false;
        while (!whole) {
            whole = uploadStrip();
        }
    }

    static int magnifying(TextureFilter filter) {
        return filter == TextureFilter.POINT ? GL_NEAREST : GL_LINEAR;
    }

    static int minifying(TextureFilter filter) {
        return filter == TextureFilter.TRILINEAR ? GL_LINEAR_MIPMAP_LINEAR : magnifying(filter);
    }

    void bind() {
        uploadTheRest();
        glBindTexture(GL_TEXTURE_2D, id);
        if (filter != image.filter() || wrap != image.wrap()) {
            filter = image.filter();
            wrap = image.wrap();
            int edges = wrap == TextureWrap.CLAMP
                    ? GL_CLAMP_TO_EDGE
                    : wrap == TextureWrap.REPEAT ? GL_REPEAT : GL_MIRRORED_REPEAT;
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnifying(filter));
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minifying(filter));
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, edges);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, edges);
        }
        if (filter == TextureFilter.TRILINEAR && !hasMipmaps) {
            glGenerateMipmap(GL_TEXTURE_2D);
            hasMipmaps = true;
        }
    }

    /** Makes this canvas what is drawn into. To sample it meanwhile is undefined, so no unit keeps it. */
    void bindAsTarget() {
        uploadTheRest();
        TextureUnit.unbindImages();
        hasMipmaps = false;
        framebuffer = framebuffer == 0 ? glGenFramebuffers() : framebuffer;
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, id, 0);
        glViewport(0, 0, image.width(), image.height());
    }

    /** Returns what can be sampled in place of this canvas while it is the target: its pixels as they are now. */
    GpuTexture copyOfTarget() {
        if (copy == null) {
            copy = ofSprite(image);
            copy.rowsUploaded = image.height();
        }
        glBindTexture(GL_TEXTURE_2D, copy.id);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, image.width(), image.height());
        copy.hasMipmaps = false;
        return copy;
    }

    void delete() {
        if (copy != null) {
            copy.delete();
        }
        glDeleteTextures(id);
        glDeleteFramebuffers(framebuffer);
    }
}
