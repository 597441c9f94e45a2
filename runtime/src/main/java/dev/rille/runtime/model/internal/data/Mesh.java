package dev.rille.runtime.model.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.GeometryUtils;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Indexed points, lines or triangles. A vertex is position, normal, two texture coordinates and a linear colour. */
public final class Mesh {
    public static final int NORMAL = 3;
    public static final int UV = 6;
    public static final int EMISSIVE_UV = 8;
    public static final int COLOR = 10;
    public static final int STRIDE = 14;
    /** Four joints, then their four weights. */
    public static final int INFLUENCE_STRIDE = 8;
    /** The changes of position and of normal, each padded to four. */
    public static final int MORPH_STRIDE = 8;

    private final int corners;
    private final float[] vertices;
    private final int[] indices;
    private final float[] influences;
    private final List<float[]> morphs;
    private final Box box = new Box();
    private final List<Box> jointBoxes = new ArrayList<>();
    private final MapVertices mapVertices;
    private final float[] morphReach;
    private boolean colored;

    /**
     * Makes a mesh.
     *
     * @param corners the indices for each point, line or triangle
     * @param influences empty unless the mesh is skinned
     */
    public Mesh(int corners, float[] vertices, int[] indices, float[] influences, List<float[]> morphs) {
        this(corners, vertices, indices, influences, morphs, MapVertices.NONE);
    }

    public Mesh(
            int corners,
            float[] vertices,
            int[] indices,
            float[] influences,
            List<float[]> morphs,
            MapVertices mapVertices) {
        this.mapVertices = mapVertices;
        this.corners = corners;
        this.vertices = vertices;
        this.indices = indices;
        this.influences = influences;
        this.morphs = List.copyOf(morphs);
        morphReach = new float[morphs.size()];
        Vector3f point = new Vector3f();
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            measure(vertex, position(vertex, point));
        }
    }

    public Mesh(int corners, float[] vertices, int[] indices) {
        this(corners, vertices, indices, new float[0], List.of());
    }

    private void measure(int vertex, Vector3fc point) {
        box.add(point);
        for (int i = 0; i < 4; i++) {
            colored |= vertices[vertex * STRIDE + COLOR + i] != 1;
            if (influences.length > 0 && influences[vertex * INFLUENCE_STRIDE + 4 + i] > 0) {
                int joint = (int) influences[vertex * INFLUENCE_STRIDE + i];
                while (jointBoxes.size() <= joint) {
                    jointBoxes.add(new Box());
                }
                jointBoxes.get(joint).add(point);
            }
        }
        for (int target = 0; target < morphReach.length; target++) {
            for (int axis = 0; axis < 3; axis++) {
                morphReach[target] =
                        Math.max(morphReach[target], Math.abs(morphs.get(target)[vertex * MORPH_STRIDE + axis]));
            }
        }
    }

    /** Vertices that are white and otherwise zero. */
    public static float[] blankVertices(int count) {
        float[] vertices = new float[Math.multiplyExact(count, STRIDE)];
        for (int at = COLOR; at < vertices.length; at += STRIDE) {
            Arrays.fill(vertices, at, at + 4, 1);
        }
        return vertices;
    }

    public int corners() {
        return corners;
    }

    public int vertexCount() {
        return vertices.length / STRIDE;
    }

    public float[] vertices() {
        return vertices;
    }

    public int[] indices() {
        return indices;
    }

    public float[] influences() {
        return influences;
    }

    public List<float[]> morphs() {
        return morphs;
    }

    public MapVertices mapVertices() {
        return mapVertices;
    }

    public boolean hasColors() {
        return colored;
    }

    public Box box() {
        return box;
    }

    /** The box around the vertices that each joint moves. */
    public List<Box> jointBoxes() {
        return jointBoxes;
    }

    /** The farthest that a morph target moves any vertex along an axis. */
    float morphReach(int target) {
        return morphReach[target];
    }

    public Vector3f position(int vertex, Vector3f out) {
        int at = vertex * STRIDE;
        return out.set(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    /** Gives each triangle vertices of its own, with the triangle's normal. */
    public Mesh withFlatNormals() {
        Mesh unshared = rearranged(indices, IntStream.range(0, indices.length).toArray());
        float[] flat = unshared.vertices;
        Vector3f[] points = {new Vector3f(), new Vector3f(), new Vector3f()};
        Vector3f normal = new Vector3f();
        for (int i = 0; i < indices.length; i++) {
            if (i % 3 == 0) {
                GeometryUtils.normal(
                        position(indices[i], points[0]),
                        position(indices[i + 1], points[1]),
                        position(indices[i + 2], points[2]),
                        normal);
            }
            for (int axis = 0; axis < 3; axis++) {
                flat[i * STRIDE + NORMAL + axis] = normal.isFinite() ? normal.get(axis) : 0;
            }
        }
        return unshared;
    }

    /** Returns a mesh with other indices, whose vertices are copies of those that the sources name. */
    Mesh rearranged(int[] sources, int[] newIndices) {
        return new Mesh(
                corners,
                picked(vertices, STRIDE, sources),
                newIndices,
                picked(influences, INFLUENCE_STRIDE, sources),
                morphs.stream()
                        .map(target -> picked(target, MORPH_STRIDE, sources))
                        .toList(),
                new MapVertices(
                        picked(mapVertices.values(), MapVertices.STRIDE, sources),
                        mapVertices.tangentMorphs().stream()
                                .map(target -> picked(target, MapVertices.MORPH_STRIDE, sources))
                                .toList()));
    }

    private static float[] picked(float[] perVertex, int stride, int[] sources) {
        float[] copies = new float[perVertex.length == 0 ? 0 : Math.multiplyExact(sources.length, stride)];
        for (int i = 0; i * stride < copies.length; i++) {
            System.arraycopy(perVertex, sources[i] * stride, copies, i * stride, stride);
        }
        return copies;
    }
}
