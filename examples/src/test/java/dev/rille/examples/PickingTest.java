package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.pick.Hit;
import dev.rille.runtime.platform.Screenshot;
import java.util.ArrayList;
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

class PickingTest extends ModelTest {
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
        start("");
        Services game = host.services();
        long model = game.models().load("model");
        Vector3f position = point(random, 1);
        Vector3f turn = point(random, 3);
        Vector3f scale = point(random, 0.8f).add(1, -1, 1);
        game.models().setTransform(model, position, new Vector3f(turn).mul((float) (180 / Math.PI)), scale);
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
            game.cameras().screenToRay(Cameras.DEFAULT, x, y, origin, direction);
            OptionalDouble nearest = IntStream.range(0, placed.size() / 3)
                    .mapToDouble(i -> Intersectionf.intersectRayTriangle(
                            origin, direction, placed.get(3 * i), placed.get(3 * i + 1), placed.get(3 * i + 2), 1e-12f))
                    .filter(distance -> distance >= 0)
                    .min();
            Optional<Hit> hit = game.picker().pickModel(model, x, y, Cameras.DEFAULT);
            assertThat((double) hit.map(Hit::distance).orElse(-1f)).isCloseTo(nearest.orElse(-1), within(1e-3));
            hits += hit.isPresent() ? 1 : 0;
        }
        assertThat(hits).isGreaterThan(10);
    }

    @Test
    void theNearestIsFoundAndTheWorkIsCounted() {
        write("model", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        start(SETUP + """
                local far, aside, star = create_model_cube(3, 3, 1), create_model_sphere(1), load_sprite3d("assets/sprites/star.png")
                set_model_transform(far, 0, 0, -5, 0, 0, 0, 1, 1, 1)
                set_model_transform(aside, 9, 0, 0, 0, 0, 0, 1, 1, 1)
                set_sprite3d_transform(star, 0.8, 0.8, -1, 1)
                local pick = pick_nearest({ far, aside, m, star }, 145, 55)
                local counts = get_pick_stats()
                say(pick.handle == star, pick.distance, counts.broad_tests, counts.broad_rejects, counts.narrow_tests, counts.narrow_hits)
                reset_pick_stats()
                say(get_pick_stats().broad_tests, pick_nearest({}, 0, 0).hit)
                """);
        assertThat(said).containsExactly("true 11 4 1 3 2", "0 false");
    }

    @Test
    void camerasMapBetweenWorldAndScreenAndOrbit() {
        write("model", "v 0 0 0\np 1");
        start(SETUP + """
                local camera = create_camera3d(0, 0, 5, 0, 0, 0, 0, 1, 0, 90, CAMERA_PERSPECTIVE)
                say(round(get_world_to_screen(2, 1, 1, camera)))
                say(round(get_screen_to_ray(200, 100, camera)))
                orbit_camera3d(camera, 90, 30, 2)
                say(round(get_camera3d(camera)))
                orbit_camera3d(camera, 0, 400)
                say((select(2, round(get_camera3d(camera)))))
                """);
        assertThat(said)
                .containsExactly("15000 7500 400", "0 0 500 71 0 -71", "866 500 0 0 0 0 0 100 0 9000 0", "1000");
    }

    @Test
    void linesSpheresAndColouredLightAreDrawn() {
        write("model", "v 0 0 0\np 1");
        Screenshot frame = draw(SETUP + """
                enable_lighting() set_light_ambient(0) set_light_direction(0, 0, -1) set_light_color(rgba(255, 0, 255))
                draw_sphere(1, 1, 0, 0.5, rgba(255, 255, 0))
                draw_line3d(-2, -1.01, 0, 0, -1.01, 0, COLOR_GREEN)
                """);
        assertNear(frame.rgb(150, 50), 0xFF0000);
        assertThat(List.of(frame.rgb(50, 150), frame.rgb(50, 152), frame.rgb(110, 150)))
                .containsExactly(GREEN, BLACK, BLACK);
    }
}
