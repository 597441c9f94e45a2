package dev.rille.runtime.model.internal;

import java.util.stream.IntStream;
import org.joml.GeometryUtils;
import org.joml.Vector3f;

/** Indexed triangles with interleaved vertices: position, normal, texture coordinate and sRGB colour. */
public final class Mesh {
    public static final int NORMAL = 3;
    public static final int UV = 6;
    public static final int COLOR = 8;
    public static final int STRIDE = 12;

    private final float[] vertices;
    private final int[] indices;

    Mesh(float[] vertices, int[] indices) {
        this.vertices = vertices;
        this.indices = indices;
    }

    /** The unit cube around the origin. */
    public static Mesh cube() {
        MeshBuilder cube = new MeshBuilder();
        for (int side = 0; side < 6; side++) {
            float sign = side < 3 ? 1 : -1;
            Vector3f normal = new Vector3f().setComponent(side % 3, sign);
            Vector3f right = new Vector3f().setComponent((side + 1) % 3, sign);
            cube.addSquare(normal.mul(0.5f, new Vector3f()), right, normal.cross(right, new Vector3f()));
        }
        return cube.build();
    }

    /** The unit square around the origin in the xy plane, facing +z. */
    public static Mesh square() {
        return new MeshBuilder()
                .addSquare(new Vector3f(), new Vector3f(1, 0, 0), new Vector3f(0, 1, 0))
                .build();
    }

    public float[] vertices() {
        return vertices;
    }

    public int[] indices() {
        return indices;
    }

    public Vector3f position(int vertex, Vector3f out) {
        int at = vertex * STRIDE;
        return out.set(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    /** Gives each triangle vertices of its own, with the triangle's normal. */
    Mesh withFlatNormals() {
        float[] flat = new float[indices.length * STRIDE];
        Vector3f[] corners = {new Vector3f(), new Vector3f(), new Vector3f()};
        Vector3f normal = new Vector3f();
        for (int i = 0; i < indices.length; i++) {
            if (i % 3 == 0) {
                for (int corner = 0; corner < 3; corner++) {
                    position(indices[i + corner], corners[corner]);
                }
                GeometryUtils.normal(corners[0], corners[1], corners[2], normal);
            }
            System.arraycopy(vertices, indices[i] * STRIDE, flat, i * STRIDE, STRIDE);
            for (int axis = 0; axis < 3; axis++) {
                flat[i * STRIDE + NORMAL + axis] = normal.get(axis);
            }
        }
        return new Mesh(flat, IntStream.range(0, indices.length).toArray());
    }
}
