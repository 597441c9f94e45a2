package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Billboard3dTest extends Scene3dTest {
    /** Four frames of 8 by 8 in a row. The second is green, with a blue left half in its upper rows. */
    private static final String SHEET = """
            sheet = create_canvas(32, 8)
            begin_canvas(sheet) clear(COLOR_RED) draw_rectangle(8, 0, 8, 8, COLOR_GREEN) draw_rectangle(8, 0, 4, 4, COLOR_BLUE) end_canvas()
            sheet = create_texture(32, 8, get_texture_pixels(sheet))
            b = create_sprite3d(sheet) set_sprite3d_transform(b, 0, 0, 0, 4)
            """;

    @ParameterizedTest
    @ValueSource(strings = {"POINT", "BILINEAR", "TRILINEAR"})
    void aFrameShowsNoneOfItsNeighbours(String filter) {
        Screenshot frame = scene(
                SHEET + "set_texture_filter(sheet, TEXTURE_FILTER_" + filter + ") set_sprite3d_frame(b, 8, 0, 8, 8)",
                "draw_sprite3d(b)");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(60, 60, 80, 80));
        assertThat(List.of(frame.rgb(60, 60), frame.rgb(139, 60), frame.rgb(60, 139)))
                .containsExactly(BLUE, GREEN, GREEN);
    }

    @Test
    void anAnimationSetsTheFrameAndTheFlipsAndPickingFollows() {
        Screenshot frame = scene(SHEET + """
                local anim = require "rille.anim"
                local walk = anim.new({ { x = 8, y = 0, width = 8, height = 8 } }, 0.1)
                walk.flip_x, walk.flip_y = true, true
                say(pick_sprite3d(b, 150, 100).hit) walk:apply(b) say(pick_sprite3d(b, 150, 100).hit)""", "draw_sprite3d(b)");
        assertThat(List.of(frame.rgb(60, 60), frame.rgb(139, 139))).containsExactly(GREEN, BLUE);
        assertThat(said).containsExactly("true", "false");
    }

    @Test
    void oneThatIsNotUprightFacesACameraAboveIt() {
        Screenshot frame = scene(SHEET + """
                set_camera3d(front, 0, 10, 0, 0, 0, 0, 0, 0, -1, 10, CAMERA_ORTHOGRAPHIC)
                set_sprite3d_frame(b, 8, 0, 8, 8) set_sprite3d_upright(b, false) say(pick_sprite3d(b, 70, 70).hit)""", "draw_sprite3d(b)");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(60, 60, 80, 80));
        assertThat(frame.rgb(70, 70)).isEqualTo(BLUE);
        assertThat(said).containsExactly("true");
    }

    @Test
    void aParticleShowsItsFrameTurnedClockwiseBehindWhatIsSolid() {
        Screenshot frame = scene(SHEET + """
                p = create_particles3d { burst = 1, size = 4, texture = sheet, columns = 4, frames = 2, rotation = 90, x = 1 }""", """
                draw_particles3d(p, -1, 0, 0) draw_cube(0, -1, 2, 1, 1, 1)""");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(60, 60, 80, 80));
        assertThat(List.of(frame.rgb(70, 70), frame.rgb(130, 70), frame.rgb(100, 120)))
                .containsExactly(GREEN, BLUE, WHITE);
    }

    @Test
    void particlesAreBlendedFromTheFarthestAndAmongOtherThings() {
        Screenshot frame = scene("""
                white = create_texture(1, 1) set_texture_pixel(white, 0, 0, COLOR_WHITE)
                p = create_particles3d { size = 2, texture = white, color = COLOR_RED } emit_particles3d(p, 1, 0, 0, 1)
                set_particles3d_options(p, { color = COLOR_GREEN, size = 4 }) emit_particles3d(p, 1, 0, 0, -1)
                b = create_sprite3d(white)""", """
                set_sprite3d_transform(b, 1.5, 0, 3) draw_sprite3d(b, COLOR_BLUE)
                draw_particles3d(p)
                set_sprite3d_transform(b, -1.5, 0, -3) draw_sprite3d(b, COLOR_BLUE)""");
        assertThat(List.of(frame.rgb(100, 100), frame.rgb(130, 100), frame.rgb(70, 100)))
                .containsExactly(RED, BLUE, GREEN);
    }

    @Test
    void addedLightFadesInFog() {
        Screenshot frame = scene("""
                set_fog(COLOR_BLUE, 0, 20)
                p = create_particles3d { burst = 2, size = 4, color = rgba(100, 0, 0), blend = BLEND_ADDITIVE }""", "draw_particles3d(p)");
        assertNear(frame.rgb(100, 100), 0x640000);
    }

    @Test
    void aParticleFliesOnAParabola() {
        start("""
                p = create_particles3d { burst = 1, lifetime = 9, z = 1, direction = { 0, 3, 4 }, speed = 5, gravity = 2 }
                function draw() say(("%.2f %.2f %.2f"):format(get_particle3d(p, 1))) end""");
        tick(60);
        assertThat(said).last().isEqualTo("0.00 2.00 5.00");
    }

    @Test
    void particlesFillTheirSphereAndTheirCone() {
        start("""
                local ball = create_particles3d { radius = 2 } emit_particles3d(ball, 4000)
                local cone = create_particles3d { direction = { 1, 0, 0 }, spread = 120, speed = 60 } emit_particles3d(cone, 4000)
                local function share(effect, test)
                  local count = 0
                  for i = 1, 4000 do if test(get_particle3d(effect, i)) then count = count + 1 end end
                  return ("%.1f"):format(count / 4000)
                end
                function draw()
                  say(share(ball, function(x, y, z) return x * x + y * y + z * z < 4.001 end),
                    share(ball, function(x, y, z) return (x * x + y * y + z * z) ^ 1.5 < 4 end),
                    share(cone, function(x) return x > 0.499 end), share(cone, function(x) return x > 0.75 end))
                end""");
        tick(1);
        assertThat(said).containsExactly("1.0 0.5 1.0 0.5");
    }

    @Test
    void theTwoKindsOfEffectDoNotMix() {
        start("""
                say(pcall(draw_particles, create_particles3d {})) say(pcall(draw_particles3d, create_particles {}))
                say(pcall(create_particles3d, { gravity = { 1, 2 } })) say(pcall(create_particles3d, { direction = 90 }))""");
        assertThat(said.get(0)).contains("got a 3D effect");
        assertThat(said.get(1)).contains("got a 2D effect");
        assertThat(said.get(2)).contains("'gravity'", "1 or 3 numbers");
        assertThat(said.get(3)).contains("'direction'", "x, y and z");
    }
}
