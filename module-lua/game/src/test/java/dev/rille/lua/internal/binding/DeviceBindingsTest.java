package dev.rille.lua.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.input.Joystick;
import dev.rille.testing.Fixtures;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Joysticks, dropped files, cursors and the system, as a script sees them. */
class DeviceBindingsTest extends GameTest {
    private static final String REPORTER = """
            event_on("window.drop", function(file) say(file.name, (read_file(file.path))) end)
            function update()
              local stick = get_joysticks()[1] or {}
              say(is_key_repeated(KEY_BACKSPACE), stick.name, stick.axes, stick.buttons, get_joystick_axis(0, 2),
                is_joystick_button_pressed(0, 11), is_joystick_button_released(0, 11), get_joystick_hat(0, 0))
            end""";

    @TempDir
    Path outside;

    @Test
    void aGameSeesEachFieldOfARecordingOfVersion2AndAgainInAReplay() throws IOException {
        write("notes/read me.txt", "hello");
        config.input(InputScript.parse("sample", Files.readAllBytes(Repository.storedSample("recording-2.txt"))));
        start(REPORTER);
        tick(3);
        List<String> frames = List.of(
                "true Flight Stick 3 12 0 false false 0 0",
                "read me.txt hello",
                "true Flight Stick 3 12 -0.5 true false 1 -1",
                "false nil nil nil 0 false true 0 0");
        assertThat(said).isEqualTo(frames);
        said.clear();
        host.services().restarts().replay(0);
        tick(1);
        assertThat(said.subList(0, 4)).isEqualTo(frames);
    }

    @Test
    void aRecordingKeepsOddNames() {
        StringBuilder recording = new StringBuilder();
        config.record(recording::append);
        start("");
        String path = " a\n2 close\r\"100%41\"  é ";
        host.inputFeed().dropFile(path);
        host.inputFeed().connectJoystick(15, new Joystick("", "?", 1000, -1, 2));
        host.inputFeed().joystickAxis(15, 63, 7);
        host.inputFeed().joystickButton(16, 0, true);
        host.inputFeed().repeatKey(161);
        tick(1);
        assertThat(InputScript.parse("recording", recording.toString().getBytes(UTF_8))
                        .droppedFiles())
                .containsExactly(path);
        assertThat(recording.toString())
                .contains("1 joystick_connect 15 " + "0".repeat(32)
                        + " 64 0 2 \"\"\n1 joystick_axis 15 63 1.0\n1 key_repeat #161\n");
    }

    @Test
    void aJoysticksTapShowsInOneFixedStep() {
        input("1 joystick_down 15 255\n1 joystick_up 15 255");
        config.fixedDt(1.0 / 240);
        start("""
                function fixed_update()
                  say(is_joystick_button_pressed(15, 255), is_joystick_button_released(15, 255), get_joysticks()[1].buttons)
                end""");
        tick(13);
        assertThat(said).containsExactly("true false 256", "false true 256", "false false 256");
    }

    @Test
    void onlyWhatWasDroppedCanBeRead() throws IOException {
        Files.write(outside.resolve("a.png"), Fixtures.quadrants());
        Files.writeString(outside.resolve("beside.txt"), "private");
        Files.writeString(Files.createDirectory(outside.resolve("level")).resolve("map.txt"), "map");
        input("1 drop " + outside.resolve("a.png") + "\n1 drop " + outside.resolve("level"));
        start("""
                event_on("window.drop", function(file)
                  say(file.name, (read_file(file.path .. "/../beside.txt")), (read_file(file.path .. "/map.txt")),
                    table.concat(list_files(file.path)) .. ".", #list_files(file.path .. "/.."))
                  if file.name == "a.png" then say(#read_file(file.path), load_texture(file.path) > 0) end
                end)""");
        tick(2);
        assertThat(said)
                .containsExactly(
                        "a.png nil nil . 0", Fixtures.quadrants().length + " true", "level nil map map.txt. 0");
        assertThat(logged).noneMatch(line -> line.contains("a.png"));
    }

    @Test
    void aMappingFileNamesItsBadLines() {
        write("pads.txt", "0".repeat(32) + ",Pad,a:b0,\nnonsense");
        start("say(load_gamepad_mappings('pads.txt')) say(load_gamepad_mappings('none.txt'))");
        assertThat(said).containsExactly("1", "nil none.txt: no such file");
        assertThat(logged).anyMatch(line -> line.startsWith("WARN pads.txt:2: a mapping starts with a GUID"));
    }

    @Test
    void aRestartPutsTheCursorAndVsyncBack() {
        write("a.png", Fixtures.quadrants());
        start("""
                function get_config() return { flags = FLAG_VSYNC_HINT } end
                function update()
                  say(get_cursor() == CURSOR_SHAPE_ARROW, is_vsync_enabled())
                  set_vsync(false)
                  set_cursor_texture(load_texture("a.png"), 1, 1, 2)
                  say(get_cursor(), is_vsync_enabled())
                  restart()
                end""");
        tick(2);
        assertThat(said).containsExactly("true true", "nil false", "true true", "nil false");
    }

    @Test
    void badArgumentsAreNamed() {
        write("a.png", Fixtures.quadrants());
        start("""
                local function why(...) say((select(2, pcall(...)))) end
                why(set_cursor_texture, load_texture("a.png"), 999, 0)
                why(set_cursor_texture, load_texture("a.png"), 0, 0, 256)
                why(set_window_aspect_ratio, 16, 0)
                why(open_url, "file:///a")""");
        assertThat(said)
                .zipSatisfy(
                        List.of("hot_x", "at most 256 pixels", "height", "must start with http://"),
                        (message, part) -> assertThat(message).contains(part));
    }
}
