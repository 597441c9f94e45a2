package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import org.junit.jupiter.api.Test;

class CamerasModuleTest extends ReloadingGameTest {
    private static final String PRELUDE = """
            local cameras = require "rille.cameras"
            function r(...) local t = {...} for i = 1, #t do t[i] = math.floor(t[i] * 100 + 0.5) end return table.concat(t, " ") end
            function eye() return r(get_camera3d_position(CAMERA3D_DEFAULT)) end
            """;

    @Test
    void theMouseTurnsTheViewWithinItsLimitsAndAnEditKeepsIt() {
        input("1 mouse_move 0 0\n3 mouse_move 180 0\n4 key_down W\n4 key_down D\n5 mouse_move 180 900");
        String game = PRELUDE + """
                view = cameras.first_person { sensitivity = 0.5, min_pitch = -60, height = 2 }
                function update(frame) view:update(frame.dt, 1, 0, 3) end
                """;
        start(game);
        tick(6);
        String state = "r(get_camera3d_direction(CAMERA3D_DEFAULT)), r(view:walk_direction()), eye()";
        assertThat(ask(state)).isEqualTo("50 -87 0 71 71 100 200 300");
        saveMain(game.replace("height = 2", "height = 4"));
        tick(1);
        assertThat(ask(state)).isEqualTo("50 -87 0 71 71 100 400 300");
    }

    @Test
    void aVirtualSizeDoesNotChangeTheMousesSpeed() {
        input("1 mouse_move 0 0\n3 mouse_move 60 20");
        start(PRELUDE + """
                set_virtual_size(37, 23)
                view = cameras.first_person { sensitivity = 0.5 }
                function update(frame) view:update(frame.dt, 0, 0, 0) end
                """);
        tick(4);
        assertThat(ask("r(view.yaw, view.pitch)")).isEqualTo("-3000 -1000");
    }

    @Test
    void theStickTurnsAtItsSpeed() {
        input("1 gamepad_connect 0\n1 gamepad_axis 0 RIGHT_X -1\n1 gamepad_axis 0 RIGHT_Y 1");
        start(PRELUDE
                + "view = cameras.first_person { invert_y = true } function update() view:update(0.1, 0, 0, 0) end");
        tick(2);
        assertThat(ask("r(view.yaw, view.pitch)")).isEqualTo("3600 3600");
    }

    @Test
    void smoothingIsTheSameAtEveryFrameRate() {
        start(PRELUDE + """
                for _, rate in ipairs { 5, 240 } do
                  local view = cameras.follow { smoothing = 0.5, pitch = 0 }
                  for i = 0, rate do view:update(1 / rate, 10 * i / rate, 0, 0) end
                  say(eye())
                  view:snap()
                  view:update(0.01, 50, 0, 0, 90)
                  say(eye())
                end
                """);
        // At a speed of 10, it trails by 10 * 0.5 * (1 - exp(-2)) after a second.
        assertThat(said).containsExactly("568 100 600", "4400 100 0", "568 100 600", "4400 100 0");
    }

    @Test
    void aFollowCameraJumpsInFrontOfAWallAndEasesBack() {
        start(PRELUDE + """
                local wall = require("rille.model").cube(20, 20, 2)
                local view = cameras.follow { pitch = 0, walls = { wall } }
                wall:set_position(0, 0, 4)
                view:update(0.01, 0, 0, 0)
                say(eye())
                wall:set_position(0, 0, 40)
                view:update(0.25, 0, 0, 0)
                say(eye())
                """);
        // The wall starts at 3, less the radius. The way back is 6 - 3.3 * exp(-1).
        assertThat(said).containsExactly("0 100 270", "0 100 479");
    }

    @Test
    void aFollowCameraKeepsItsRadiusAtACornerAndRisesOverACharacterAtAWall() {
        start(PRELUDE + """
                local block = create_model_cube(4, 40, 4)
                cameras.follow { pitch = 0, walls = block }:update(0.01, -2.01, 0, -2.41)
                local x, y, z = get_camera3d_position(CAMERA3D_DEFAULT)
                say(check_model_collision({ x = x, y = y, z = z, radius = 0.299 }, block))
                cameras.follow { pitch = 0, walls = block }:update(0.01, 0, 0, -2.9)
                say(eye())
                """);
        // It is 0.6 behind the character, so 0.8 higher is 1 away.
        assertThat(said).containsExactly("nil", "0 180 -230");
    }

    @Test
    void mistakesAreNamedAtTheCallersLine() {
        start(PRELUDE + """
                say(select(2, pcall(function() cameras.follow { distanse = 1 } end)))
                say(select(2, pcall(function() cameras.follow { distance = "far" } end)))
                say(select(2, pcall(function() cameras.follow():update(0.1, 0, 0 / 0, 0) end)))
                """);
        assertThat(said.get(0)).contains("main.lua:4: no option 'distanse'", "distance");
        assertThat(said.get(1)).endsWith("main.lua:5: distance must be a finite number, got string");
        assertThat(said.get(2)).contains("main.lua:6: y must be a finite number");
    }
}
