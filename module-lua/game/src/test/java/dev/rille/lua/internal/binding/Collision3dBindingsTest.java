package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Collision3dBindingsTest extends GameTest {
    private static final String PRELUDE = """
            local function r(n) return math.floor(n * 100 + 0.5) end
            local function show(h)
              say(h.hit, r(h.distance), r(h.point.x), r(h.point.y), r(h.point.z), r(h.normal.x), r(h.normal.y), r(h.normal.z))
            end
            local function ball(x, y, z, radius) return { x = x, y = y, z = z, radius = radius } end
            local function box(x, y, z, size) return { x = x, y = y, z = z, width = size, height = size, length = size } end
            local hero = { x = 0, y = 0, z = 0, radius = 0.5, height = 2 }
            local floor, crate = create_model_plane(40, 40), create_model_cube(1, 1, 1)
            set_model_transform(crate, 5, 1, 0, 0, 90, 0, -6, 2, 4) -- from 3, 0, -3 to 7, 2, 3
            """;

    @Test
    void aMoveChangesTheTableAndSaysWhatItMet() {
        start(PRELUDE + """
                local move = move_capsule(hero, { floor, crate }, 9, -1, 1)
                say(r(hero.x), hero.y, r(hero.z), move.grounded, move.ground == floor, move.ground_normal.y)
                say(move.wall == crate, r(move.wall_normal.x), move.ceiling)
                hero.step_height = 2
                say(move_capsule(hero, { floor, crate }, 2, -1, 0).ground == crate, r(hero.y))
                local marble = ball(0, 5, 0, 0.25)
                say(move_capsule(marble, {}, 0, -1, 0).grounded, move_capsule(marble, floor, 0, -9, 0).grounded, marble.y)
                """);
        assertThat(said).containsExactly("250 0 100 true true 1", "true -100 nil", "true 200", "false true 0.25");
    }

    @Test
    void aMoveFollowsAMeshThatIsReplaced() {
        start(PRELUDE + """
                local function at(y) return { positions = { -9, y, -9, 0, y, 9, 9, y, -9 } } end
                local ground = create_model_mesh(at(0))
                for _, y in ipairs({ 0, 1, -3 }) do
                  set_model_mesh(ground, at(y))
                  move_capsule(hero, ground, 0, -5, 0)
                  say(hero.y)
                end
                """);
        assertThat(said).containsExactly("0", "1", "-3");
    }

    @Test
    void aCapsuleUnderATerrainComesUpAndOneWithNoRoomIsStuck() {
        start(PRELUDE + """
                local land = create_terrain { heights = { 3, 3, 3, 3 }, width = 20 }
                for _, y in ipairs({ 1.3, -50 }) do
                  hero.y = y
                  local move = move_capsule(hero, land, 0, -0.1, 0)
                  say(r(hero.y), move.grounded, move.stuck)
                end
                set_model_position(land, 0, -3, 0)
                set_model_position(floor, 0, 1.9, 0)
                hero.y = 0
                say(move_capsule(hero, { land, floor }, 0, -0.1, 0).stuck, r(hero.y))
                """);
        assertThat(said).containsExactly("300 true false", "300 true false", "true 0");
    }

    @Test
    void aRayHitsAModelThatIsScaledFlat() {
        start(PRELUDE + """
                set_model_scale(floor, 0.1, 0, 0.1)
                show(raycast_models(floor, 1.9, 3, 1, 0, -1, 0))
                say(raycast_models(floor, 2.1, 3, 1, 0, -1, 0).hit)
                """);
        assertThat(said).containsExactly("true 300 190 0 100 0 100 0", "false");
    }

    @Test
    void raysGiveHitsInTheWorld() {
        start(PRELUDE + """
                show(raycast_models({ floor, crate }, 0, 1, 1, 7, 0, 0))
                show(raycast_models(crate, 0, 1, 1, 7, 0, 0, 2.9))
                show(raycast_models(crate, 5, 1, 1, 0, 1, 0, math.huge))
                show(raycast_models(crate, 5, 1, 1, 0, 0, 0))
                say(raycast_models({ floor, crate }, 5, 9, 0, 0, -1, 0).handle == crate)
                show(raycast_ground(0, 5, 0, 3, -4, 0, 5, 1))
                show(raycast_ground(0, 5, 0, 3, 0, 0))
                show(raycast_shape3d(ball(10, 0, 0, 5), 0, 3, 0, 1, 0, 0))
                show(raycast_shape3d(ball(10, 0, 0, 5), 0, 5.01, 0, 1, 0, 0))
                show(raycast_shape3d(box(0, 0, 0, 2), -5, -3.5, 0, 4, 3, 0))
                show(raycast_shape3d(hero, 0.3, 5, 0, 0, -1, 0))
                show(raycast_shape3d(hero, 0, 1, 0, 1, 0, 0))
                """);
        String miss = "false 0 0 0 0 0 0 0";
        assertThat(said)
                .containsExactly(
                        "true 300 300 100 100 -100 0 0",
                        miss,
                        "true 100 500 200 100 0 -100 0",
                        miss,
                        "true",
                        "true 500 300 100 0 0 100 0",
                        miss,
                        "true 600 600 300 0 -80 60 0",
                        miss,
                        "true 500 -100 -50 0 -100 0 0",
                        "true 310 30 190 0 60 80 0",
                        "true 0 0 100 0 0 0 0");
    }

    @Test
    void shapesOverlapEachOtherAndModels() {
        start(PRELUDE + """
                say(check_collision3d(hero, ball(0, 2.9, 0, 1)), check_collision3d(hero, ball(0, 3, 0, 1)))
                say(check_collision3d(box(0, 0, 0, 2), ball(2, 2, 0, 1.4)), check_collision3d(box(0, 0, 0, 2), ball(0.9, 0, 0)))
                say(get_separation3d(box(-1.5, 0, 1, 2), box(0, 0, 0, 2)))
                say(get_separation3d(ball(3, 0, 4, 3), ball(0, 0, 0, 3)))
                say(get_separation3d(hero, box(9, 0, 0, 1)))
                local function met(shape) return check_model_collision(shape, { floor, crate }) end
                say(met(hero), met(box(0, 1, 0, 2)), met(ball(2, 3, 0, 1.4)), met(box(0, 0.9, 0, 2)) == floor)
                say(met(ball(2, 3, 0, 1.5)) == crate, met(ball(5, 1, 0)) == crate)
                set_model_transform(floor, 0, 0, 0, 0, 0, 45, 1, 1, 1)
                say(met(box(-1.1, 1, 0, 2)), met(box(-0.9, 1, 0, 2)) == floor)
                """);
        assertThat(said)
                .containsExactly(
                        "true false",
                        "false true",
                        "-1 0 0 0.5",
                        "0.6 0 0.8 1",
                        "nil",
                        "nil nil nil true",
                        "true true",
                        "nil true");
    }

    @Test
    void aModelsBoxIsInTheWorld() {
        start(PRELUDE
                + "local b = get_model_box(crate) say(r(b.x), r(b.y), r(b.z), r(b.width), r(b.height), r(b.length))");
        assertThat(said).containsExactly("500 100 0 400 200 600");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            move_capsule(hero, floor, 0 / 0, 0, 0)                      | nan
            move_capsule(hero, floor, 0, -1e7, 0)                       | must be from -1000000 to 1000000
            move_capsule(hero, { floor, COLOR_RED }, 0, 0, 0)           | item 2
            move_capsule(hero, { level = floor }, 0, 0, 0)              | list of models expected
            move_capsule(box(0, 0, 0, 1), floor, 0, 0, 0)               | radius
            move_capsule(hero, { floor, { crate } }, 0, 0, 0)           | item 2: model expected, got a table
            hero.radius = nil move_capsule(hero, floor, 0, 0, 0)        | radius: number expected, got nil
            hero.height = 0.9 move_capsule(hero, floor, 0, 0, 0)        | at least twice the radius
            hero.max_slope = 90 move_capsule(hero, floor, 0, 0, 0)      | max_slope
            hero.z = nil check_collision3d(hero, hero)                  | z: number expected, got nil
            raycast_models(floor, 0, 0, 0, 1, 0, 0, -1)                 | must be from 0
            """)
    void badInputIsNamed(String code, String message) {
        start(PRELUDE + "say(select(2, pcall(function() " + code + " end)))");
        assertThat(said).singleElement().asString().contains(message);
    }
}
