package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import java.util.List;
import org.junit.jupiter.api.Test;

class Canvas3dTest extends Scene3dTest {
    private static final String CANVAS = "c = create_canvas(100, 100) ";

    @Test
    void aCanvasShowsWhatTheScreenWould() {
        Screenshot through = scene("""
                c = create_canvas(200, 200) hero = load_model("assets/models/astronaut.glb")
                set_active_camera3d(CAMERA3D_DEFAULT) enable_shadows() set_fog(COLOR_GRAY, 4, 12)
                set_sky_gradient(COLOR_BLUE, COLOR_WHITE, COLOR_BROWN)
                function world()
                  draw_model(hero) draw_cube(0, -0.5, 0, 6, 1, 6, COLOR_GREEN) draw_sphere(1, 1, 0, 0.6, rgba(255, 0, 0, 128))
                end""", """
                seen = (seen or 0) + 1
                if seen > 1 then world() else begin_canvas3d(c) world() end_canvas3d() draw_texture(c, 0, 0) end""");
        tick(1);
        Screenshot direct = host.screenshot();
        for (int at = 0; at < 200 * 200; at += 7) {
            assertThat(through.rgb(at % 200, at / 200)).isEqualTo(direct.rgb(at % 200, at / 200));
        }
    }

    @Test
    void oneCameraAndOneCanvasServeTwoViews() {
        Screenshot frame = scene(CANVAS, """
                for i = 0, 1 do
                  set_camera3d(front, 20 * i, 0, 10, 20 * i, 0, 0, 0, 1, 0, 10, CAMERA_ORTHOGRAPHIC)
                  if i == 1 then set_fog(COLOR_WHITE, 0, 1) end
                  begin_canvas3d(c, front)
                  draw_cube(0, 3, 0, 2, 2, 2, COLOR_RED) draw_cube(20, -3, 0, 2, 2, 2, COLOR_RED)
                  clear(COLOR_BLUE)
                  end_canvas3d()
                  draw_texture(c, 100 * i, 0)
                end
                disable_fog()""");
        assertThat(List.of(
                        frame.rgb(50, 20),
                        frame.rgb(50, 80),
                        frame.rgb(150, 20),
                        frame.rgb(150, 80),
                        frame.rgb(100, 160)))
                .containsExactly(RED, BLUE, BLUE, WHITE, BLACK);
    }

    @Test
    void twoDimensionsLieOnTopAndWithoutClearTheOldPixelsStay() {
        Screenshot frame =
                scene(CANVAS + "begin_canvas(c) draw_rectangle(0, 0, 100, 10, COLOR_GREEN) end_canvas()", """
                clear(COLOR_WHITE)
                begin_canvas3d(c) draw_rectangle(45, 45, 10, 10, COLOR_BLUE) draw_cube(0, 0, 0, 4, 4, 4, COLOR_RED) end_canvas3d()
                draw_texture(c, 0, 0)""");
        assertThat(List.of(frame.rgb(50, 5), frame.rgb(50, 50), frame.rgb(35, 35), frame.rgb(50, 95)))
                .containsExactly(GREEN, BLUE, RED, WHITE);
    }

    @Test
    void aReadSeesTheDrawsSoFarAndTheyAreBlendedOnce() {
        Screenshot frame = scene(CANVAS + """
                set_sky_gradient(COLOR_BLUE, COLOR_BLUE, COLOR_BLUE)
                local function read(x) say(get_color_channels(get_texture_pixel(c, x, 50))) end
                begin_canvas3d(c) clear(COLOR_BLANK) draw_cube(0, 0, 0, 2, 2, 2, COLOR_RED) read(50)
                draw_cube(3, 0, 0, 2, 2, 2, rgba(255, 255, 255, 102)) end_canvas3d() read(80) read(10)
                set_sky(nil)""", "draw_texture(c, 0, 0)");
        assertThat(said).containsExactly("230 41 55 255", "255 255 255 102", "0 0 0 0");
        assertThat(frame.rgb(80, 50)).isEqualTo(0x666666);
    }

    @Test
    void aModelShowsThisFramesCanvasWhateverTheOrder() {
        Screenshot first = scene(CANVAS + "tv = create_model_cube(4, 4, 4) set_model_texture(tv, c)", """
                draw_model(tv)
                if color then draw_texture(c, 0, 0, 0.1) end
                begin_canvas3d(c) draw_cube(0, 0, 0, 20, 20, 1, color or COLOR_RED) end_canvas3d()
                color = COLOR_GREEN""");
        assertThat(first.rgb(100, 100)).isEqualTo(RED);
        tick(1);
        assertThat(List.of(host.screenshot().rgb(100, 100), host.screenshot().rgb(5, 5)))
                .containsExactly(GREEN, RED);
    }

    @Test
    void aNestedCanvasIsReadyForTheViewAroundIt() {
        Screenshot frame = scene(CANVAS + "label = create_canvas(8, 8) sign = create_sprite3d(label)", """
                begin_canvas3d(c) draw_sprite3d(sign)
                begin_canvas(label) clear(COLOR_GREEN) end_canvas()
                end_canvas3d() draw_texture(c, 0, 0)""");
        assertThat(frame.rgb(50, 50)).isEqualTo(GREEN);
        assertThat(logged).noneMatch(line -> line.startsWith("WARN"));
    }

    @Test
    void aReplayPaintsTheCanvasAgain() {
        scene(CANVAS, """
                n = (n or 0) + 1
                if n == 2 then begin_canvas3d(c) draw_cube(0, 0, 0, 2, 2, 2, COLOR_RED) end_canvas3d() end
                draw_texture(c, 0, 0)""");
        tick(5);
        host.services().restarts().replay(0);
        tickUntil(() -> logged.stream().anyMatch(line -> line.contains("replayed")));
        tick(1);
        assertThat(host.screenshot().rgb(50, 50)).isEqualTo(RED);
    }

    @Test
    void aPlainCanvasLeaves3dOnTheScreenAndWarnsOnce() {
        scene(CANVAS, "begin_canvas(c) draw_cube(0, 0, 0, 2, 2, 2, COLOR_RED) end_canvas()");
        tick(2);
        assertThat(host.screenshot().rgb(100, 100)).isEqualTo(RED);
        assertThat(logged).filteredOn(line -> line.contains("begin_canvas3d")).hasSize(1);
    }

    @Test
    void eachBeginningHasItsOwnEnd() {
        start(CANVAS + """
                say(pcall(end_canvas3d))
                begin_canvas3d(c) say(pcall(end_canvas)) begin_canvas(c) say(pcall(end_canvas3d))""");
        assertThat(said.get(0)).contains("no canvas is being drawn into");
        assertThat(said.get(1)).contains("ends with end_canvas3d");
        assertThat(said.get(2)).contains("began with begin_canvas,");
    }

    @Test
    void aScreenAreaMovesPickingAndConversions() {
        start("""
                local camera = create_camera3d(0, 0, 10, 0, 0, 0, 0, 1, 0, 10, CAMERA_ORTHOGRAPHIC)
                set_camera3d_screen_area(camera, 100, 40, 50, 100)
                say(("%.0f %.0f"):format(get_world_to_screen(1, 2, 0, camera)))
                local cube = create_model_cube(1, 1, 1)
                say(pick_model(cube, 125, 90, camera).hit, pick_model(cube, 100, 100, camera).hit)""");
        assertThat(said).containsExactly("135 70", "true false");
    }

    @Test
    void eachViewHasTheSkyTheShadowsAndTheLocalLightsOfItsEnd() {
        Screenshot frame = scene("""
                c = create_canvas(50, 50) set_sky_gradient(COLOR_BLUE, COLOR_BLUE, COLOR_BLUE)
                lamp = create_point_light(0, 0, 2, rgba(0, 255, 0, 255), 1000)
                set_light_direction(0, 0, -1) set_light_ambient(0)""", """
                for i = 0, 2 do
                  begin_canvas3d(c) clear(COLOR_RED)
                  draw_cube(0, 0, 0, 4, 4, 1) draw_cube(0, 0, 20, 6, 6, 1)
                  if i == 1 then disable_shadows() else enable_shadows({ resolution = 256 }) end
                  set_sky_visible(i == 1) set_local_light_enabled(lamp, i == 2)
                  end_canvas3d() draw_texture(c, 50 * i, 0)
                end
                set_sky_visible(true) set_local_light_enabled(lamp, false) disable_shadows()""");
        assertThat(List.of(frame.rgb(25, 25), frame.rgb(75, 25), frame.rgb(125, 25)))
                .containsExactly(BLACK, WHITE, 0x00FF00);
        assertThat(List.of(frame.rgb(2, 2), frame.rgb(52, 2), frame.rgb(102, 2), frame.rgb(100, 150)))
                .containsExactly(RED, BLUE, RED, BLUE);
    }

    @Test
    void aMaterialsCanvasShowsItsOldPixelsInItsOwnView() {
        Screenshot frame = scene(CANVAS + """
                m = create_model_cube(4, 4, 4) set_model_material(m, { texture = c })""", """
                begin_canvas(c) clear(COLOR_GREEN) end_canvas()
                begin_canvas3d(c) clear(COLOR_BLUE) draw_model(m) end_canvas3d() draw_texture(c, 0, 0)""");
        assertThat(List.of(frame.rgb(50, 50), frame.rgb(5, 5))).containsExactly(GREEN, BLUE);
    }
}
