package dev.rille.runtime.model.internal;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.GltfConstants;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns glTF primitives into meshes. */
final class GltfMeshes {
    private final GltfFile file;
    private final IdentityHashMap<MeshPrimitive, Mesh> meshes = new IdentityHashMap<>();

    GltfMeshes(GltfFile file) {
        this.file = file;
    }

    Mesh get(MeshPrimitive primitive) {
        return meshes.computeIfAbsent(primitive, this::read);
    }

    private Mesh read(MeshPrimitive primitive) {
        if (primitive.getMode() != null && primitive.getMode() != GltfConstants.GL_TRIANGLES) {
            throw file.fault("a mesh has the unsupported primitive mode " + primitive.getMode());
        }
        Map<String, Integer> attributes = primitive.getAttributes();
        int count = new GltfAccessor(file, attributes.get("POSITION")).count();
        float[] vertices = new float[count * Mesh.STRIDE];
        for (int at = Mesh.COLOR; at < vertices.length; at += Mesh.STRIDE) {
            Arrays.fill(vertices, at, at + 4, 1);
        }
        copy(attributes, "POSITION", vertices, 0, 3);
        copy(attributes, "TEXCOORD_0", vertices, Mesh.UV, 2);
        if (copy(attributes, "COLOR_0", vertices, Mesh.COLOR, 4)) {
            for (int at = Mesh.COLOR; at < vertices.length; at += Mesh.STRIDE) {
                for (int channel = 0; channel < 3; channel++) {
                    vertices[at + channel] = GltfMaterials.toSrgb(vertices[at + channel]);
                }
            }
        }
        boolean hasNormals = copy(attributes, "NORMAL", vertices, Mesh.NORMAL, 3);
        Mesh mesh = new Mesh(vertices, indices(primitive, count));
        return hasNormals ? mesh : mesh.withFlatNormals();
    }

    private boolean copy(Map<String, Integer> attributes, String name, float[] vertices, int offset, int width) {
        Integer index = attributes.get(name);
        if (index == null) {
            return false;
        }
        GltfAccessor accessor = new GltfAccessor(file, index);
        if (accessor.count() * Mesh.STRIDE != vertices.length) {
            throw file.fault("a mesh's " + name + " and POSITION differ in length");
        }
        float[] values = accessor.floats();
        int components = accessor.components();
        for (int i = 0; i < accessor.count(); i++) {
            System.arraycopy(values, i * components, vertices, i * Mesh.STRIDE + offset, Math.min(width, components));
        }
        return true;
    }

    private int[] indices(MeshPrimitive primitive, int vertexCount) {
        int[] indices = primitive.getIndices() == null
                ? IntStream.range(0, vertexCount).toArray()
                : new GltfAccessor(file, primitive.getIndices()).ints();
        for (int index : indices) {
            if (index < 0 || index >= vertexCount) {
                throw file.fault("a mesh with " + vertexCount + " vertices has the index " + index);
            }
        }
        return Arrays.copyOf(indices, indices.length - indices.length % 3);
    }
}
