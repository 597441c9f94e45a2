package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.render.internal.device.VertexArray;
import dev.rille.runtime.render.internal.device.VertexBuffer;

final class GlVertexArray implements VertexArray {
    private final int id = glGenVertexArrays();

    GlVertexArray(GlIndexBuffer indices) {
        glBindVertexArray(id);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices.id);
    }

    @Override
    public void setAttribute(
            int location,
            VertexBuffer buffer,
            Component type,
            int components,
            int stride,
            int offset,
            boolean perInstance) {
        int stored =
                switch (type) {
                    case FLOAT -> GL_FLOAT;
                    case SHORT -> GL_SHORT;
                    case UNIT_BYTE -> GL_UNSIGNED_BYTE;
                };
        glBindVertexArray(id);
        ((GlVertexBuffer) buffer).bind();
        glEnableVertexAttribArray(location);
        glVertexAttribPointer(location, components, stored, type == Component.UNIT_BYTE, stride, offset);
        glVertexAttribDivisor(location, perInstance ? 1 : 0);
    }

    @Override
    public void draw(Shape shape, int indices, int instances) {
        int mode =
                switch (shape) {
                    case POINTS -> GL_POINTS;
                    case LINES -> GL_LINES;
                    case TRIANGLES -> GL_TRIANGLES;
                };
        glBindVertexArray(id);
        glDrawElementsInstanced(mode, indices, GL_UNSIGNED_INT, 0, instances);
    }

    @Override
    public void delete() {
        glDeleteVertexArrays(id);
    }
}
