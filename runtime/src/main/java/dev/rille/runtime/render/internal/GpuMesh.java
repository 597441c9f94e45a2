package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.model.internal.data.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** A mesh on the GPU, drawn once for each instance in a buffer. */
final class GpuMesh {
    /** Three rows of a transform, a tint, and two places in the poses. */
    static final int INSTANCE_FLOATS = 18;

    private final int layout = glGenVertexArrays();
    private final List<Integer> buffers = new ArrayList<>();
    private final int mode;
    private final int indexCount;
    private int morphs;

    GpuMesh(Mesh mesh, GpuFloats instances) {
        mode = mesh.corners() == 3 ? GL_TRIANGLES : mesh.corners() == 2 ? GL_LINES : GL_POINTS;
        indexCount = mesh.indices().length;
        glBindVertexArray(layout);
        glBufferData(bindNew(GL_ELEMENT_ARRAY_BUFFER), mesh.indices(), GL_STATIC_DRAW);
        glBufferData(bindNew(GL_ARRAY_BUFFER), mesh.vertices(), GL_STATIC_DRAW);
        attributes(0, 0, 3, 3, 4, 4);
        if (mesh.influences().length > 0) {
            glBufferData(bindNew(GL_ARRAY_BUFFER), mesh.influences(), GL_STATIC_DRAW);
            attributes(4, 0, 4, 4);
        }
        glBindBuffer(GL_ARRAY_BUFFER, instances.buffer);
        attributes(6, 1, 4, 4, 4, 4, 2);
        if (!mesh.morphs().isEmpty()) {
            long targetBytes = (long) mesh.vertexCount() * Mesh.MORPH_STRIDE * Float.BYTES;
            glBufferData(bindNew(GL_ARRAY_BUFFER), targetBytes * mesh.morphs().size(), GL_STATIC_DRAW);
            for (int target = 0; target < mesh.morphs().size(); target++) {
                glBufferSubData(
                        GL_ARRAY_BUFFER, target * targetBytes, mesh.morphs().get(target));
            }
            morphs = GpuFloats.view(buffers.get(buffers.size() - 1), TextureUnit.MORPHS);
        }
    }

    private int bindNew(int target) {
        buffers.add(glGenBuffers());
        glBindBuffer(target, buffers.get(buffers.size() - 1));
        return target;
    }

    private static void attributes(int first, int divisor, int... sizes) {
        long offset = 0;
        for (int i = 0; i < sizes.length; offset += sizes[i++]) {
            glEnableVertexAttribArray(first + i);
            glVertexAttribPointer(
                    first + i,
                    sizes[i],
                    GL_FLOAT,
                    false,
                    IntStream.of(sizes).sum() * Float.BYTES,
                    offset * Float.BYTES);
            glVertexAttribDivisor(first + i, divisor);
        }
    }

    void draw(int instances) {
        if (morphs != 0) {
            TextureUnit.bind(TextureUnit.MORPHS, GL_TEXTURE_BUFFER, morphs);
        }
        glBindVertexArray(layout);
        glDrawElementsInstanced(mode, indexCount, GL_UNSIGNED_INT, 0, instances);
    }

    void delete() {
        glDeleteVertexArrays(layout);
        glDeleteTextures(morphs);
        buffers.forEach(GL33C::glDeleteBuffers);
    }
}
