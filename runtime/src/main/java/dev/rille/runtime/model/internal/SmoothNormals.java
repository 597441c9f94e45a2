package dev.rille.runtime.model.internal;

import dev.rille.runtime.model.internal.data.Mesh;
import org.joml.Vector3d;

/** Gives each vertex the mean normal of its triangles. They count by their angles, so it does not matter how a face is split. */
final class SmoothNormals {
    private SmoothNormals() {}

    static void compute(float[] vertices, int[] indices) {
        Vector3d first = new Vector3d();
        Vector3d second = new Vector3d();
        Vector3d normal = new Vector3d();
        for (int at = 0; at < vertices.length; at += Mesh.STRIDE) {
            write(normal, vertices, at);
        }
        for (int corner = 0; corner < indices.length; corner++) {
            int triangle = corner - corner % 3;
            int at = indices[corner] * Mesh.STRIDE;
            edge(vertices, at, indices[triangle + (corner + 1) % 3] * Mesh.STRIDE, first);
            edge(vertices, at, indices[triangle + (corner + 2) % 3] * Mesh.STRIDE, second);
            double area = first.cross(second, normal).length();
            if (area > 0) {
                normal.mul(Math.atan2(area, first.dot(second)) / area);
                write(normal.add(read(vertices, at + Mesh.NORMAL, first)), vertices, at);
            }
        }
        for (int at = 0; at < vertices.length; at += Mesh.STRIDE) {
            double length = read(vertices, at + Mesh.NORMAL, normal).length();
            write(length > 0 ? normal.div(length) : normal.set(0, 1, 0), vertices, at);
        }
    }

    private static void edge(float[] vertices, int from, int to, Vector3d out) {
        read(vertices, to, out).sub(vertices[from], vertices[from + 1], vertices[from + 2]);
    }

    private static Vector3d read(float[] vertices, int at, Vector3d out) {
        return out.set(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    private static void write(Vector3d normal, float[] vertices, int vertexAt) {
        for (int axis = 0; axis < 3; axis++) {
            vertices[vertexAt + Mesh.NORMAL + axis] = (float) normal.get(axis);
        }
    }
}
