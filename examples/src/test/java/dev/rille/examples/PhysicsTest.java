package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case is a script that ends by giving one number, which mechanics predicts. */
class PhysicsTest extends GameTest {
    private static final String TOOLS = """
            local function run(steps) for _ = 1, steps do step_physics() end end
            local function fixed(body) set_body_type(body, BODY_STATIC) return body end
            local function floor() return fixed(create_body_rectangle(0, 110, 4000, 20)) end
            local function box(x, y) return create_body_rectangle(x, y, 20, 20) end
            local function float() set_physics_gravity(0, 0) end
            local function second(_, y) return y end
            local function on_slope(degrees, static, dynamic)
              set_physics_gravity(981 * math.sin(math.rad(degrees)), 981 * math.cos(math.rad(degrees)))
              local b = box(0, 89.5) set_body_friction(b, static, dynamic) set_body_friction(floor(), static, dynamic)
              return b
            end
            """;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            free fall            | 490.5 | 9    | local b = box(0, 0) run(60) return second(get_body_position(b))
            at another scale     | 490.5 | 9    | set_physics_scale(200) local b = box(0, 0) run(60) return second(get_body_position(b))
            half gravity         | 490.5 | 0.1  | local b = box(0, 0) set_body_gravity_scale(b, 0.5) run(60) return second(get_body_velocity(b))
            bounce height        | 100   | 8    | floor() local b, top = create_body_circle(0, -310, 10), 0 set_body_restitution(b, 0.5) run(60) for _ = 1, 50 do run(1) top = math.max(top, 90 - second(get_body_position(b))) end return top
            momentum             | 25    | 0.1  | float() local a, b = box(0, 0), create_body_rectangle(50, 0, 20, 20, 3) set_body_velocity(a, 100, 0) run(60) return (get_body_velocity(b))
            force                | 10    | 0.01 | float() local b = box(0, 0) add_body_force(b, 400 * 600, 0) run(5) return (get_body_velocity(b))
            torque               | 57.3  | 0.1  | float() local b = box(0, 0) add_body_torque(b, 60 * 400 * 800 / 12) run(1) return get_body_angular_velocity(b)
            impulse off centre   | 85.9  | 0.1  | float() local b = box(0, 0) add_body_impulse(b, 0, 4000, 10, 0) return get_body_angular_velocity(b)
            damping              | 36.8  | 0.5  | float() local b = box(0, 0) set_body_damping(b, 1) set_body_velocity(b, 100, 0) run(60) return (get_body_velocity(b))
            holds below atan 0.5 | 0     | 1    | local b = on_slope(25, 0.5) run(120) return (get_body_velocity(b))
            slides above it      | 55    | 3    | local b = on_slope(29.45, 0.5) run(60) return (get_body_velocity(b))
            static holds         | 0     | 1    | local b = on_slope(0, 0.8, 0.2) run(30) set_physics_gravity(490, 850) run(60) return (get_body_velocity(b))
            dynamic slides       | 103.8 | 3    | local b = on_slope(0, 0.8, 0.2) run(30) set_body_velocity(b, 300, 0) run(60) return (get_body_velocity(b))
            a stack stands       | -90   | 6    | floor() local b for i = 0, 9 do b = box(0, 90 - 20.5 * i) end run(600) assert(not is_body_awake(b) and is_body_grounded(b)) return second(get_body_position(b))
            no tunnelling        | 297   | 2    | float() fixed(create_body_rectangle(300, 0, 2, 200)) local b = create_body_circle(0, 0, 2) set_body_velocity(b, 5000, 0) run(30) return (get_body_position(b))
            24 sides weigh       | 31058 | 1    | return get_body_mass(create_body_polygon(0, 0, 100, 24))
            24 sides rest        | 50    | 1    | floor() local b = create_body_polygon(0, 0, 50, 24) run(200) return second(get_body_position(b))
            a cup holds          | 75    | 1    | fixed(create_body_shape { -50, 0, -30, 0, -30, 80, 30, 80, 30, 0, 50, 0, 50, 100, -50, 100 }) local b = create_body_circle(0, 0, 5) run(90) return second(get_body_position(b))
            a chain carries      | 40    | 1    | create_body_chain { -99, 50, 0, 50, 0, 50, 99, 50 } local b = box(0, 0) run(90) return second(get_body_position(b))
            one way              | -15   | 1    | local p = fixed(create_body_rectangle(0, 0, 200, 10)) set_body_one_way(p, true) local b = box(0, 60) set_body_velocity(b, 0, -500) run(120) return second(get_body_position(b))
            layers               | 490.5 | 9    | set_body_layers(floor(), 2) local b = box(0, 0) set_body_layers(b, 1, 1) run(60) return second(get_body_position(b))
            kinematic            | 60    | 0.01 | local b = box(0, 0) set_body_type(b, BODY_KINEMATIC) set_body_velocity(b, 0, 60) run(60) return second(get_body_position(b))
            mass stays           | 1     | 0.01 | local b = fixed(box(0, 0)) set_body_type(b, BODY_DYNAMIC) set_body_fixed_rotation(b, true) add_body_impulse(b, 400, 0) return (get_body_velocity(b))
            pendulum's half swing | -9.98 | 0.4 | local b = create_body_circle(10, 248.3, 2) create_joint_distance(b, nil, 10, 248.3, 0, 0) run(95) return (get_body_position(b))
            motor                | 90    | 1    | local b = box(0, 0) set_joint_motor(create_joint_revolute(b, nil, 0, 0), 90, 1e9) run(60) return get_body_rotation(b)
            slider's limit       | 30    | 1    | local b = box(0, 0) set_joint_limits(create_joint_prismatic(b, nil, 0, 1), 0, 30) run(60) return second(get_body_position(b))
            weld                 | 0     | 1    | local a, b = box(20, 0), fixed(box(0, 0)) create_joint_weld(a, b) run(60) return second(get_body_position(a))
            mouse                | 200   | 1    | local b = box(0, 0) set_joint_target(create_joint_mouse(b, 0, 0), 200, 0) run(90) return (get_body_position(b))
            shards keep the mass | 2400  | 0.1  | local mass = 0 for _, p in ipairs(shatter_body(create_body_rectangle(0, 0, 40, 30, 2), 3, 4, 100)) do mass = mass + get_body_mass(p) end assert(get_body_count() == 4) return mass
            shards fly apart     | 100   | 0.1  | local p = shatter_body(box(0, 0), 0, 0, 100)[1] local x, y = get_body_position(p) local vx, vy = get_body_velocity(p) return (x * vx + y * vy) / math.sqrt(x * x + y * y)
            a ray                | 40    | 0.01 | box(90, 0) local b = box(50, 0) local hit, x, _, nx = raycast_bodies(0, 0, 200, 0) assert(hit == b and nx == -1) return x
            areas and points     | 101   | 0    | create_body_circle(0, 0, 10) return #get_bodies_in(-20, -20, 40, 40) * 100 + #get_bodies_in(8, 8, 9, 9) * 10 + #get_bodies_at(7, 7)
            vertices turn        | 114.1 | 0.1  | local b = box(0, 100) set_body_rotation(b, 45) return get_body_vertices(b)[2]
            """)
    void aScriptGivesWhatMechanicsSays(String name, double expected, double tolerance, String script) {
        start(TOOLS + "say((function() " + script + " end)())");
        assertThat(said).as("%s, logged %s", name, logged).hasSize(1);
        assertThat(Double.parseDouble(said.get(0))).isCloseTo(expected, within(tolerance));
    }

    @Test
    void aContactHasItsDetailsAndItsListenerMayDoAnything() {
        start(TOOLS + """
                float()
                local ball, coin = create_body_circle(0, 0, 10, 1 / math.pi), fixed(box(0, 50))
                set_body_sensor(coin, true) set_body_value(coin, "coin") floor()
                set_body_velocity(ball, 0, 120)
                event_on("physics.contact_begin", function(c)
                  local other = c.a == ball and c.b or c.a
                  if get_body_value(other) then say(get_body_value(other)) destroy_body(other) box(500, 0) return end
                  say(("%.0f %.0f %.0f %.0f"):format(c.y, c.normal_y * (c.a == ball and 1 or -1), c.speed, c.strength))
                  reset_physics()
                end)""");
        tick(90);
        assertThat(said).containsExactly("coin", "100 1 120 12000");
    }

    @Test
    void aContactBeginsAndEndsUnderTheNamesThatGamesUse() {
        start("""
            local wall, ball = create_body_rectangle(0, 50, 99, 9), create_body_circle(0, 0, 5)
            set_body_type(wall, BODY_STATIC)
            set_body_restitution(ball, 1)
            for _, name in ipairs { "begin", "end" } do
              event_on("physics.contact_" .. name, function(c) say(name, c.a + c.b == wall + ball) end)
            end""");
        tick(30);
        assertThat(said).containsExactly("begin true", "end true");
    }

    @Test
    void whatInitHasDestroyedIsNotInTheWayOfItsSteps() {
        config.reload(true);
        start("""
            function init()
              local floor, ball = create_body_rectangle(0, 100, 400, 20), create_body_circle(0, 0, 10)
              set_body_type(floor, BODY_STATIC)
              destroy_joint(create_joint_weld(ball))
              destroy_body(floor)
              for _ = 1, 60 do step_physics() end
              say(math.floor(select(2, get_body_position(ball))))
            end""");
        // 981 / 2 for a second's fall, and half a step's more from the integrator.
        assertThat(said).containsExactly("498");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 45, 50, 55, 70})
    void aBulletMeetsAThinSensorOnce(int start) {
        start("""
            set_physics_gravity(0, 0)
            local gate, shot = create_body_rectangle(300, 0, 10, 99), create_body_circle(%d, 0, 2)
            set_body_type(gate, BODY_STATIC) set_body_sensor(gate, true)
            set_body_bullet(shot, true) set_body_velocity(shot, 5000, 0)
            for _, name in ipairs { "begin", "end" } do event_on("physics.contact_" .. name, function() say(name) end) end""".formatted(start));
        tick(10);
        assertThat(said).containsExactly("begin", "end");
    }

    @Test
    void aStallOfFiveSecondsCatchesUpAQuarterOfOne() {
        config.fixedDt(5);
        start(
                "set_physics_gravity(0, 0) b = create_body_circle(0, 0, 5) set_body_velocity(b, 100, 0) function update() say(math.floor(get_body_position(b) + 0.5)) end");
        tick(1);
        assertThat(said).containsExactly("25");
    }

    @Test
    void thousandsOfBodiesOnOneSpotHoldTheWorldUntilTheyAreSpreadOut() {
        start("""
            for _ = 1, 20000 do last = create_body_circle(0, 0, 5) end
            event_on("spread", function() for i, b in ipairs(get_bodies()) do set_body_position(b, 20 * i, 0) end end)
            function update() say(select(2, get_body_position(last)) > 0) end""");
        tick(2);
        host.services().events().emit("spread", null);
        tick(1);
        assertThat(said).containsExactly("false", "false", "true");
        assertThat(logged).singleElement().asString().contains("too many bodies overlap");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144})
    void aDropIsTheSameAtAnyFrameRate(int rate) {
        config.fixedDt(1.0 / rate);
        start("create_body_circle(0, 0, 5)");
        tick(rate);
        Bodies bodies = host.services().physics().bodies();
        assertThat(bodies.velocity(bodies.all()[0], new Vector2f()).y).isCloseTo(981, within(0.1f));
    }

    @Test
    void aSpriteFollowsBetweenStepsAndOutlinesAreDrawn() {
        config.fixedDt(0.15);
        startHeadless(TOOLS + """
                float() set_fixed_step(0.1)
                local b, s = box(50, 50), create_sprite2d(create_texture(1, 1, { COLOR_RED }))
                set_body_velocity(b, 400, 0) attach_sprite2d(s, b) fixed(box(150.5, 150.5))
                function draw() draw_physics() draw_sprite2d(s) end""");
        tick(1);
        assertThat(List.of(
                        host.screenshot().rgb(70, 50),
                        host.screenshot().rgb(140, 150),
                        host.screenshot().rgb(150, 150)))
                .containsExactly(RED, GREEN, BLACK);
    }

    /** In a process of its own, since a failed assertion would abort this one. */
    @Test
    void randomCallsGiveNamedErrorsAndNoAbort() throws Exception {
        TestHosts.needGraphics();
        try (InputStream script = getClass().getResourceAsStream("/random-physics.lua")) {
            write("main.lua", script.readAllBytes());
        }
        try (Command game = Command.rille(
                folder, Map.of(), "run", ".", "--headless", "--no-reload", "--frames", "200", "--seed", "1")) {
            assertThat(game.status()).as(game.err()).isZero();
            assertThat(game.out()).isEqualTo("most calls were made\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            create_body_rectangle(0, 0, 0, 5)                 | width
            create_body_circle(0 / 0, 0, 5)                   | x
            create_body_circle(0, 0, 5, -1)                   | density
            create_body_polygon(0, 0, 5, 25)                  | sides
            create_body_shape { 0, 0, 1, 1, 2, 2 }            | points
            create_body_shape { 0, 0, 9, 9, 9, 0, 0, 5 }      | points
            create_joint_prismatic(box(0, 0), nil, 0, 0)      | axis_x
            add_body_torque(box(0, 0), 1 / 0)                 | torque
            """)
    void aBadValueIsAnErrorThatNamesIt(String call, String argument) {
        start(TOOLS + "say(pcall(function() " + call + " end))");
        assertThat(said.get(0)).startsWith("false").containsPattern("bad argument.*\\b" + argument + "\\b");
    }
}
