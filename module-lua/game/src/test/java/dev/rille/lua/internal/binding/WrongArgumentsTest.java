package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A wrong call is an error that says why. */
class WrongArgumentsTest extends GameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hex_color('#12')                  | hexadecimal digits expected
            draw_polygon({1, 2, 'x', 4})      | number expected in item 3
            draw_rectangle(0, 0, 1, 1, 0, 9)  | must be from 0 to 8
            pop_transform()                   | no transform to go back to
            create_texture(2, 2, 'abc')       | pixels
            create_texture(20000, 2)          | 16384
            take_screenshot('../out.png')     | ../out.png
            """)
    void aWrongCallSaysWhy(String call, String message) {
        start("say(pcall(function() " + call + " end))");
        assertThat(said.get(0)).startsWith("false").contains(message);
    }

    @Test
    void numbersThatAreNotFiniteDrawNothingAndEnd() {
        Screenshot picture = draw("""
                for _, v in ipairs { 0 / 0, 1 / 0, -1 / 0 } do
                  pcall(draw_arc, 50, 50, v, v, v) pcall(draw_circle_lines, v, v, v, v)
                  pcall(draw_polygon, { v, v, 0, v, v, 0, v, v }) pcall(draw_polyline, { v, v, v, v }, v)
                  pcall(draw_rounded_rectangle, v, v, v, v, v) pcall(draw_text_box, FONT_DEFAULT, "a b", v, v, v)
                  pcall(draw_text_box, FONT_DEFAULT, "a b", 0, 0, 9, 0, 20, v) pcall(measure_text, FONT_DEFAULT, "a b", v, v, 9)
                end
                draw_rectangle(0, 0, 5, 5, COLOR_RED)""");
        assertThat(picture.rgb(2, 2)).isEqualTo(RED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set_light_ambient, 0/0",
                "set_time_scale, 0/0",
                "set_light_ambient, {}",
                "hsv, 0, {}, 1",
                "play_model_animation, create_model_sphere(1), 0, 1, true, 0/0"
            })
    void whatIsNotANumberIsAnError(String call) {
        start("say(pcall(" + call + "))");
        assertThat(said).singleElement().asString().contains("false", "bad argument");
    }

    @Test
    void nanAndWrongTypesAreNoLevelsOfSound() {
        write("a.wav", Fixtures.tone(441, 2, 44100, 1));
        start("""
                local s, m = load_sound("a.wav"), load_music("a.wav")
                for _, bad in ipairs { 0 / 0, "loud", true } do
                  say((pcall(set_master_volume, bad)))
                  for _, set in ipairs { set_sound_volume, set_sound_pan, set_sound_pitch, play_sound } do
                    say((pcall(set, s, bad)))
                  end
                  for _, set in ipairs { set_music_volume, set_music_pitch, play_music, seek_music } do
                    say((pcall(set, m, bad)))
                  end
                end""");
        assertThat(said).hasSize(27).containsOnly("false");
    }

    @Test
    void planesThatEncloseNothingAreRefused() {
        start("""
                say(pcall(set_camera3d_clip_planes, CAMERA3D_DEFAULT, 0, 10))
                say(pcall(set_camera3d_clip_planes, CAMERA3D_DEFAULT, 10, 10))
                """);
        assertThat(said.get(0)).contains("false", "'near'", "must be from 0.00001");
        assertThat(said.get(1)).contains("false", "'far'", "must be greater than near");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            create_body_rectangle(0, 0, 0, 5)                 | width
            create_body_circle(0 / 0, 0, 5)                   | x
            create_body_circle(0, 0, 5, -1)                   | density
            create_body_polygon(0, 0, 5, 25)                  | sides
            create_body_shape { 0, 0, 1, 1, 2, 2 }            | points
            create_body_shape { 0, 0, 9, 9, 9, 0, 0, 5 }      | points
            create_joint_prismatic(ball, nil, 0, 0)           | axis_x
            add_body_torque(ball, 1 / 0)                      | torque
            """)
    void aBadValueForPhysicsIsAnErrorThatNamesIt(String call, String argument) {
        start("local ball = create_body_circle(0, 0, 5) say(pcall(function() " + call + " end))");
        assertThat(said.get(0)).startsWith("false").containsPattern("bad argument.*\\b" + argument + "\\b");
    }
}
