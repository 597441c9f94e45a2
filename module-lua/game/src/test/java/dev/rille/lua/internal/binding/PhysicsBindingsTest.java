package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;

/** Contacts, held values and the steps of init, as a script sees them. */
class PhysicsBindingsTest extends GameTest {
    private static final String TOOLS = """
            local function fixed(body) set_body_type(body, BODY_STATIC) return body end
            local function floor() return fixed(create_body_rectangle(0, 110, 4000, 20)) end
            local function box(x, y) return create_body_rectangle(x, y, 20, 20) end
            local function float() set_physics_gravity(0, 0) end
            """;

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

    @Test
    void aMotorThatIsFadedPastZeroDoesNothing() {
        start("""
                local wheel = create_body_circle(0, 0, 20)
                set_joint_motor(create_joint_revolute(wheel, nil, 0, 0), 90, -2.8e-17)
                for _ = 1, 30 do step_physics() end
                say(math.abs(get_body_rotation(wheel)))""");
        assertThat(said).containsExactly("0");
    }

    @Test
    void contactsAndRaysNameTheFixture() {
        start(TOOLS + """
                floor()
                local hero = require("rille.body").capsule(0, 60, 20, 40)
                hero:set_fixed_rotation(true)
                local feet = hero:add_rectangle(0, 22, 10, 8)
                set_fixture_sensor(feet, true) set_fixture_value(feet, "feet")
                local hat = hero:add_shape { -9, -20, 0, -30, 9, -20 }
                say(select(6, raycast_bodies(0, 0, 0, 99)) == hat, select("#", raycast_bodies(-50, 60, 0, 60)))
                event_on("physics.contact_begin", function(c)
                  local fixture = c.fixture_a or c.fixture_b
                  say(fixture and get_fixture_value(fixture))
                end)""");
        tick(60);
        assertThat(said).containsExactly("true 5", "feet", "nil");
    }
}
