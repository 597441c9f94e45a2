package dev.rille.runtime.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Collects the faces of a generated mesh. */
final class MeshBuilder {
    private final List<float[]> vertices = new ArrayList<>();
    private final IntStream.Builder indices = IntStream.builder();

    /** Adds a square whose front is towards {@code right} cross {@code up}, with a whole image on it. */
    MeshBuilder addSquare(Vector3fc centre, Vector3fc right, Vector3fc up) {
        int first = vertices.size();
        Vector3f normal = right.cross(up, new Vector3f());
        for (int corner = 0; corner < 4; corner++) {
            int u = corner % 2;
            int v = corner / 2;
            Vector3f at = new Vector3f(centre).fma(u - 0.5f, right).fma(0.5f - v, up);
            vertices.add(
                    new float[] {at.x, at.y, at.z, normal.x, normal.y, normal.z, (float) u, (float) v, 1, 1, 1, 1});
        }
        IntStream.of(0, 2, 1, 1, 2, 3).forEach(corner -> indices.add(first + corner));
        return this;
    }

    Mesh build() {
        float[] packed = new float[vertices.size() * Mesh.STRIDE];
        for (int i = 0; i < vertices.size(); i++) {
            System.arraycopy(vertices.get(i), 0, packed, i * Mesh.STRIDE, Mesh.STRIDE);
        }
        return new Mesh(packed, indices.build().toArray());
    }
}
