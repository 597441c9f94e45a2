package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleBindingsTest extends GameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sped = 5                        | 'sped' to 'create_particles' (no such option; did you mean 'speed'?)
            colours = {}                    | did you mean 'color'?
            5                               | each option needs a name
            rate = 'fast'                   | 'rate' to 'create_particles' (number expected, got string)
            rate = { 1, 2 }                 | 'rate' to 'create_particles' (number expected, got table)
            rate = 0 / 0                    | 'rate' to 'create_particles' (must be from 0 to 1000000000, got nan)
            burst = 1.5                     | 'burst' to 'create_particles' (integer expected, got 1.5)
            speed = true                    | 'speed' to 'create_particles' (number or list expected, got boolean)
            speed = { 1, 2, 3 }             | 'speed' to 'create_particles' (1 or 2 numbers expected, got 3 values)
            speed = { 1, 'a' }              | 'speed' to 'create_particles' (number expected in item 2, got string)
            size = COLOR_RED                | 'size' to 'create_particles' (must be from 0 to
            color = { 255, 0, 0 }           | 'color' to 'create_particles' (color expected, got 255, which is not a handle)
            shape = 'cirlce'                | 'shape' to 'create_particles' ('cirlce' is unknown; did you mean 'circle'?)
            blend = 9                       | 'blend' to 'create_particles' (a BLEND_* constant expected, got 9)
            outward = 1                     | 'outward' to 'create_particles' (boolean expected, got number)
            texture = FONT_DEFAULT          | 'texture' to 'create_particles' (texture expected, got a font handle)
            max = 2e6                       | 'max' to 'create_particles' (must be from 0 to 1000000, got 2000000)""")
    void aBadOptionIsNamed(String fields, String message) {
        start("say(select(2, pcall(create_particles, { " + fields + " })))");
        assertThat(said).singleElement().asString().contains(message);
    }

    @Test
    void theFunctionsReachTheEffect() {
        start("""
                local base = { gravity = { x = 8, y = 0 }, lifetime = math.huge, emitting = false, rate = 1 }
                local p = create_particles(setmetatable({ x = 1, y = 2 }, { __index = base }))
                emit_particles(p, 2.5)
                emit_particles(p, 1, 30, 40)
                say(get_particles_count(p), is_particles_emitting(p), get_particles_position(p))
                say(get_particle(p, 4), get_particle(p, 3))
                function update()
                  if get_time() < 1.01 then return end
                  say(("%.2f %.2f"):format(get_particle(p, 1)))
                  start_particles(p) say(is_particles_emitting(p))
                  stop_particles(p) say(is_particles_emitting(p))
                  set_particles_position(p, 5, 6) set_particles_options(p, { y = 7 }) say(get_particles_position(p))
                  clear_particles(p) say(get_particles_count(p))
                  destroy_particles(p) say(pcall(draw_particles, p) == false)
                end""");
        tick(61);
        assertThat(said).containsExactly("3 false 1 2", "nil 30 40", "5.00 2.00", "true", "false", "5 7", "0", "true");
    }

    @Test
    void particlesFollowTheSeedAndLeaveMathRandomAlone() {
        start("""
                for _, seed in ipairs { 7, 7, 8 } do
                  math.randomseed(seed)
                  local p = create_particles { radius = 100 }
                  emit_particles(p, 5)
                  say(get_particle(p, 5))
                end
                local after = math.random()
                math.randomseed(8)
                say(after == math.random())""");
        assertThat(said.get(0)).isEqualTo(said.get(1)).isNotEqualTo(said.get(2));
        assertThat(said.get(3)).isEqualTo("true");
    }
}
