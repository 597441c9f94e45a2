package dev.rille.runtime.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PickingTest extends RuntimeTest {
    private static Vector3f point(Random random, float reach) {
        return new Vector3f(random.nextFloat() - 0.5f, random.nextFloat() - 0.5f, random.nextFloat() - 0.5f)
                .mul(2 * reach);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aPickAgreesWithTestingEveryTriangle(int seed) {
        Random random = new Random(seed);
        List<Vector3f> corners = new ArrayList<>();
        StringBuilder obj = new StringBuilder();
        for (int triangle = 0; triangle < 60 * seed; triangle++) {
            Vector3f centre = point(random, 1);
            Stream.generate(() -> point(random, 0.3f).add(centre)).limit(3).forEach(corners::add);
            corners.subList(3 * triangle, corners.size())
                    .forEach(c -> obj.append("v " + c.x + " " + c.y + " " + c.z + "\n"));
            obj.append("f -1 -2 -3\n");
        }
        write("model", obj.toString());
        start();
        long model = models.load("model");
        Vector3f position = point(random, 1);
        Vector3f turn = point(random, 3);
        Vector3f scale = point(random, 0.8f).add(1, -1, 1);
        models.setTransform(model, position, new Vector3f(turn).mul((float) (180 / Math.PI)), scale);
        List<Vector3f> placed = corners.stream()
                .map(c -> new Vector3f(c)
                        .mul(scale)
                        .rotateX(turn.x)
                        .rotateY(turn.y)
                        .rotateZ(turn.z)
                        .add(position))
                .toList();
        Vector3f origin = new Vector3f();
        Vector3f direction = new Vector3f();
        int hits = 0;
        for (int ray = 0; ray < 500; ray++) {
            float x = random.nextFloat() * 200;
            float y = random.nextFloat() * 200;
            cameras.screenToRay(Cameras.DEFAULT, x, y, origin, direction);
            OptionalDouble nearest = IntStream.range(0, placed.size() / 3)
                    .mapToDouble(i -> Intersectionf.intersectRayTriangle(
                            origin, direction, placed.get(3 * i), placed.get(3 * i + 1), placed.get(3 * i + 2), 1e-12f))
                    .filter(distance -> distance >= 0)
                    .min();
            Optional<Hit> hit = picker.pickModel(model, x, y, Cameras.DEFAULT);
            assertThat((double) hit.map(Hit::distance).orElse(-1f)).isCloseTo(nearest.orElse(-1), within(1e-3));
            hits += hit.isPresent() ? 1 : 0;
        }
        assertThat(hits).isGreaterThan(10);
    }

    @Test
    void aPickHitsExactlyThePixelsThatWereDrawn() {
        startHeadless();
        long model = models.load("assets/models/rock.glb");
        models.setTransform(model, vec(1, 0.5, 0), vec(20, 50, 10), vec(3, 1.5, 2));
        models.draw(model, PLAIN);
        Screenshot frame = drawn();
        List<Boolean> hit = IntStream.range(0, 2500)
                .mapToObj(i -> hits(model, i % 50 * 4 + 0.5f, i / 50 * 4 + 0.5f))
                .toList();
        assertThat(Collections.frequency(hit, true)).isGreaterThan(100);
        assertThat(IntStream.range(0, 2500).filter(i -> hit.get(i) != (frame.rgb(i % 50 * 4, i / 50 * 4) != BLACK)))
                .hasSizeLessThan(2);
    }
}
