package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.GameTest;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seams, one-way platforms and sleeping bodies. */
class PhysicsContactsTest extends GameTest {
    private static final String TOOLS = """
            local function run(steps) for _ = 1, steps do step_physics() end end
            local function fixed(body) set_body_type(body, BODY_STATIC) return body end
            local function block(x, y, w, h) return fixed(create_body_rectangle(x + w / 2, y + h / 2, w, h)) end
            local function tiles() local t = {} for x = -64, 800, 32 do t[x] = block(x, 0, 32, 32) end return t end
            local function upright(body) set_body_fixed_rotation(body, true) return body end
            local function hero(x, feet) return upright(create_body_rectangle(x, feet - 25, 30, 50)) end
            local function feet(body) return select(2, get_body_position(body)) + 25 end
            local function walk(body, speed, steps)
              for _ = 1, steps do set_body_velocity(body, speed, select(2, get_body_velocity(body))) run(1) end
              return (get_body_position(body))
            end
            local function platform() local p = block(-100, 0, 200, 10) set_body_one_way(p, true) return p end
            local function sensor(body) set_body_sensor(body, true) return body end
            local begun, ended, sideways = 0, 0, 0
            event_on("physics.contact_begin", function(c) begun, sideways = begun + 1, sideways + math.abs(c.normal_x) end)
            event_on("physics.contact_end", function() ended = ended + 1 end)
            local function sleeper()
              local floor, h = block(-100, 0, 200, 10), hero(0, -1)
              run(90) assert(not is_body_awake(h)) begun = 0
              return h, floor
            end
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tiles     | 0, 30, 90, 180, 270
            mixed     | 0, 135
            triangles | 0
            one_way   | 0
            chains    | 0
            moved     | 0
            """)
    void aBodySlidesOverSeamsAsOverOneSlab(String floor, String angles) throws IOException {
        try (InputStream script = getClass().getResourceAsStream("/seams.lua")) {
            write("seams.lua", script.readAllBytes());
        }
        start("local seams = require 'seams' say(seams.compare(seams.floors.%s, { %s }))".formatted(floor, angles));
        assertThat(said).containsExactly("");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a step of a pixel stops  | 305 | 1.5 | tiles() block(320, -1, 32, 32) return walk(hero(0, -1), 200, 150)
            a wall of tiles stops    | 305 | 1.5 | tiles() for y = -96, -8, 8 do block(320, y, 8, 8) end return walk(hero(0, -1), 5000, 30)
            a wall stops a wedge     | 300 | 1.5 | tiles() block(320, -32, 32, 32) return walk(upright(create_body_shape { 0, -1, 30, -1, 0, -9 }), 200, 150)
            a hole has corners       | 337 | 1.5 | local t, h = tiles(), hero(0, -1) walk(h, 200, 130) destroy_body(t[320]) destroy_body(t[288]) set_body_position(h, 310, -20) return walk(h, 200, 12)
            another layer is no floor | 305 | 1.5 | for x, t in pairs(tiles()) do set_body_layers(t, x < 320 and 2 or 1) end set_physics_gravity(0, 0) local h = hero(0, 2) set_body_layers(h, 1, 1) return walk(h, 200, 150)
            a point stays on a seam  | -20 | 1.5 | tiles() local b = upright(create_body_polygon(32, -300, 20, 4)) run(120) return feet(b) - 25
            a ball stays on a gap    | -10 | 1   | block(-32.5, 0, 32, 32) block(0.5, 0, 32, 32) local b = create_body_circle(0, -300, 10) run(120) return feet(b) - 25
            no event of a side       | 0   | 0.01 | tiles() walk(hero(0, -1), 200, 200) assert(begun == 22 or begun == 23, begun) assert(begun - ended <= 2) return sideways
            a sunk body walks on     | 200 | 8   | tiles() return walk(hero(0, 4), 200, 60)
            every ramp is climbed    | 0   | 0   | local stuck = 0 for i = 0, 40 do reset_physics() tiles() for k = 0, 5 do local x, y = 96 + 32 * k, -16 * k fixed(create_body_shape { x, y, x + 32, y, x + 32, y - 16 }) block(x + 32, y - 16, 32, 16) end local h = hero(i / 10, -1) set_body_friction(h, 0) if walk(h, 200, 70) < 180 then stuck = stuck + 1 end end return stuck
            no steep ramp is pierced | 0   | 0   | local through = 0 for i = 0, 40 do reset_physics() tiles() fixed(create_body_shape { 96, 0, 104, 0, 104, -60 }) local b = upright(create_body_rectangle(92.5 + i / 40, -2.75, 4, 4)) run(5) set_body_velocity(b, 1500, 0) run(1) if get_body_position(b) > 104 then through = through + 1 end end return through
            fast balls stay inside   | 0   | 0   | tiles() local out, all = 0, {} for i = 1, 1000 do all[i] = create_body_circle(i / 31, -20, 2) set_body_layers(all[i], 2, 1) set_body_velocity(all[i], 3300, 2100) end run(1) for _, b in ipairs(all) do if feet(b) > 25 then out = out + 1 end end return out
            dropping goes on         | 500 | 12  | platform() local h = hero(0, -1) run(20) set_body_layers(h, 1, 0) run(12) set_body_layers(h, 1, 65535) run(48) assert(begun == 1 and ended == 1) return feet(h)
            a short drop goes on     | 500 | 12  | platform() local h = hero(0, -1) run(20) set_body_layers(h, 1, 0) run(5) set_body_layers(h, 1, 65535) run(55) return feet(h)
            put below the top        | 505 | 12  | platform() local h = hero(0, -1) run(20) set_body_position(h, 0, -20) run(60) assert(ended == 1) return feet(h)
            a fast fall lands        | 0   | 1   | platform() local h = hero(0, -900) set_body_velocity(h, 0, 4000) run(60) return feet(h)
            a rising lift catches    | -300 | 1.5 | local p, h = platform(), hero(0, -100) set_body_type(p, BODY_KINEMATIC) set_body_velocity(p, 0, -300) run(60) return feet(h)
            solid again              | 1   | 0   | local p, h = platform(), hero(0, 6) run(2) assert(begun == 0) set_body_one_way(p, false) run(30) assert(is_body_grounded(h)) return begun
            a sensor is made         | 1   | 0   | sleeper() sensor(block(-50, -30, 100, 20)) run(1) return begun
            a sensor is moved        | 1   | 0   | local s = sensor(block(500, -30, 100, 20)) sleeper() set_body_position(s, 0, -20) run(1) return begun
            a sensor is turned       | 1   | 0   | local s = sensor(block(40, -100, 4, 160)) sleeper() set_body_rotation(s, 90) run(1) return begun
            a sensor leaves          | 1   | 0   | local s = sensor(block(-50, -30, 100, 20)) sleeper() set_body_position(s, 500, 0) run(1) return ended
            layers come to meet      | 1   | 0   | local s = sensor(block(-50, -30, 100, 20)) set_body_layers(s, 0) sleeper() set_body_layers(s, 1) run(1) return begun
            a sleeper's layers       | 1   | 0   | local s = sensor(block(-50, -30, 100, 20)) set_body_layers(s, 2, 2) set_body_layers(sleeper(), 3) run(1) return begun
            a block is nudged in     | 1   | 0   | local s = block(17, -40, 20, 20) sleeper() set_body_position(s, 24, -30) run(1) return begun
            a floor is destroyed     | 500 | 12  | local h, floor = sleeper() destroy_body(floor) run(60) return feet(h)
            a floor becomes a sensor | 500 | 12  | local h, floor = sleeper() sensor(floor) run(60) return feet(h)
            a floor is turned away   | 500 | 12  | local h, floor = sleeper() set_body_rotation(floor, 180) run(60) set_body_one_way(floor, true) run(60) return feet(h)
            a joint lets go          | 1   | 0   | set_physics_gravity(0, 0) local j = create_joint_weld(hero(0, 0), hero(9, 0)) run(90) destroy_joint(j) run(1) return begun
            put there as it nods off | 40  | 0   | set_physics_gravity(0, 0) for i = 1, 40 do reset_physics() sensor(block(500, -30, 20, 20)) local h = hero(0, 0) run(i) set_body_position(h, 500, 0) run(3) end return begun
            a jump leaves the ground | 0   | 0   | local h = sleeper() set_body_velocity(h, 0, -300) run(1) return is_body_grounded(h) and 1 or 0
            a wall is no ground      | 0   | 0   | block(15.5, -40, 9, 30) local h, floor = sleeper() assert(is_body_grounded(h)) destroy_body(floor) return is_body_grounded(h) and 1 or 0
            restitution is clamped   | -100 | 0.1 | set_physics_gravity(0, 0) block(-50, 0, 100, 9) local h = hero(0, -9) set_body_restitution(h, 1.5) set_body_friction(h, -1e-17) set_body_damping(h, -1, -1) assert(not pcall(set_body_restitution, h, 0 / 0)) set_body_velocity(h, 0, 100) run(30) return select(2, get_body_velocity(h))
            """)
    void aSceneEndsAsMechanicsSays(String name, double expected, double tolerance, String script) {
        start(TOOLS + "say(((function() " + script + " end)()))");
        assertThat(said).as("%s, logged %s", name, logged).hasSize(1);
        assertThat(Double.parseDouble(said.get(0))).as(name).isCloseTo(expected, within(tolerance));
    }
}
