package dev.rille.runtime.model.internal.data;

import java.util.Arrays;
import org.joml.Vector3f;

/**
 * Makes tangents by the rules of MikkTSpace, for which normal maps are baked. Each triangle's tangent is laid into the
 * plane of a corner's normal, and weighted by the corner's angle. Equal vertices share the sum, but triangles whose
 * texture is mirrored have a sum of their own.
 */
public final class Tangents {
    private static final int UPRIGHT = 0;
    private static final int MIRRORED = 1;
    private static final int NO_SIDE = -1;

    private final Mesh mesh;
    private final int[] indices;
    private final float[] maps;

    /** For each vertex, the first one with its position, normal and texture coordinate. */
    private final int[] welded;

    /** Three numbers for each side of each welded vertex. */
    private final float[] sums;

    private final byte[] sides;
    private final Vector3f along = new Vector3f();
    private final Vector3f normal = new Vector3f();
    private final Vector3f corner = new Vector3f();
    private final Vector3f next = new Vector3f();
    private final Vector3f previous = new Vector3f();

    private Tangents(Mesh mesh) {
        this.mesh = mesh;
        indices = mesh.indices();
        maps = mesh.mapVertices().values();
        welded = weld();
        sums = new float[6 * mesh.vertexCount()];
        sides = new byte[indices.length / 3];
    }

    /** Fills in a new mesh's tangents. A mesh that morphs is left to the shader, whose tangents follow its shape. */
    public static Mesh addTo(Mesh mesh) {
        return mesh.corners() < 3 || !mesh.morphs().isEmpty() ? mesh : new Tangents(mesh).make();
    }

    private Mesh make() {
        for (int triangle = 0; triangle < sides.length; triangle++) {
            sides[triangle] = (byte) addTriangle(3 * triangle);
        }
        int count = mesh.vertexCount();
        int[] sources = new int[2 * count];
        Arrays.setAll(sources, vertex -> vertex);
        int[] sideOf = new int[2 * count];
        Arrays.fill(sideOf, NO_SIDE);
        int[] twins = new int[count];
        int[] split = indices.clone();
        for (int i = 0; i < indices.length; i++) {
            int vertex = indices[i];
            int side = sides[i / 3];
            if (sideOf[vertex] == NO_SIDE) {
                sideOf[vertex] = side;
            } else if (side != NO_SIDE && side != sideOf[vertex]) {
                if (twins[vertex] == 0) {
                    sources[count] = vertex;
                    sideOf[count] = side;
                    twins[vertex] = count++;
                }
                split[i] = twins[vertex];
            }
        }
        Mesh result = count == mesh.vertexCount() ? mesh : mesh.rearranged(Arrays.copyOf(sources, count), split);
        for (int vertex = 0; vertex < count; vertex++) {
            if (sideOf[vertex] != NO_SIDE) {
                write(result.mapVertices().values(), vertex, welded[sources[vertex]], sideOf[vertex]);
            }
        }
        return result;
    }

    private void write(float[] out, int vertex, int source, int side) {
        int sum = 6 * source + 3 * side;
        if (along.set(sums[sum], sums[sum + 1], sums[sum + 2]).normalize().isFinite()) {
            int at = vertex * MapVertices.STRIDE + MapVertices.TANGENT;
            out[at] = along.x;
            out[at + 1] = along.y;
            out[at + 2] = along.z;
            out[at + 3] = side == UPRIGHT ? 1 : -1;
        }
    }

    /** Returns the triangle's side. */
    private int addTriangle(int first) {
        int a = indices[first];
        int b = indices[first + 1];
        int c = indices[first + 2];
        float downToB = uv(b, 1) - uv(a, 1);
        float downToC = uv(c, 1) - uv(a, 1);
        float area = (uv(b, 0) - uv(a, 0)) * downToC - (uv(c, 0) - uv(a, 0)) * downToB;
        mesh.position(a, corner);
        mesh.position(b, along).sub(corner).mul(downToC);
        along.sub(mesh.position(c, next).sub(corner).mul(downToB)).mul(Math.signum(area));
        if (!along.normalize().isFinite()) {
            return NO_SIDE;
        }
        // An image's v grows downwards, so an upright triangle has a negative area in it.
        int side = area < 0 ? UPRIGHT : MIRRORED;
        addCorner(a, b, c, side);
        addCorner(b, c, a, side);
        addCorner(c, a, b, side);
        return side;
    }

    private void addCorner(int vertex, int after, int before, int side) {
        float[] vertices = mesh.vertices();
        int at = vertex * Mesh.STRIDE + Mesh.NORMAL;
        normal.set(vertices[at], vertices[at + 1], vertices[at + 2]).normalize();
        mesh.position(vertex, corner);
        float cosine = flattened(mesh.position(after, next).sub(corner))
                .dot(flattened(mesh.position(before, previous).sub(corner)));
        Vector3f share = flattened(corner.set(along)).mul((float) Math.acos(Math.max(-1, Math.min(cosine, 1))));
        for (int axis = 0; axis < 3 && share.isFinite(); axis++) {
            sums[6 * welded[vertex] + 3 * side + axis] += share.get(axis);
        }
    }

    private Vector3f flattened(Vector3f direction) {
        return direction.fma(-direction.dot(normal), normal).normalize();
    }

    private float uv(int vertex, int axis) {
        return maps[vertex * MapVertices.STRIDE + MapVertices.NORMAL_UV + axis];
    }

    /** The bits of one of the eight numbers that tell vertices apart. Adding 0 makes -0 and 0 alike. */
    private int bits(int vertex, int number) {
        return Float.floatToIntBits(0f
                + (number < Mesh.UV ? mesh.vertices()[vertex * Mesh.STRIDE + number] : uv(vertex, number - Mesh.UV)));
    }

    private int[] weld() {
        int[] firsts = new int[mesh.vertexCount()];
        // An open hash table of vertices, counted from 1.
        int[] table = new int[4 * Integer.highestOneBit(Math.max(1, firsts.length))];
        for (int vertex = 0; vertex < firsts.length; vertex++) {
            long hash = 0;
            for (int number = 0; number < Mesh.UV + 2; number++) {
                hash = (Long.rotateLeft(hash, 29) + bits(vertex, number)) * 0x9E3779B97F4A7C15L;
            }
            int slot = (int) (hash >>> 33) & (table.length - 1);
            while (table[slot] != 0 && !areEqual(table[slot] - 1, vertex)) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = table[slot] == 0 ? vertex + 1 : table[slot];
            firsts[vertex] = table[slot] - 1;
        }
        return firsts;
    }

    private boolean areEqual(int first, int second) {
        for (int number = 0; number < Mesh.UV + 2; number++) {
            if (bits(first, number) != bits(second, number)) {
                return false;
            }
        }
        return true;
    }
}
