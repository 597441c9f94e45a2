package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.VertexBuffer;
import dev.rille.runtime.render.internal.device.Vertices2d;

final class GlVertexBuffer implements VertexBuffer {
    private final int id = glGenBuffers();
    private final FloatStaging staging;

    GlVertexBuffer(FloatStaging staging) {
        this.staging = staging;
    }

    void bind() {
        glBindBuffer(GL_ARRAY_BUFFER, id);
    }

    @Override
    public void store(float[] values) {
        bind();
        glBufferData(GL_ARRAY_BUFFER, values, GL_STATIC_DRAW);
    }

    @Override
    public void stream(float[] values, int count) {
        bind();
        glBufferData(GL_ARRAY_BUFFER, staging.of(values, 0, count), GL_STREAM_DRAW);
    }

    @Override
    public void stream(Vertices2d vertices, int count) {
        bind();
        glBufferData(GL_ARRAY_BUFFER, ((DirectVertices) vertices).first(count), GL_STREAM_DRAW);
    }

    @Override
    public void delete() {
        glDeleteBuffers(id);
    }
}
