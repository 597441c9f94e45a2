package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import org.junit.jupiter.api.Test;

class ModelTransformBindingsTest extends ReloadingGameTest {
    private static final String SCENE = """
            function r(...) local t = {...} for i = 1, #t do t[i] = math.floor(t[i] * 100 + 0.5) end return table.concat(t, " ") end
            hero = create_model_cube(1, 1, 1)
            set_model_position(hero, 5, 0, 0)
            hat = create_model_sphere(1)
            set_model_position(hat, 0, 1, 0)
            attach_model(hat, hero)
            """;

    @Test
    void objectsHaveTheShortForms() {
        start(SCENE + """
                local quat, Model = require "rille.quat", require "rille.model"
                local ship, gun = Model.cube(1, 1, 1), Model.cube(1, 1, 1)
                ship:set_position(1, 2, 3)
                ship:set_scale(2)
                ship:set_quaternion(quat.euler(0, 90, 0))
                gun:attach_to(ship)
                gun:set_scale(1, 2, 3)
                say(r(ship:transform()), r(gun:world_position(0, 0, 1)), gun:parent() == ship.handle)
                gun:set_quaternion(0, 1, 0, 1)
                say(r(gun:world_transform()))
                say(select(2, pcall(set_model_quaternion, hat, { x = 1 })))

                local camera = require("rille.camera3d").wrap(CAMERA3D_DEFAULT)
                camera:set_position(0, 0, 5)
                camera:look_at(5, 0, 5)
                camera:set_fov(60)
                say(r(camera:rotation()), r(camera:direction()), camera:fov(), r(camera:clip_planes()))

                local star = require("rille.sprite3d").new("assets/sprites/star.png")
                star:set_size(3)
                star:set_position(1, 2, 4)
                say(star:size(), star:position())
                """);
        assertThat(said)
                .containsExactly(
                        "100 200 300 0 9000 0 200 200 200 700 200 300 true",
                        "100 200 300 0 18000 0 200 400 600",
                        "bad argument #2 'quaternion' to 'set_model_quaternion' (a table with the numbers x, y, z and w expected)",
                        "0 -9000 0 100 0 0 60 5 10000000",
                        "3 1 2 4");
    }

    @Test
    void boundsAndRaysFindAnAttachedModelAsSoonAsItsParentMoves() {
        start(SCENE + """
                local box = create_model_cube(2, 2, 2)
                attach_model(box, hat)
                set_model_position(hero, 0, 0, -10)
                set_model_scale(hero, 1, 1, 3)
                say(r(get_model_world_bounds(box)), r(raycast_models(box, 0.1, 1.3, 0, 0, 0, -1).distance))
                """);
        assertThat(said).containsExactly("-100 0 -1300 100 200 -700 700");
    }

    @Test
    void aFailedReloadPutsAttachmentsBack() {
        start(SCENE);
        saveMain(SCENE + """
                local other = create_model_cube(2, 2, 2)
                attach_model(create_model_sphere(2), hero)
                attach_model(hat, other, nil, true)
                set_model_visible(hat, false)
                draw_model(other)
                destroy_model(hero)
                error("no")
                """);
        tick(2);
        assertThat(
                        ask(
                                "get_model_parent(hat) == hero, #get_model_children(hero), is_model_visible(hat), r(get_model_position(hat))"))
                .isEqualTo("true 1 true 0 100 0");
    }

    @Test
    void aChildFollowsAParentThatAnEditCreatesAgain() {
        start(SCENE);
        saveMain(SCENE.replace("cube(1, 1, 1)", "cube(1, 2, 1)"));
        tick(2);
        assertThat(ask("get_model_parent(hat) == hero, r(get_model_world_position(hat))"))
                .isEqualTo("true 500 100 0");
        saveMain(SCENE.replace("cube(1, 1, 1)", "cube(1, 2, 1)").replace("sphere(1)", "sphere(2)"));
        assertThat(ask("#get_model_children(hero), r(get_model_world_position(hat))"))
                .isEqualTo("1 500 100 0");
    }
}
