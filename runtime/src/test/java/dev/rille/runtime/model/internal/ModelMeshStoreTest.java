package dev.rille.runtime.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.model.MeshContents;
import dev.rille.runtime.model.ModelMeshes;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL33C;

class ModelMeshStoreTest extends RuntimeTest {
    private static final int[] QUAD = {0, 1, 2, 0, 2, 3};

    private ModelMeshes meshes() {
        return host.services().modelMeshes();
    }

    private static float[] square(float left, float right) {
        return new float[] {left, -9, 0, right, -9, 0, right, 9, 0, left, 9, 0};
    }

    private static MeshContents square(float left, float right, long color) {
        return new MeshContents().positions(square(left, right)).indices(QUAD).colors(new long[] {
            color, color, color, color
        });
    }

    private int[] normal(long model, int vertex) {
        Mesh mesh = ((ModelStore) models).get(model).data().parts().get(0).mesh();
        int at = vertex * Mesh.STRIDE + Mesh.NORMAL;
        return hundredths(Arrays.copyOfRange(mesh.vertices(), at, at + 3));
    }

    @Test
    void aCubesCornerGetsTheDiagonalHoweverItsFacesAreSplit() {
        start();
        long corner = meshes().create(new MeshContents()
                .positions(new float[] {0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, -5, -5, 0})
                .indices(new int[] {0, 1, 4, 0, 4, 2, 0, 2, 3, 0, 3, 1, 0, 0, 1}));
        assertThat(normal(corner, 0)).containsExactly(58, 58, 58);
    }

    @Test
    void computedNormalsFollowThePositionsAndGivenOnesStay() {
        start();
        long mesh = meshes().create(square(0, 1, 0));
        assertThat(normal(mesh, 0)).containsExactly(0, 0, 100);
        meshes().set(mesh, new MeshContents().positions(square(1, 0)));
        assertThat(normal(mesh, 0)).containsExactly(0, 0, -100);
        meshes().set(mesh, new MeshContents().normals(new float[] {1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0}));
        meshes().set(mesh, new MeshContents().positions(square(0, 1)));
        assertThat(normal(mesh, 0)).containsExactly(100, 0, 0);
        meshes().set(mesh, new MeshContents().normals(new float[0]));
        assertThat(normal(mesh, 0)).containsExactly(0, 0, 100);
    }

    @Test
    void boundsAndPickingFollowAChangeButNotARefusedOne() {
        start();
        lookFromTheFront();
        long mesh = meshes().create(square(-9, -0.1f, 0));
        assertThat(hits(mesh, 50, 100)).isTrue();
        meshes().set(mesh, new MeshContents().positions(square(0.1f, 9)));
        assertThatThrownBy(() -> meshes().set(mesh, square(-9, 0, 0).uvs(new float[7])))
                .hasMessageContaining("8 items expected for 4 vertices, got 7");
        assertThat(hits(mesh, 50, 100)).isFalse();
        assertThat(hits(mesh, 150, 100)).isTrue();
        assertThat(bounds(mesh)).containsExactly(0.1f, -9, 0, 9, 9, 0);
        meshes().set(mesh, new MeshContents().positions(new float[0]));
        assertThat(hits(mesh, 150, 100)).isFalse();
        assertThat(bounds(mesh)).containsOnly(0);
    }

    @Test
    void eachDrawShowsTheMeshAsItWasAndBuffersDoNotPileUp() {
        startHeadless();
        lookFromTheFront();
        long mesh = meshes().create(new MeshContents().positions(new float[0]));
        onDraw = () -> {
            models.draw(mesh);
            meshes().set(mesh, square(-9, 0, rgb(200, 100, 0)));
            models.draw(mesh);
            meshes().set(mesh, square(0, 9, rgb(0, 50, 255)));
            models.draw(mesh);
            meshes().set(mesh, new MeshContents().positions(new float[0]));
        };
        tick(3);
        long buffers = buffers();
        tick(10);
        assertThat(buffers()).isEqualTo(buffers);
        assertNear(host.screenshot().rgb(50, 100), 0xC86400);
        assertNear(host.screenshot().rgb(150, 100), 0x0032FF);
    }

    private static long buffers() {
        return IntStream.range(1, 2000).filter(GL33C::glIsBuffer).count();
    }
}
