package dev.rille.runtime.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.model.TerrainSettings;
import dev.rille.runtime.model.Terrains;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.testing.RuntimeTest;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.joml.Intersectiond;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainStoreTest extends RuntimeTest {
    private static final TerrainSettings UNIT_CELLS = new TerrainSettings(0, 0, 1, 1);
    private static final double SKY = 1000;

    private Terrains terrains() {
        return host.services().terrains();
    }

    private List<Part> parts(long terrain) {
        return ((ModelStore) models).get(terrain).data().parts();
    }

    private static byte[] png(int width, int... levels) throws IOException {
        BufferedImage image = new BufferedImage(width, levels.length / width, BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setPixels(0, 0, width, image.getHeight(), levels);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, "png", file);
        return file.toByteArray();
    }

    private List<Vector3d> cornersInTheWorld(long terrain) {
        Matrix4f placement = ((ModelStore) models).get(terrain).placement(new Matrix4f());
        List<Vector3d> corners = new ArrayList<>();
        for (Part part : parts(terrain)) {
            for (int vertex : part.mesh().indices()) {
                corners.add(new Vector3d(part.mesh().position(vertex, new Vector3f())).mulPosition(placement));
            }
        }
        return corners;
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 1", "0, 37, 0, 2", "20, 90, -35, 0.5", "180, 10, 0, -1", "75, 0, 0, 1"})
    void heightsAndNormalsAreThoseOfTheHighestTriangle(float rx, float ry, float rz, float scale) {
        start();
        Random random = new Random(1);
        long terrain = terrains().create((x, z) -> random.nextDouble(), 70, 9, new TerrainSettings(20, 12, 2, 1));
        models.setTransform(terrain, vec(1, 2, -1), vec(rx, ry, rz), vec(scale, 1.5, 1));
        List<Vector3d> corners = cornersInTheWorld(terrain);
        int found = 0;
        for (int i = 0; i < 300; i++) {
            Vector3d from = new Vector3d(random.nextDouble(-12, 12), SKY, random.nextDouble(-8, 8));
            double nearest = Double.NaN;
            Vector3d normal = new Vector3d();
            for (int at = 0; at < corners.size(); at += 3) {
                Vector3d a = corners.get(at);
                Vector3d b = corners.get(at + 1);
                Vector3d c = corners.get(at + 2);
                double distance = Intersectiond.intersectRayTriangle(from, new Vector3d(0, -1, 0), a, b, c, 1e-12);
                if (distance > 0 && !(distance > nearest)) {
                    nearest = distance;
                    b.sub(a, normal).cross(c.sub(a, new Vector3d()));
                }
            }
            Vector3f given = new Vector3f();
            assertThat(terrains().normal(terrain, from.x, from.z, given)).isEqualTo(!Double.isNaN(nearest));
            if (!Double.isNaN(nearest)) {
                found++;
                assertThat(terrains().height(terrain, from.x, from.z)).isCloseTo(SKY - nearest, within(1e-3));
                assertThat(normal.normalize(Math.signum(normal.y)).distance(new Vector3d(given)))
                        .isLessThan(1e-3);
            }
        }
        assertThat(found).isBetween(30, 299);
    }

    @Test
    void aGreyPngKeepsItsSixteenBitsAndIsFollowed() throws IOException {
        config.reload(true);
        write("hills.png", png(2, 1000, 1001, 40000, 65535));
        start();
        long terrain = terrains().create("hills.png", new TerrainSettings(2, 0, 65535, 1));
        assertThat(terrains().height(terrain, 0, -1)).isCloseTo(1000.5, within(0.01));
        assertThat(terrains().height(terrain, -1, 1)).isCloseTo(40000, within(0.01));
        assertThat(terrains().height(terrain, 1.1, 0)).isNaN();
        assertThat(textures.pixel(textures.load("hills.png"), 0, 1)).isEqualTo(rgb(156, 156, 156));
        edit("hills.png", png(3, 0, 7, 0, 0, 7, 0));
        assertThat(terrains().height(terrain, 0, 0)).isCloseTo(7, within(0.01));
        assertThat(hundredths(bounds(terrain))).containsExactly(-100, 0, -50, 100, 700, 50);
    }

    @Test
    void aChangedPixelRebuildsOnlyThePiecesThatItShapes() {
        start();
        long texture = textures.create(193, 2);
        long terrain = terrains().create(texture, UNIT_CELLS);
        List<Part> before = parts(terrain);
        textures.setPixel(texture, 65, 0, rgb(255, 255, 255));
        textures.destroy(texture);
        assertThat(terrains().height(terrain, 65 - 96, -0.5)).isEqualTo(1);
        assertThat(parts(terrain)).hasSize(3).filteredOn(before::contains).containsExactly(before.get(2));
        float[] first = parts(terrain).get(0).mesh().vertices();
        assertThat(first[64 * Mesh.STRIDE + Mesh.NORMAL]).isCloseTo((float) (-1 / Math.sqrt(5)), within(1e-6f));
    }

    @Test
    void anImageOfAnySizeWorks() {
        start();
        assertThat(bounds(terrains().create(textures.create(1, 1), UNIT_CELLS)))
                .containsExactly(-0.5f, 0, -0.5f, 0.5f, 0, 0.5f);
        long wide = terrains().create(textures.create(4097, 5), UNIT_CELLS);
        assertThat(parts(wide)).hasSize(32);
        assertThat(bounds(wide)).containsExactly(-2048, 0, -2, 2048, 0, 2);
    }

    @Test
    void onlyThePiecesInViewAreDrawn() {
        startHeadless();
        long terrain = terrains().create(new float[1025 * 1025], 1025, UNIT_CELLS);
        cameras.setClipPlanes(cameras.active(), 1, 30);
        onDraw = () -> models.draw(terrain);
        tick(2);
        assertThat(host.screenshot().rgb(100, 190)).isEqualTo(WHITE);
        assertThat(host.services().debug().stats().drawCalls()).isBetween(1, 4);
    }
}
