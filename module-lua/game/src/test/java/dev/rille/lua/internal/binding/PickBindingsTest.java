package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** The tables that picks return. */
class PickBindingsTest extends GameTest {
    @Test
    void picksGiveLocalPointsAndWorldDistancesWithNoGraphics() {
        write("wide.png", Fixtures.png(2, 0xFFFF0000, 0xFF00FF00));
        write("square.gltf", Fixtures.gltfSquare("{}"));
        start("""
                set_active_camera3d(create_camera3d(0, 0, 10, 0, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC))
                local function show(p)
                  local function r(n) return math.floor(n * 100 + 0.5) end
                  say(p.hit, r(p.distance), r(p.point.x), r(p.point.y), r(p.normal.z))
                end
                local m, s = load_model("square.gltf"), load_sprite3d("wide.png")
                set_model_transform(m, -3, 0, 4, 0, 0, 0, 2, 0.5, 1)
                show(pick_model(m, 75, 90))
                show(pick_model(m, 175, 75))
                show(pick_model(m, 175, 75, 0, 0, 0, 1))
                show(pick_sprite3d(s, 140, 90))
                show(pick_sprite3d(s, 140, 70))
                show(pick_sprite3d(s, 140, 70, 0, 0, 1, 2))
                """);
        assertThat(said)
                .containsExactly(
                        "true 600 125 40 100",
                        "false 0 0 0 0",
                        "true 1000 150 50 100",
                        "true 1000 80 20 100",
                        "false 0 0 0 0",
                        "true 900 40 30 100");
    }

    @Test
    void theNearestIsFoundAndTheWorkIsCounted() {
        write("model", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        start("""
                set_camera3d(CAMERA3D_DEFAULT, 0, 0, 10, 0, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC)
                local m = load_model("model")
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
}
