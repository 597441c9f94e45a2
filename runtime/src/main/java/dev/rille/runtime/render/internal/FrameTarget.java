package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.system.MemoryUtil;

/** The framebuffer that every frame is drawn into, window or not, so that its pixels can always be read. */
final class FrameTarget {
    private final int samples;
    private final int drawn = glGenFramebuffers();
    private final int color = glGenRenderbuffers();
    private final int depth = glGenRenderbuffers();
    /** One sample per pixel: the same as {@code drawn} unless that is multisampled. */
    private final int resolved;

    private final int resolvedColor;
    private int width;
    private int height;

    FrameTarget(boolean multisampled) {
        samples = multisampled ? Math.min(4, glGetInteger(GL_MAX_SAMPLES)) : 0;
        resolved = samples > 0 ? glGenFramebuffers() : drawn;
        resolvedColor = samples > 0 ? glGenRenderbuffers() : color;
    }

    /** Returns false if the driver cannot make a framebuffer of this size. */
    boolean bind(int width, int height) {
        glBindFramebuffer(GL_FRAMEBUFFER, drawn);
        glViewport(0, 0, width, height);
        if (width == this.width && height == this.height) {
            return true;
        }
        this.width = width;
        this.height = height;
        if (samples > 0) {
            attach(resolved, GL_COLOR_ATTACHMENT0, resolvedColor, GL_RGBA8, 0);
        }
        attach(drawn, GL_COLOR_ATTACHMENT0, color, GL_RGBA8, samples);
        attach(drawn, GL_DEPTH_ATTACHMENT, depth, GL_DEPTH_COMPONENT24, samples);
        return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    }

    private void attach(int framebuffer, int attachment, int buffer, int format, int sampleCount) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, sampleCount, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }

    private void copy(int from, int to) {
        if (from != to) {
            glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
            glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        }
    }

    void copyToWindow(int windowWidth, int windowHeight) {
        copy(drawn, resolved);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        // A whole factor keeps pixels square. Any other would make them uneven.
        int filter = windowWidth % width == 0 && windowHeight % height == 0 ? GL_NEAREST : GL_LINEAR;
        glBlitFramebuffer(0, 0, width, height, 0, 0, windowWidth, windowHeight, GL_COLOR_BUFFER_BIT, filter);
    }

    int[] readPixels(int[] reused) {
        copy(drawn, resolved);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
        int[] pixels = reused.length == width * height ? reused : new int[width * height];
        IntBuffer bottomUp = MemoryUtil.memAllocInt(pixels.length);
        glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, bottomUp);
        for (int y = 0; y < height; y++) {
            bottomUp.get((height - 1 - y) * width, pixels, y * width, width);
        }
        MemoryUtil.memFree(bottomUp);
        Arrays.setAll(pixels, at -> pixels[at] | 0xFF000000);
        return pixels;
    }

    Image readPixels() {
        copy(drawn, resolved);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
        int row = width * 4;
        byte[] topDown = new byte[row * height];
        ByteBuffer bottomUp = MemoryUtil.memAlloc(topDown.length);
        glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, bottomUp);
        for (int y = 0; y < height; y++) {
            bottomUp.get((height - 1 - y) * row, topDown, y * row, row);
        }
        MemoryUtil.memFree(bottomUp);
        return new Image(width, height, topDown);
    }
}
