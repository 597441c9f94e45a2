package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.IndexBuffer;

final class GlIndexBuffer implements IndexBuffer {
    final int id = glGenBuffers();

    @Override
    public void store(int[] indices) {
        // Binding it as indices would change whichever vertex array is bound.
        glBindBuffer(GL_COPY_WRITE_BUFFER, id);
        glBufferData(GL_COPY_WRITE_BUFFER, indices, GL_STATIC_DRAW);
    }

    @Override
    public void delete() {
        glDeleteBuffers(id);
    }
}
