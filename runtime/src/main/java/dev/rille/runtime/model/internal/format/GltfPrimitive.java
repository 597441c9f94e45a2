package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.model.GltfConstants;
import dev.rille.runtime.model.internal.data.MapVertices;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.model.internal.data.Tangents;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector2f;

/** Reads one glTF primitive. Strips, fans and loops become plain triangles and lines. */
final class GltfPrimitive {
    private final GltfFile file;
    private final MeshPrimitive json;
    private final Map<String, Integer> attributes;
    private final int count;

    GltfPrimitive(GltfFile file, MeshPrimitive json) {
        this.file = file;
        this.json = json;
        attributes = json.getAttributes();
        count = new GltfAccessor(file, attributes.get("POSITION")).count();
    }

    Primitive read(GltfMaterials.Look look) {
        file.spend((long) count * (1 + GltfFile.orEmpty(json.getTargets()).size()));
        float[] vertices = Mesh.blankVertices(count);
        copy(attributes, "POSITION", vertices, Mesh.STRIDE, 0, 3);
        copy(attributes, "COLOR_0", vertices, Mesh.STRIDE, Mesh.COLOR, 4);
        map(look.base(), vertices, Mesh.STRIDE, Mesh.UV);
        map(look.emissive(), vertices, Mesh.STRIDE, Mesh.EMISSIVE_UV);
        boolean hasNormals = copy(attributes, "NORMAL", vertices, Mesh.STRIDE, Mesh.NORMAL, 3);
        int mode = Objects.requireNonNullElse(json.getMode(), GltfConstants.GL_TRIANGLES);
        int corners = mode == GltfConstants.GL_POINTS ? 1 : mode < GltfConstants.GL_TRIANGLES ? 2 : 3;
        List<float[]> morphs =
                GltfFile.orEmpty(json.getTargets()).stream().map(this::morph).toList();
        boolean bumpy = look.material().maps().normal() != null;
        // The specification ignores tangents that come without normals.
        boolean hasTangents = bumpy && hasNormals && attributes.containsKey("TANGENT");
        MapVertices maps = look.material().maps().hasPhysical() ? mapVertices(look, hasTangents) : MapVertices.NONE;
        Mesh mesh = new Mesh(corners, vertices, listed(mode, corners, indices()), influences(), morphs, maps);
        mesh = hasNormals || corners < 3 ? mesh : mesh.withFlatNormals();
        return new Primitive(bumpy && !hasTangents ? Tangents.addTo(mesh) : mesh, look.material());
    }

    private MapVertices mapVertices(GltfMaterials.Look look, boolean hasTangents) {
        float[] values = new float[count * MapVertices.STRIDE];
        map(look.metallicRoughness(), values, MapVertices.STRIDE, MapVertices.METALLIC_ROUGHNESS_UV);
        map(look.normal(), values, MapVertices.STRIDE, MapVertices.NORMAL_UV);
        map(look.occlusion(), values, MapVertices.STRIDE, MapVertices.OCCLUSION_UV);
        if (!hasTangents) {
            return new MapVertices(values, List.of());
        }
        copy(attributes, "TANGENT", values, MapVertices.STRIDE, MapVertices.TANGENT, 4);
        List<Map<String, Integer>> targets = GltfFile.orEmpty(json.getTargets());
        boolean morphed = targets.stream().anyMatch(target -> target.containsKey("TANGENT"));
        return new MapVertices(
                values, morphed ? targets.stream().map(this::tangentMorph).toList() : List.of());
    }

    private float[] tangentMorph(Map<String, Integer> target) {
        float[] changes = new float[count * MapVertices.MORPH_STRIDE];
        copy(target, "TANGENT", changes, MapVertices.MORPH_STRIDE, 0, 3);
        return changes;
    }

    private boolean copy(Map<String, Integer> source, String name, float[] into, int stride, int offset, int width) {
        Integer index = source.get(name);
        if (index == null) {
            return false;
        }
        GltfAccessor accessor = new GltfAccessor(file, index);
        if (accessor.count() != count) {
            throw file.fault("a mesh's " + name + " and POSITION differ in length");
        }
        float[] values = accessor.floats();
        for (int i = 0; i < count; i++) {
            System.arraycopy(
                    values,
                    i * accessor.components(),
                    into,
                    i * stride + offset,
                    Math.min(width, accessor.components()));
        }
        return true;
    }

    private void map(GltfMaterials.Mapping mapping, float[] vertices, int stride, int offset) {
        copy(attributes, mapping.attribute(), vertices, stride, offset, 2);
        Vector2f uv = new Vector2f();
        for (int at = offset; at < vertices.length; at += stride) {
            mapping.transform().transformPosition(vertices[at], vertices[at + 1], uv);
            vertices[at] = uv.x;
            vertices[at + 1] = uv.y;
        }
    }

    private float[] morph(Map<String, Integer> target) {
        float[] changes = new float[count * Mesh.MORPH_STRIDE];
        copy(target, "POSITION", changes, Mesh.MORPH_STRIDE, 0, 3);
        copy(target, "NORMAL", changes, Mesh.MORPH_STRIDE, 4, 3);
        return changes;
    }

    private float[] influences() {
        if (!attributes.containsKey("JOINTS_0") || !attributes.containsKey("WEIGHTS_0")) {
            return new float[0];
        }
        float[] influences = new float[count * Mesh.INFLUENCE_STRIDE];
        copy(attributes, "JOINTS_0", influences, Mesh.INFLUENCE_STRIDE, 0, 4);
        copy(attributes, "WEIGHTS_0", influences, Mesh.INFLUENCE_STRIDE, 4, 4);
        for (int at = 0; at < influences.length; at += Mesh.INFLUENCE_STRIDE) {
            float sum = 0;
            for (int i = 0; i < 4; i++) {
                sum += Math.max(0, influences[at + 4 + i]);
            }
            for (int i = 0; i < 4; i++) {
                influences[at + 4 + i] = sum > 0 ? Math.max(0, influences[at + 4 + i]) / sum : i == 0 ? 1 : 0;
                // Exporters leave any joint beside a weight of 0.
                influences[at + i] = influences[at + 4 + i] == 0 ? 0 : influences[at + i];
                if (influences[at + i] < 0 || influences[at + i] > Character.MAX_VALUE) {
                    throw file.fault("a mesh has the joint " + influences[at + i]);
                }
            }
        }
        return influences;
    }

    private int[] indices() {
        int[] indices = json.getIndices() == null
                ? IntStream.range(0, count).toArray()
                : new GltfAccessor(file, json.getIndices()).ints();
        file.spend(indices.length / 3);
        for (int index : indices) {
            if (index < 0 || index >= count) {
                throw file.fault("a mesh with " + count + " vertices has the index " + index);
            }
        }
        return indices;
    }

    private static int[] listed(int mode, int corners, int[] given) {
        int n = given.length;
        IntStream positions =
                switch (mode) {
                    case GltfConstants.GL_LINE_LOOP -> IntStream.range(0, 2 * n).map(i -> (i + 1) / 2 % n);
                    case GltfConstants.GL_LINE_STRIP ->
                        IntStream.range(0, 2 * (n - 1)).map(i -> (i + 1) / 2);
                    case GltfConstants.GL_TRIANGLE_STRIP ->
                        IntStream.range(0, 3 * (n - 2)).map(i -> i / 3 + (i / 3 % 2 == 0 ? i % 3 : (3 - i % 3) % 3));
                    case GltfConstants.GL_TRIANGLE_FAN ->
                        IntStream.range(0, 3 * (n - 2)).map(i -> i % 3 == 0 ? 0 : i / 3 + i % 3);
                    default -> IntStream.range(0, n - n % corners);
                };
        return positions.map(position -> given[position]).toArray();
    }
}
