package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.LuaModule;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.light.Lighting;
import dev.rille.testing.Fixtures;
import dev.rille.testing.GltfWriter;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each function hands its arguments and its defaults to the runtime in the right places, and returns what the runtime
 * gives. The runtime's own tests check what the calls then do.
 */
class RuntimeCallsTest extends GameTest {
    private static final String THINGS = """
            things = {}
            setmetatable(_G, { __index = things })
            things.red, things.blue = rgba(255, 0, 0), rgba(0, 0, 255)
            things.texture, things.canvas = create_texture(4, 8), create_canvas(2, 2)
            things.sprite, things.billboard = create_sprite2d(texture), create_sprite3d(texture)
            things.font, things.fallback, things.shader = FONT_DEFAULT, load_font("absent.ttf"), load_shader("a.fs")
            things.camera2d, things.camera = create_camera2d(), create_camera3d(0, 0, 5, 0, 0, 0, 0, 1, 0, 90)
            things.model, things.sound, things.track = load_model("a.gltf"), load_sound("a.wav"), load_music("a.wav")
            things.body, things.ball = create_body_rectangle(50, 60, 20, 20), create_body_circle(500, 0, 5)
            things.hinge, things.drag = create_joint_revolute(body, ball, 0, 0), create_joint_mouse(body, 0, 0)
            for name, handle in pairs(things) do say(handle, name) end
            """;

    private final CallRecorder recorder = new CallRecorder();

    @BeforeEach
    void createThings() {
        write("a.wav", Fixtures.tone(200, 1, 8000, 1));
        write("a.fs", "uniform vec3 a; out vec4 color; void main() { color = vec4(a, 1); }");
        write("a.gltf", GltfWriter.write("""
                'nodes': [{'name': 'hand', 'mesh': 0}],
                'meshes': [{'primitives': [{'attributes': {'POSITION': @VEC3(0 0 0  1 0 0  0 1 0)}}]}],
                'animations': [{'name': 'right', %1$s}, {'name': 'up', %1$s}]""".formatted("""
                'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'translation'}}],
                'samplers': [{'input': @SCALAR(0 2), 'output': @VEC3(0 0 0  1 0 0)}]""")));
        writeMain(THINGS);
        open(recorder.around(new LuaModule()));
        said.forEach(line -> recorder.name(Long.parseLong(line.split(" ", -1)[0]), line.split(" ", -1)[1]));
        said.clear();
    }

    private void execute(String statements) {
        host.services().events().emit("lua.do_string", statements);
    }

    private void assertCalls(String statements, String calls) {
        assertThat(recorder.during(() -> execute(statements)))
                .as("logged %s", logged)
                .contains(calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clear(red)                                           | drawState.clear(red)
            draw_rectangle(1, 2, 3, 4, red)                      | shapes.drawRectangle(1, 2, 3, 4, red)
            draw_rectangle_lines(1, 2, 3, 4, 5, red)             | shapes.drawRoundedRectangle(1, 2, 3, 4, 0, 5, red)
            draw_rounded_rectangle(1, 2, 3, 4, 5, red)           | shapes.drawRoundedRectangle(1, 2, 3, 4, 5, 0, red)
            draw_circle(1, 2, 3, red)                            | shapes.drawCircle(1, 2, 3, red)
            draw_circle_lines(1, 2, 3, 4, red)                   | shapes.drawArc(1, 2, 3, 3, 0, 360, 4, red)
            draw_ellipse(1, 2, 3, 4, red)                        | shapes.drawArc(1, 2, 3, 4, 0, 360, 0, red)
            draw_arc(1, 2, 3, 4, 5, red)                         | shapes.drawArc(1, 2, 3, 3, 4, 5, 0, red)
            draw_arc_lines(1, 2, 3, 4, 5, 6, red)                | shapes.drawArc(1, 2, 3, 3, 4, 5, 6, red)
            draw_gradient(1, 2, 3, 4, red, blue, true)           | shapes.drawGradient(1, 2, 3, 4, red, blue, true)
            draw_line(1, 2, 3, 4, 5, red)                        | shapes.drawLine(1, 2, 3, 4, 5, red)
            draw_polyline({ 1, 2, 3, 4 }, 5, red)                | shapes.drawPolyline([1 2 3 4], 2, 5, false, red)
            draw_polygon_lines({ 1, 2, 3, 4, 5, 7 }, 8, red)     | shapes.drawPolyline([1 2 3 4 5 7], 3, 8, true, red)
            draw_polygon({ { 1, 2 }, { 3, 4 }, { 5, 7 } }, red)  | shapes.drawPolygon([1 2 3 4 5 7], 3, red)
            draw_polygon({ { x = 1, y = 2 }, { x = 3, y = 4 }, { x = 5, y = 7 } }) | shapes.drawPolygon([1 2 3 4 5 7], 3, 0)
            draw_text(font, "a", 1, 2, 3, 4, red)                | fonts.draw(font, a, 1, 2, 3, 4, red)
            draw_text(font, "a", 1, 2)                           | fonts.draw(font, a, 1, 2, 20, 1, 0)
            draw_text_box(font, "a", 1, 2, 3, ALIGN_RIGHT, 4, 5, red) | fonts.drawWrapped(font, a, 1, 2, 3, RIGHT, 4, 5, red)
            load_font("a.ttf", 30)                               | fonts.load(a.ttf, 30)
            load_font("a.ttf")                                   | fonts.load(a.ttf, 20)
            add_font_fallback(font, fallback)                    | fonts.addFallback(font, fallback)
            translate(1, 2)                                      | drawState.transform([1 0 0 1 1 2])
            rotate(90)                                           | drawState.transform([0 1 -1 0 0 0])
            scale(2, 3)                                          | drawState.transform([2 0 0 3 0 0])
            scale(2)                                             | drawState.transform([2 0 0 2 0 0])
            push_transform() pop_transform()                     | drawState.push() drawState.pop()
            begin_scissor(1, 2, 3, 4) end_scissor()              | drawState.beginScissor(1, 2, 3, 4) drawState.endScissor()
            set_blend_mode(BLEND_SCREEN)                         | drawState.setBlendMode(SCREEN)
            begin_canvas(canvas) end_canvas()                    | drawState.beginCanvas(canvas) drawState.endCanvas()
            set_camera2d(camera2d, 1, 2, 3, 4, 5, 6)             | cameras2d.set(camera2d, 1, 2, 3, 4, 5, 6)
            set_camera2d(camera2d, 1, 2) begin_camera2d(camera2d) end_camera2d() | drawState.transform([1 0 0 1 -1 -2]) drawState.pop()
            load_shader("a.fs", "a.vs")                          | shaders.load(a.fs, a.vs)
            set_shader(shader) set_shader()                      | drawState.setShader(shader) drawState.setShader(0)
            set_shader_value(shader, "a", 1, 2, 3)               | shaders.setValue(shader, a, [1 2 3])
            set_shader_value(shader, "a", { 1, 2, 3 })           | shaders.setValue(shader, a, [1 2 3])
            set_shader_texture(shader, "a", texture)             | shaders.setTexture(shader, a, texture)
            """)
    void drawingInTwoDimensions(String statements, String calls) {
        assertCalls(statements, calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            draw_texture(texture, 1, 2, 3, 4, red)               | textures.draw(texture, 1, 2, 3, 4, red)
            draw_texture(texture, 1, 2)                          | textures.draw(texture, 1, 2, 1, 0, 0)
            draw_texture_part(texture, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, red) | textures.drawPart(texture, [1 2 3 4], [5 6 7 8], 9, 10, 11, red)
            draw_texture_part(texture, 1, 2, -3, 4, 5, 6)        | textures.drawPart(texture, [1 2 -3 4], [5 6 3 4], 0, 0, 0, 0)
            draw_nine_patch(texture, 1, 2, 3, 4, 5, 6, 7, 8, red) | textures.drawNinePatch(texture, [1 2 3 4], [5 6 7 8], red)
            draw_ground_texture(texture, 1, 2, 3, 4, 5, red)     | textures.drawGround(texture, 1, 2, 3, 4, 5, red)
            set_texture_filter(texture, TEXTURE_FILTER_TRILINEAR) | textures.setFilter(texture, TRILINEAR)
            set_texture_wrap(texture, TEXTURE_WRAP_MIRROR_REPEAT) | textures.setWrap(texture, MIRROR_REPEAT)
            set_texture_pixel(texture, 1, 2, red)                | textures.setPixel(texture, 1, 2, red)
            create_canvas(1, 2)                                  | textures.createCanvas(1, 2)
            destroy_texture(texture)                             | textures.destroy(texture)
            create_sprite2d("a.png")                             | sprites2d.create(a.png)
            create_sprite2d(texture)                             | sprites2d.create(texture)
            set_sprite2d_transform(sprite, 1, 2, 3, 4)           | sprites2d.setTransform(sprite, 1, 2, 3, 4)
            set_sprite2d_frame(sprite, 1, 2, 3, 4)               | sprites2d.setFrame(sprite, 1, 2, 3, 4)
            set_sprite2d_origin(sprite, 1, 2)                    | sprites2d.setOrigin(sprite, 1, 2)
            set_sprite2d_flip(sprite, false, true)               | sprites2d.setFlip(sprite, false, true)
            draw_sprite2d(sprite, red) destroy_sprite2d(sprite)  | sprites2d.draw(sprite, red) sprites2d.destroy(sprite)
            set_sprite3d_transform(billboard, 1, 2, 3, 4)        | sprites3d.setTransform(billboard, 1, 2, 3, 4)
            draw_sprite3d(billboard, red)                        | sprites3d.draw(billboard, red)
            """)
    void texturesAndSprites(String statements, String calls) {
        assertCalls(statements, calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            draw_cube(1, 2, 3, 4, 5, 6, red)                     | shapes.drawCube(1, 2, 3, 4, 5, 6, red)
            draw_sphere(1, 2, 3, 4, red)                         | shapes.drawSphere(1, 2, 3, 4, red)
            draw_line3d(1, 2, 3, 4, 5, 6, red)                   | shapes.drawLine3d(1, 2, 3, 4, 5, 6, red)
            create_camera3d(1, 2, 3, 4, 5, 6, 7, 8, 0, 10, CAMERA_ORTHOGRAPHIC) | cameras.create([1 2 3], [4 5 6], [7 8 0], 10, ORTHOGRAPHIC)
            set_camera3d(camera, 1, 2, 3, 4, 5, 6, 7, 8, 0, 10)  | cameras.set(camera, [1 2 3], [4 5 6], [7 8 0], 10, PERSPECTIVE)
            set_camera3d_clip_planes(camera, 1, 2)               | cameras.setClipPlanes(camera, 1, 2)
            set_camera3d_clip_planes(camera, 1)                  | cameras.setClipPlanes(camera, 1, 0)
            orbit_camera3d(camera, 2, 3, 4)                      | cameras.orbit(camera, 2, 3, 4)
            orbit_camera3d(camera, 2, 3)                         | cameras.orbit(camera, 2, 3, 1)
            create_model("a.obj")                                | models.create(a.obj)
            create_model_cube(1, 2, 3)                           | models.createCube(1, 2, 3)
            create_model_sphere(2)                               | models.createSphere(2)
            create_model_plane(1, 2)                             | models.createPlane(1, 2)
            create_model_cylinder(1, 2)                          | models.createCylinder(1, 2)
            set_model_transform(model, 1, 2, 3, 4, 5, 6, 7, 8, 9) | models.setTransform(model, [1 2 3], [4 5 6], [7 8 9])
            set_model_tint(model, red)                           | models.setTint(model, red)
            set_model_texture(model, texture)                    | models.setTexture(model, texture)
            set_model_filter(model, TEXTURE_FILTER_POINT)        | models.setFilter(model, POINT)
            set_model_filter(model, nil)                         | models.setFilter(model, null)
            draw_model(model, red)                               | models.draw(model, red)
            draw_model(model, red, 0, 60)                        | models.draw(model, red, 0, 60)
            draw_model(model, nil, "up", 5)                      | models.draw(model, 0, 1, 5)
            set_model_pose(model, "up", 15)                      | animations.pose(model, 1, 15)
            play_model_animation(model, "up", 2, false, 3)       | animations.play(model, 1, 2, false, 3)
            play_model_animation(model, 0)                       | animations.play(model, 0, 1, true, 0)
            """)
    void drawingInThreeDimensions(String statements, String calls) {
        assertCalls(statements, calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            create_sound({ 0.5, -0.5 })                 | sounds.create([0.5 -0.5], 44100, 1)
            play_sound(sound, 0.5, 2, -1)               | sounds.play(sound, 0.5, 2, -1)
            play_sound(sound)                           | sounds.play(sound, 1, 1, 0)
            play_sound3d(sound, 1, 2, 3, 0.5, 4, 6)     | sounds.playAt(sound, [1 2 3], 0.5, 4, 6)
            play_sound3d(sound, 1, 2, 3)                | sounds.playAt(sound, [1 2 3], 1, 1, 5)
            pause_sound(sound) resume_sound(sound)      | sounds.setPaused(sound, true) sounds.setPaused(sound, false)
            stop_sound(sound) destroy_sound(sound)      | sounds.stop(sound) sounds.destroy(sound)
            set_sound_volume(sound, 0.5)                | sounds.setVolume(sound, 0.5)
            set_sound_pitch(sound, 2)                   | sounds.setPitch(sound, 2)
            set_sound_pan(sound, -1)                    | sounds.setPan(sound, -1)
            set_sound_loop(sound, true)                 | sounds.setLoop(sound, true)
            play_music(track) play_music(track, 2)      | music.play(track, 0) music.play(track, 2)
            pause_music(track, 2) stop_music(track, 3)  | music.pause(track, 2) music.stop(track, 3)
            set_music_volume(track, 0.5, 2)             | music.setVolume(track, 0.5, 2)
            set_music_pitch(track, 2)                   | music.setPitch(track, 2)
            set_music_loop(track, true)                 | music.setLoop(track, true)
            set_music_loop_points(track, 0.25, 0.5)     | music.setLoopPoints(track, 0.25, 0.5)
            seek_music(track, 0.5) destroy_music(track) | music.seek(track, 0.5) music.destroy(track)
            set_master_volume(0.5)                      | volumes.set(MASTER, 0.5)
            set_all_music_volume(0.5)                   | volumes.set(MUSIC, 0.5)
            set_effects_volume(0.5)                     | volumes.set(EFFECTS, 0.5)
            """)
    void soundsAndMusic(String statements, String calls) {
        assertCalls(statements, calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set_physics_gravity(1, 2)                         | physics.setGravity(1, 2)
            reset_physics() set_physics_scale(200)            | physics.reset() physics.setScale(200)
            set_physics_sleep(false)                          | physics.setSleeping(false)
            step_physics() draw_physics()                     | physics.step() physics.draw()
            get_bodies_in(1, 2, 3, 4, 5)                      | physics.bodiesIn(1, 2, 3, 4, 5)
            get_bodies_at(1, 2)                               | physics.bodiesIn(1, 2, 0, 0, 65535)
            create_body_circle(1, 2, 3)                       | bodies.createCircle(1, 2, 3, 1)
            create_body_rectangle(1, 2, 3, 4, 5)              | bodies.createRectangle(1, 2, 3, 4, 5)
            create_body_polygon(1, 2, 30, 4, 5)               | bodies.createRegular(1, 2, 30, 4, 5)
            create_body_shape({ 0, 0, 9, 0, { 0, 8 } }, 2)    | bodies.createPolygon([0 0 9 0 0 8], 2)
            create_body_chain { 1, 2, 30, 4 }                 | bodies.createChain([1 2 30 4], false)
            shatter_body(body, 1, 2, 3)                       | bodies.shatter(body, 1, 2, 3)
            attach_sprite2d(sprite, body)                     | bodies.attachSprite(body, sprite, 1)
            set_body_position(body, 1, 2)                     | bodies.setPosition(body, 1, 2)
            set_body_velocity(body, 1, 2)                     | bodies.setVelocity(body, 1, 2)
            set_body_rotation(body, 1)                        | bodies.setRotation(body, 1)
            set_body_angular_velocity(body, 1)                | bodies.setSpin(body, 1)
            add_body_force(body, 1, 2)                        | bodies.addForce(body, 1, 2)
            add_body_torque(body, 1)                          | bodies.addTorque(body, 1)
            add_body_impulse(body, 1, 2, 3, 4)                | bodies.addImpulse(body, 1, 2, 3, 4)
            add_body_impulse(body, 1, 2)                      | bodies.addImpulse(body, 1, 2, 50, 60)
            set_body_type(body, BODY_KINEMATIC)               | bodies.setType(body, KINEMATIC)
            set_body_restitution(body, 0.5)                   | bodies.setRestitution(body, 0.5)
            set_body_friction(body, 2, 1)                     | bodies.setFriction(body, 2, 1)
            set_body_friction(body, 2)                        | bodies.setFriction(body, 2, 2)
            set_body_damping(body, 1, 2)                      | bodies.setDamping(body, 1, 2)
            set_body_gravity_scale(body, 2)                   | bodies.setGravityScale(body, 2)
            set_body_layers(body, 1, 2)                       | bodies.setLayers(body, 1, 2)
            set_body_layers(body, 1)                          | bodies.setLayers(body, 1, 65535)
            set_body_fixed_rotation(body, true)               | bodies.setFixedRotation(body, true)
            set_body_one_way(body, true)                      | bodies.setOneWay(body, true)
            set_body_bullet(body, true)                       | bodies.setBullet(body, true)
            create_joint_distance(body, nil, 1, 2, 30, 40, 5) | joints.createDistance(body, 0, [1 2], [30 40], 5)
            create_joint_revolute(body, ball, 1, 2)           | joints.createRevolute(body, ball, 1, 2)
            create_joint_prismatic(body, ball, 1, 2)          | joints.createPrismatic(body, ball, 1, 2)
            create_joint_weld(body, ball)                     | joints.createWeld(body, ball)
            create_joint_mouse(body, 1, 2)                    | joints.createMouse(body, 1, 2)
            set_joint_target(drag, 1, 2)                      | joints.setTarget(drag, 1, 2)
            set_joint_limits(hinge, 1, 2)                     | joints.setLimits(hinge, 1, 2)
            set_joint_motor(hinge, 1, 2) destroy_joint(hinge) | joints.setMotor(hinge, 1, 2) joints.destroy(hinge)
            """)
    void physics(String statements, String calls) {
        assertCalls(statements, calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set_window_size(100, 200)          | window.setSize(100, 200)
            set_window_position(1, 2)          | window.setPosition(1, 2)
            set_fullscreen(true)               | window.setFullscreen(true, 0)
            set_exit_key(KEY_A) refuse_close() | window.setExitKey(65) window.refuseClose()
            set_time_scale(2) set_paused(true) | time.setScale(2) time.setPaused(true)
            set_fixed_step(0.25)               | time.setFixedStep(0.25)
            """)
    void theWindowAndTime(String statements, String calls) {
        assertCalls(statements, calls);
    }

    @Test
    void theLight() {
        execute(
                "enable_lighting() set_light_ambient(0.5) set_light_direction(0, 3, -4) set_light_color(rgba(1, 2, 3))");
        Lighting light = host.services().lighting();
        assertThat(light.isEnabled()).isTrue();
        assertThat(light.ambient()).isEqualTo(0.5f);
        assertThat(light.direction()).isEqualTo(new Vector3f(0, 0.6f, -0.8f));
        assertThat(light.color()).isEqualTo(0x010203FF);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            return get_color_channels(hsv(-30, 0.5, 0.8, 9))     | 204 102 153 9
            return get_color_channels(hex_color("#f80"))         | 255 136 0 255
            return get_color_channels(blend_colors(rgba(0, 100, 200, 0), rgba(100, 100, 0), 0.25)) | 25 100 150 64
            return get_color_channels(create_color(1, 2, 3))     | 1 2 3 255
            return get_texture_size(texture)                     | 4 8
            return get_color_channels(get_texture_pixel(create_texture(1, 2, string.char(1, 2, 3, 4, 5, 6, 7, 8)), 0, 1)) | 5 6 7 8
            return get_texture_pixel(create_texture(2, 1, { red, blue }), 1, 0) == blue | true
            return is_valid(load_texture("gone")), is_valid_strict(load_texture("gone")) | true false
            return select(2, measure_text(font, "mm mm", 30, 0, 60)) | 60
            return get_model_bounds(create_model_cube(2, 4, 6))  | -1 -2 -3 1 2 3
            return get_model_animation_count(model), get_model_animation_name(model, 1) | 2 up
            return get_model_animation_duration(model, "right"), get_model_animation_frame_count(model, 0) | 2 120
            play_model_animation(model, 0) return is_model_animation_playing(model) | true
            return select(2, pcall(draw_model, model, nil, "jump")):match("no clip.*up") | no clip named 'jump'; it has right, up
            set_model_transform(model, 5, 0, 0, 0, 0, 90, 2, 3, 4) return get_model_joint_transform(model, "hand") | 5 0 0 0 0 90 2 3 4
            return get_camera3d(camera)                          | 0 0 5 0 0 0 0 1 0 90 0
            return get_world_to_screen(2, 1, 1, camera)          | 150 75 4
            return get_screen_to_ray(200, 100, camera)           | 0 0 5 0.71 0 -0.71
            play_sound(sound) return get_sound_length(sound), is_sound_playing(sound) | 1 true
            seek_music(track, 0.5) return get_music_length(track), get_music_position(track), is_music_playing(track) | 1 0.5 false
            set_master_volume(0.5) set_effects_volume(0.25) return get_master_volume(), get_effects_volume() | 0.5 0.25
            return get_body_position(body)                       | 50 60
            set_body_velocity(body, 1, 2) return get_body_velocity(body) | 1 2
            set_body_rotation(body, 30) set_body_angular_velocity(body, 7) return get_body_rotation(body), get_body_angular_velocity(body) | 30 7
            return get_body_mass(body), is_body_awake(body), is_body_grounded(body) | 400 true false
            return get_body_count(), get_bodies()[2] == ball, #get_body_vertices(body), #shatter_body(body, 50, 60, 1) | 2 true 8 4
            local hit, x, y, nx, ny = raycast_bodies(0, 55, 99, 55) return hit == body, x, y, nx, ny | true 40 55 -1 0
            set_clipboard("é") return get_clipboard(), get_pixel_density(), is_window_focused() | é 1 true
            """)
    void results(String body, String expected) {
        execute("""
                local all = { (function() %s end)() }
                for i, n in ipairs(all) do all[i] = type(n) == "number" and math.floor(n * 100 + 0.5) / 100 or n end
                say(table.unpack(all))""".formatted(body));
        assertThat(said).as("logged %s", logged).containsExactly(expected);
    }
}
