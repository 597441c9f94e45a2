package dev.rille.runtime.render.internal;

import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.IndexBuffer;
import dev.rille.runtime.render.internal.device.VertexArray;
import dev.rille.runtime.render.internal.device.VertexArray.Shape;
import dev.rille.runtime.render.internal.device.VertexBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mesh on the GPU, drawn once for each instance in a buffer. */
final class GpuMesh {
    /** Three rows of a transform, a tint, and two places in the poses. */
    static final int INSTANCE_FLOATS = 18;

    private final IndexBuffer indices;
    private final VertexArray layout;
    private final List<VertexBuffer> buffers = new ArrayList<>();
    private final Shape shape;
    private final int indexCount;
    private final @Nullable VectorTable morphs;

    GpuMesh(GraphicsDevice device, Mesh mesh, VertexBuffer instances) {
        shape = mesh.corners() == 3 ? Shape.TRIANGLES : mesh.corners() == 2 ? Shape.LINES : Shape.POINTS;
        indexCount = mesh.indices().length;
        indices = device.newIndexBuffer();
        layout = device.newVertexArray(indices);
        indices.store(mesh.indices());
        attributes(stored(device, mesh.vertices()), 0, false, 3, 3, 4, 4);
        if (mesh.influences().length > 0) {
            attributes(stored(device, mesh.influences()), 4, false, 4, 4);
        }
        if (!mesh.mapVertices().isEmpty()) {
            attributes(stored(device, mesh.mapVertices().values()), 11, false, 4, 4, 2);
        }
        attributes(instances, 6, true, 4, 4, 4, 4, 2);
        morphs = mesh.morphs().isEmpty() ? null : morphTable(device, mesh);
    }

    private VertexBuffer stored(GraphicsDevice device, float[] values) {
        VertexBuffer buffer = device.newVertexBuffer();
        buffer.store(values);
        buffers.add(buffer);
        return buffer;
    }

    private void attributes(VertexBuffer buffer, int first, boolean perInstance, int... sizes) {
        int stride = IntStream.of(sizes).sum() * Float.BYTES;
        int offset = 0;
        for (int i = 0; i < sizes.length; i++) {
            layout.setAttribute(first + i, buffer, VertexArray.Component.FLOAT, sizes[i], stride, offset, perInstance);
            offset += sizes[i] * Float.BYTES;
        }
    }

    private static VectorTable morphTable(GraphicsDevice device, Mesh mesh) {
        int perTarget = mesh.vertexCount() * (Mesh.MORPH_STRIDE / 4);
        List<float[]> tangents = mesh.mapVertices().tangentMorphs();
        int tangentsAt = perTarget * mesh.morphs().size();
        VectorTable table = new VectorTable(device, tangentsAt + mesh.vertexCount() * tangents.size());
        for (int target = 0; target < tangents.size(); target++) {
            table.write(tangentsAt + target * mesh.vertexCount(), tangents.get(target), mesh.vertexCount());
        }
        for (int target = 0; target < mesh.morphs().size(); target++) {
            table.write(target * perTarget, mesh.morphs().get(target), perTarget);
        }
        return table;
    }

    void draw(int instances) {
        if (morphs != null) {
            morphs.bind(TextureUnit.MORPHS);
        }
        layout.draw(shape, indexCount, instances);
    }

    void delete() {
        layout.delete();
        indices.delete();
        buffers.forEach(VertexBuffer::delete);
        if (morphs != null) {
            morphs.delete();
        }
    }
}
