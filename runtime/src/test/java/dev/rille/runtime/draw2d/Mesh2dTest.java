package dev.rille.runtime.draw2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Mesh2dTest extends RuntimeTest {
    private static final float[] SQUARE = {0, 0, 100, 0, 100, 100, 0, 100};

    private Meshes2d meshes;
    private long mesh;

    @BeforeEach
    void open() {
        startHeadless();
        meshes = host.services().meshes2d();
        mesh = meshes.create();
    }

    @Test
    void coloursAreInterpolatedAndTinted() {
        long red = rgb(255, 0, 0);
        long blue = rgb(0, 0, 255);
        meshes.setVertices(mesh, MeshMode.FAN, SQUARE, null, new long[] {red, blue, blue, red}, null);
        meshes.draw(mesh, 50, 20, 1, 0, rgb(255, 255, 128));
        Screenshot picture = drawn();
        assertThat(inked(picture)).isEqualTo(new Rectangle(50, 20, 100, 100));
        // The pixel's centre is 24.5% of the way across.
        assertNear(picture.rgb(74, 60), (193 << 16) | 31);
    }

    @Test
    void aTextureOutlivesItsHandle() {
        long texture = textures.create(2, 2);
        textures.setPixel(texture, 1, 0, rgb(0, 255, 0));
        meshes.setVertices(
                mesh, MeshMode.STRIP, SQUARE, new float[] {0, 0, 1, 0, 1, 1, 0, 1}, null, new int[] {0, 1, 3, 2});
        meshes.setTexture(mesh, texture);
        textures.destroy(texture);
        meshes.draw(mesh, 100, 0, 0.5f, 90, PLAIN);
        assertThat(inked(drawn())).isEqualTo(new Rectangle(75, 25, 25, 25));
    }

    @Test
    void eachDrawShowsTheMeshAsItWasThen() {
        meshes.setVertices(mesh, MeshMode.FAN, SQUARE, null, null, null);
        for (int frame = 0; frame < 3; frame++) {
            for (int draw = 0; draw < 3; draw++) {
                for (int vertex = 0; vertex < 4; vertex++) {
                    meshes.setVertex(
                            mesh, vertex, SQUARE[2 * vertex], SQUARE[2 * vertex + 1], 0, 0, rgb(frame, draw, 9));
                }
                meshes.draw(mesh, 10 * draw, 0, 0.1f, 0, PLAIN);
            }
            Screenshot picture = drawn();
            for (int draw = 0; draw < 3; draw++) {
                assertThat(picture.rgb(10 * draw + 5, 5)).isEqualTo((frame << 16) | (draw << 8) | 9);
            }
        }
    }

    @Test
    void aLargeMeshThatStaysOnTheDeviceStillFollowsChanges() {
        float[] band = new float[4 * 201];
        for (int column = 0; column <= 200; column++) {
            band[4 * column] = band[4 * column + 2] = column / 2f;
            band[4 * column + 3] = 10;
        }
        meshes.setVertices(mesh, MeshMode.STRIP, band, null, null, null);
        for (int frame = 0; frame < 6; frame++) {
            if (frame == 3) {
                IntStream.rangeClosed(0, 200)
                        .forEach(column -> meshes.setVertex(mesh, 2 * column + 1, column / 2f, 20, 0, 0, PLAIN));
            }
            meshes.draw(mesh, 5, frame, 1, 0, rgb(200, frame, 0));
            shapes.drawRectangle(5, frame, 1, 1, PLAIN);
            Screenshot picture = drawn();
            assertThat(inked(picture)).isEqualTo(new Rectangle(5, frame, 100, frame < 3 ? 10 : 20));
            assertThat(new int[] {picture.rgb(50, 7), picture.rgb(5, frame)})
                    .containsExactly((200 << 16) | (frame << 8), WHITE);
        }
    }

    @Test
    void badListsAreRefusedAndLeaveTheMeshAsItWas() {
        meshes.setVertices(mesh, MeshMode.FAN, SQUARE, null, null, null);
        assertThatThrownBy(() -> meshes.setVertices(mesh, MeshMode.TRIANGLES, SQUARE, null, null, null))
                .hasMessageContaining("3 vertices for each triangle expected, got 4");
        assertThatThrownBy(() -> meshes.setVertices(mesh, MeshMode.FAN, SQUARE, new float[6], null, null))
                .hasMessageContaining("8 items expected for 4 vertices, got 6");
        assertThatThrownBy(() -> meshes.setVertices(mesh, MeshMode.FAN, SQUARE, null, null, new int[] {0, 4, 1}))
                .hasMessageContaining("item 2 is not one of the 4 vertices");
        assertThatThrownBy(() -> meshes.setVertices(mesh, MeshMode.FAN, new float[] {0, Float.NaN}, null, null, null))
                .hasMessageContaining("item 2 is not a finite number");
        assertThat(meshes.vertexCount(mesh)).isEqualTo(4);
    }
}
