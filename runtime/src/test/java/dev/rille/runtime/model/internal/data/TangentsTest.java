package dev.rille.runtime.model.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TangentsTest {
    /** Triangles that face +z and share no vertices, from x, y, u and v of each corner. */
    private static float[] tangentOfFirstCorner(float... corners) {
        int count = corners.length / 4;
        float[] vertices = Mesh.blankVertices(count);
        float[] maps = new float[count * MapVertices.STRIDE];
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(corners, 4 * i, vertices, i * Mesh.STRIDE, 2);
            System.arraycopy(corners, 4 * i + 2, maps, i * MapVertices.STRIDE + MapVertices.NORMAL_UV, 2);
            vertices[i * Mesh.STRIDE + Mesh.NORMAL + 2] = 1;
            indices[i] = i;
        }
        Mesh mesh = new Mesh(3, vertices, indices, new float[0], List.of(), new MapVertices(maps, List.of()));
        return Arrays.copyOf(Tangents.addTo(mesh).mapVertices().values(), 4);
    }

    @Test
    void equalVerticesShareATangentThatIsWeightedByAngleAndNotByArea() {
        // A right angle whose u grows along x, and half a right angle of a large triangle whose u grows along y.
        float[] tangent =
                tangentOfFirstCorner(0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 9, 1, 0, -9, 9, 1, -1);
        float length = (float) Math.sqrt(5);
        assertThat(tangent).containsExactly(new float[] {2 / length, 1 / length, 0, 1}, within(1e-5f));
    }

    @Test
    void aTriangleWithNoAreaInTheTextureHasNoTangent() {
        assertThat(tangentOfFirstCorner(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0)).containsOnly(0);
    }
}
