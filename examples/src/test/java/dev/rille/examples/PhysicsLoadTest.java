package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.testing.TestHosts;
import org.junit.jupiter.api.Test;

/** Scenes whose steps would take seconds. The bounds count work, so these do not depend on the machine's speed. */
class PhysicsLoadTest extends GameTest {
    @Test
    void aCrowdOnOneSpotGetsFewPairsAndStillLands() {
        start("""
                set_body_type(create_body_rectangle(0, 120, 100000, 200), BODY_STATIC)
                for _ = 1, 490 do create_body_circle(0, 0, 10) end
                local begun, lowest = 0, 0
                event_on("physics.contact_begin", function() begun = begun + 1 end)
                step_physics()
                say(begun)
                for _ = 1, 20 do step_physics() end
                for i, b in ipairs(get_bodies()) do if i > 1 then lowest = math.max(lowest, (select(2, get_body_position(b)))) end end
                say(lowest < 20)""");
        // All pairs would be 119,805.
        assertThat(Integer.parseInt(said.get(0))).isBetween(490, 30_000);
        assertThat(said.get(1)).isEqualTo("true");
        assertThat(logged).singleElement().asString().contains("some pass through each other");
    }

    @Test
    void jointedBulletsAreCutShortAtTheSamePlaceInEveryRun() {
        String scene = """
                math.randomseed(1)
                local all, sum = {}, 0
                for i = 1, 130 do
                  all[i] = create_body_rectangle(math.random(60), math.random(60), 30, 2)
                  set_body_bullet(all[i], true)
                  set_body_angular_velocity(all[i], math.random(-3000, 3000))
                  set_body_velocity(all[i], math.random(-3000, 3000), math.random(-3000, 3000))
                  if i > 1 then create_joint_revolute(all[i], all[math.random(i - 1)], 30, 30) end
                end
                for _ = 1, 4 do step_physics() end
                for _, b in ipairs(all) do sum = sum + get_body_position(b) end
                say(sum)""";
        start(scene);
        assertThat(logged).anyMatch(line -> line.contains("cut short"));
        host.close();
        host = TestHosts.open(config);
        host.start();
        assertThat(said).hasSize(2).containsOnly(said.get(0));
    }

    @Test
    void thousandsThatRushThroughOneSpotHoldTheWorldUntilTheyAreSlowed() {
        start("""
                for i = 1, 3000 do
                  local r = 20 + math.sqrt(i) * 1.4
                  local x, y = r * math.cos(i * 2.4), r * math.sin(i * 2.4)
                  last = create_body_circle(x, y, 0.5)
                  set_body_velocity(last, -60 * x, -60 * y)
                end
                local _, before = get_body_position(last)
                step_physics()
                say(select(2, get_body_position(last)) == before)
                for _, b in ipairs(get_bodies()) do set_body_velocity(b, 0, 0) end
                step_physics()
                say(select(2, get_body_position(last)) > before)""");
        assertThat(said).containsExactly("true", "true");
        assertThat(logged).first().asString().contains("too many bodies overlap");
    }

    @Test
    void aFrameDoesNotCatchUpOnHeavySteps() {
        config.fixedDt(0.25);
        start("""
                set_time_scale(100) set_physics_sleep(false)
                set_body_type(create_body_rectangle(0, 20, 100000, 20), BODY_STATIC)
                for i = 1, 1000 do create_body_circle(i * 30 - 15000, 0, 10) end
                local steps = 0
                function fixed_update() steps = steps + 1 end
                function update() say(steps) end""");
        tick(1);
        // The frame has 1,500 steps.
        assertThat(Integer.parseInt(said.get(0))).isBetween(100, 1000);
        assertThat(logged).singleElement().asString().contains("fixed steps are dropped");
    }
}
