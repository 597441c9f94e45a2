package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.model.internal.Mesh;

/** A mesh on the GPU. */
final class GpuMesh {
    private final int layout = glGenVertexArrays();
    private final int vertices = glGenBuffers();
    private final int indices = glGenBuffers();
    private final int indexCount;

    GpuMesh(Mesh mesh) {
        indexCount = mesh.indices().length;
        glBindVertexArray(layout);
        glBindBuffer(GL_ARRAY_BUFFER, vertices);
        glBufferData(GL_ARRAY_BUFFER, mesh.vertices(), GL_STATIC_DRAW);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.indices(), GL_STATIC_DRAW);
        int[] starts = {0, Mesh.NORMAL, Mesh.UV, Mesh.COLOR, Mesh.STRIDE};
        for (int i = 0; i + 1 < starts.length; i++) {
            glEnableVertexAttribArray(i);
            glVertexAttribPointer(
                    i,
                    starts[i + 1] - starts[i],
                    GL_FLOAT,
                    false,
                    Mesh.STRIDE * Float.BYTES,
                    (long) starts[i] * Float.BYTES);
        }
    }

    void draw() {
        glBindVertexArray(layout);
        glDrawElements(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT, 0);
    }

    void delete() {
        glDeleteVertexArrays(layout);
        glDeleteBuffers(vertices);
        glDeleteBuffers(indices);
    }
}
