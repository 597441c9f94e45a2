package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.desktop.internal.glfw.GlfwWindow;
import dev.rille.runtime.render.internal.device.Framebuffer;
import java.nio.ByteBuffer;

final class GlFramebuffer implements Framebuffer {
    private static final int OF_WINDOW = 0;

    private final int id = glGenFramebuffers();
    private final GlfwWindow window;
    private final int width;
    private final int height;
    private final int color;
    private final int depth;
    private final boolean complete;

    GlFramebuffer(GlfwWindow window, int width, int height, int samples, boolean hasDepth) {
        this.window = window;
        this.width = width;
        this.height = height;
        glBindFramebuffer(GL_FRAMEBUFFER, id);
        color = attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
        depth = hasDepth ? attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, samples) : 0;
        complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    }

    private int attach(int attachment, int format, int samples) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
        return buffer;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public void bind() {
        glBindFramebuffer(GL_FRAMEBUFFER, id);
        glViewport(0, 0, width, height);
    }

    @Override
    public void resolveInto(Framebuffer other) {
        copyTo(((GlFramebuffer) other).id, width, height, false);
    }

    @Override
    public void show(int windowWidth, int windowHeight, boolean smooth) {
        copyTo(OF_WINDOW, windowWidth, windowHeight, smooth);
        window.swapBuffers();
    }

    private void copyTo(int other, int otherWidth, int otherHeight, boolean smooth) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, other);
        stretchOntoTarget(0, 0, otherWidth, otherHeight, smooth);
    }

    @Override
    public void stretchOntoTarget(int left, int bottom, int right, int top, boolean smooth) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, id);
        glBlitFramebuffer(
                0, 0, width, height, left, bottom, right, top, GL_COLOR_BUFFER_BIT, smooth ? GL_LINEAR : GL_NEAREST);
    }

    @Override
    public void read(ByteBuffer pixels) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, id);
        glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    }

    @Override
    public void delete() {
        glDeleteFramebuffers(id);
        glDeleteRenderbuffers(color);
        glDeleteRenderbuffers(depth);
    }
}
