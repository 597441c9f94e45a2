package dev.rille.examples.bench;

import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The bytes that the runtime allocates for each call from Lua, once the JVM is warm. */
public final class GarbageSpeed {
    private static final int CALLS = 500;
    private static final String SETUP = """
            star, rock = load_texture("assets/sprites/star.png"), load_model("assets/models/rock.glb")
            flat, upright, pop = create_sprite2d(star), create_sprite3d(star), load_sound("assets/sounds/pop.wav")
            ball, box = create_body_circle(0, 0, 5), create_body_rectangle(50, 0, 9, 9)
            points, canvas, shader = { 0, 0, 20, 0, 20, 20, 10, 5, 0, 20 }, create_canvas(8, 8), load_shader("ripple.fs")
            set_physics_paused(true)""";
    private static final List<String> CALLS_MEASURED = List.of(
            "draw_texture(star, x, 1)",
            "draw_texture_part(star, 0, 0, 9, 9, x, 1)",
            "draw_nine_patch(star, 4, 4, 4, 4, x, 1, 50, 50)",
            "set_sprite2d_transform(flat, x, 1) draw_sprite2d(flat)",
            "draw_rectangle(x, 1, 9, 9, rgba(x, 0, 0))",
            "draw_rounded_rectangle_lines(x, 1, 9, 9, 3, 1)",
            "draw_circle(x, 1, 9) draw_arc(x, 1, 9, 0, 90)",
            "draw_line(x, 1, 9, 9, 1) draw_triangle(x, 1, 9, 9, 0, 9)",
            "draw_triangle_lines(x, 1, 9, 9, 0, 9, 1)",
            "draw_polygon(points)",
            "draw_polyline(points, 2)",
            "draw_text(FONT_DEFAULT, 'score', x, 1)",
            "draw_text(FONT_DEFAULT, 'Größe', x, 1)",
            "draw_text(FONT_DEFAULT, 'привет', x, 1)",
            "draw_text_box(FONT_DEFAULT, 'two words', x, 1, 50)",
            "push_transform() translate(x, 1) rotate(x) pop_transform()",
            "begin_scissor(x, 1, 9, 9) end_scissor() set_blend_mode(BLEND_ADDITIVE)",
            "begin_canvas(canvas) end_canvas()",
            "set_shader(shader) set_shader_value(shader, 'time', x)",
            "set_model_transform(rock, 0, 0, 0, x, 0, 0, 1, 1, 1) draw_model(rock)",
            "draw_sprite3d(upright) draw_cube(0, 0, 0, 1, 1, x) draw_sphere(0, 0, 0, 1)",
            "draw_body(ball) draw_body(box)",
            "play_sound(pop)",
            "local px, py = get_body_position(box)");

    private GarbageSpeed() {}

    public static void main(String[] args) {
        LuaModule lua = new LuaModule();
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .strict(true)
                .mount(Mount.folder(Path.of("examples/games/shader")))
                .module(lua, Map.of("entry", ""));
        try (Host host = Host.open(config)) {
            host.start();
            lua.eval(SETUP);
            Frames idle = Frames.of(host, () -> {});
            Programs.printHeader(List.of("Calls", "Bytes"));
            for (String calls : CALLS_MEASURED) {
                lua.eval("function draw() for i = 1, " + CALLS + " do local x = i + 0.5 " + calls + " end end");
                Programs.printRow(List.of(
                        "`" + calls + "`",
                        Math.round((Frames.of(host, () -> {}).bytesPerFrame() - idle.bytesPerFrame()) / CALLS)));
            }
        }
    }
}
