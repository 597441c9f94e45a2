package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import dev.rille.testing.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CommandLineTest {
    @TempDir
    Path folder;

    private Command rille(String line) throws IOException, InterruptedException {
        Command command = Command.rille(folder, Map.of(), line.split(" ", -1));
        command.status();
        return command;
    }

    private void game(String script) throws IOException {
        Files.writeString(folder.resolve("main.lua"), script);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "run nowhere|nowhere: no such file or folder",
                "run . --entry other.lua|it has no other.lua",
                "run . --frames many|'many' is not a long",
                "run . --frames 1 --dt 0|--dt must be from",
                "run . --fast|Unknown option: '--fast'",
                "run . --input main.lua|main.lua:1: expected a frame number",
                "run . --screenshot main.lua/shot.png|is not a folder",
                "demo nothing|there is no demo named 'nothing'"
            })
    void aWrongCallIsOneLineAndStatusTwo(String line, String message) throws Exception {
        game("print('ran')");
        Command run = rille(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "function update( end|main.lua:1:",
                "function update() error('boom') end|boom",
                "function get_config() return { width = -1 } end|get_config: width: must be from 1 to 16384, got -1",
                "pcall(load_texture, 'gone.png')|gone.png: no such file"
            })
    void aFaultInTheGameIsStatusOneWithNoJavaTrace(String script, String message) throws Exception {
        TestHosts.needGraphics();
        game(script);
        Command run = rille("run . --headless --frames 3 --strict");
        assertThat(run.status()).isOne();
        assertThat(run.err()).containsOnlyOnce(message).doesNotContain("Exception", "\tat ");
    }

    @Test
    void aZippedGameWritesItsPictureAndItsMix() throws Exception {
        TestHosts.needGraphics();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("game.zip")))) {
            zip.putNextEntry(new ZipEntry("game/main.lua"));
            zip.write("""
                    function get_config() return { width = 40, height = 30 } end
                    function update(frame)
                      if frame.mouse.left == BUTTON_PRESSED then play_sound(load_sound("assets/sounds/pop.wav")) end
                      draw_rectangle(frame.mouse.x, frame.mouse.y, 1, 1, COLOR_RED)
                    end
                    function shutdown() print("é", get_time()) end
                    """.getBytes(UTF_8));
        }
        Files.writeString(folder.resolve("in.txt"), "2 mouse_move 7 9\n3 mouse_down left");
        Command run = rille(
                "run game.zip --headless --frames 4 --dt 1/4 --input in.txt --screenshot a/s.png --audio-out m.wav");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualTo("é\t1\n");
        assertThat(ImageIO.read(folder.resolve("a/s.png").toFile()).getRGB(7, 9))
                .isEqualTo(0xFFE62937);
        try (AudioInputStream mix =
                AudioSystem.getAudioInputStream(folder.resolve("m.wav").toFile())) {
            assertThat(mix.getFrameLength()).isEqualTo(44100);
            assertThat(mix.readNBytes(22050 * 4)).containsOnly(0);
            assertThat(mix.readNBytes(4000)).isNotEqualTo(new byte[4000]);
        }
    }

    @Test
    void theSeedDecidesTheRandomNumbers() throws Exception {
        TestHosts.needGraphics();
        game("print(math.random(1000000))");
        String run = "run main.lua --headless --frames 0 --seed ";
        assertThat(rille(run + 5).out())
                .isEqualTo(rille(run + 5).out())
                .isNotEqualTo(rille(run + 6).out());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayRunPointsToHeadlessAndDemoRunsOffScreen() throws Exception {
        TestHosts.needGraphics();
        game("");
        assertThat(rille("run .").err()).hasLineCount(1).contains("no display", "--headless");
        Command demo = rille("demo --strict --screenshot demo.png");
        assertThat(demo.status()).isZero();
        assertThat(demo.err()).contains("120 frames off-screen", "demo.png");
        assertThat(ImageIO.read(folder.resolve("demo.png").toFile()).getWidth()).isEqualTo(960);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoOpenGlTheMessageSaysWhatToInstall() throws Exception {
        game("");
        try (Command run = Command.rille(
                folder,
                Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "none.json"),
                "run",
                ".",
                "--headless",
                "--frames",
                "1")) {
            assertThat(run.status()).isOne();
            assertThat(run.err()).hasLineCount(1).contains("OpenGL 3.3 is not available", "libgl1-mesa-dri");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoOpenGlOnlyATestThatReadsPixelsFails() throws Exception {
        game("frames = 0 function update() frames = frames + 1 draw_circle(5, 5, 5, COLOR_RED) end");
        Files.writeString(folder.resolve("a_test.lua"), """
                local test = require("rille.test")
                test.case("counts", function() test.step(3) test.equal(frames, 3) end)
                test.case("looks", function() test.step() pcall(test.pixel, 5, 5) end)""");
        try (Command run = Command.rille(folder, Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "none.json"), "test", ".")) {
            assertThat(run.status()).isOne();
            assertThat(run.out())
                    .contains(
                            "ok    a_test.lua: counts",
                            "FAIL  a_test.lua: looks",
                            "test.pixel has no picture to read: OpenGL 3.3 is not available",
                            "1 passed, 1 failed");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSignalLetsTheGameShutDown() throws Exception {
        TestHosts.needGraphics();
        game("function init() print('up') end function shutdown() print('down') end");
        try (Command run = Command.rille(folder, Map.of(), "run", ".", "--headless")) {
            run.awaitOut("up");
            run.terminate();
            run.awaitOut("down");
        }
    }

    @Test
    void typedLinesAreEvaluatedInTheRunningGame() throws Exception {
        TestHosts.needGraphics();
        game("local speed = 3 player = { 'a', hp = 7 } function update() if speed == 0 then quit() end end");
        try (Command game = Command.rille(folder, Map.of(), "run", ".", "--headless")) {
            for (String line : List.of(
                    "player.hp * speed, 'x'",
                    "nothing.here",
                    "for i = 1, 2 do",
                    "print(i) end",
                    "player",
                    "speed = 0")) {
                game.type(line);
            }
            assertThat(game.status()).isZero();
            assertThat(game.out()).isEqualTo("21\tx\n1\n2\n{\"a\", hp = 7}\n");
            assertThat(game.err()).contains("console:1: attempt to index global 'nothing'");
        }
    }

    @Test
    void spacesAndAccentsInTheGamesFolderAndTheTempFolderUnderLangC() throws Exception {
        TestHosts.needGraphics();
        Files.write(
                Files.createDirectories(folder.resolve("mein Spiel é/däta")).resolve("x y.png"), Fixtures.quadrants());
        Files.writeString(
                folder.resolve("mein Spiel é/main.lua"),
                "create_body_circle(0, 0, 5) print(get_texture_size(load_texture('./däta\\\\..\\\\däta/x y.png')))");
        Path temp = Files.createDirectory(folder.resolve("tëmp dir"));
        try (Command game = Command.java(
                folder,
                Map.of("LC_ALL", "C"),
                "-Djava.io.tmpdir=" + temp,
                "dev.rille.lua.internal.cli.Main",
                "run",
                "mein Spiel é",
                "--headless",
                "--strict",
                "--frames",
                "1")) {
            assertThat(game.status()).as(game.err()).isZero();
            assertThat(game.out() + game.err()).isEqualTo("2\t2\n");
        }
    }

    @Test
    void aRunInRealTimeReplaysToTheSamePixels() throws Exception {
        TestHosts.needGraphics();
        game("""
                local x, frames = 0, 0
                function update(f)
                  x, frames = x + f.dt * 300, frames + 1
                  draw_circle(x, math.random(400), 30 + f.mouse.y, hsv(math.random(360), 1, 1))
                  draw_text(FONT_DEFAULT, tostring(x), 0, 0)
                  if frames == 20 then quit() end
                end""");
        Files.writeString(folder.resolve("moves.txt"), "5 mouse_move 1 17");
        for (String flags :
                List.of("--input moves.txt --record r.txt --screenshot a.png", "--input r.txt --screenshot b.png")) {
            try (Command run =
                    Command.rille(folder, Map.of(), ("run . --headless --no-reload " + flags).split(" ", -1))) {
                assertThat(run.status()).as(run.err()).isZero();
            }
        }
        assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
    }

    @Test
    void f7PausesAndAHeldF8StepsOnAndOn() throws Exception {
        TestHosts.needGraphics();
        game("""
                function get_config() return { width = 200, height = 200, title = "still", target_fps = 50 } end
                local steps = 0
                function init() print("init") end
                function update(frame)
                  if is_key_pressed(KEY_A) then print("leaked") end
                  if is_key_down(KEY_B) and frame.dt == 1 / 50 then steps = steps + 1 print("step " .. steps) end
                end""");
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command game = Command.rille(folder, display.environment(), "run", ".")) {
            game.awaitOut("init");
            display.xdotool("search --sync --name still windowfocus --sync %1 keydown b key F7");
            game.awaitOut("step 1");
            display.xdotool("key a keydown F8");
            game.awaitOut("step 5");
            display.xdotool("keyup F8 keyup b key Escape");
            assertThat(game.status()).isZero();
            assertThat(game.out()).doesNotContain("leaked");
        }
    }

    @Test
    void shiftF5ReplaysRealKeysAndF5Restarts() throws Exception {
        TestHosts.needGraphics();
        game("""
                function get_config() return { width = 200, height = 200, title = "again" } end
                local typed = ""
                function init() print("init") end
                function update()
                  typed = typed .. get_typed_text()
                  if get_typed_text() ~= "" then print("typed " .. typed) end
                end""");
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command game = Command.rille(folder, display.environment(), "run", ".")) {
            game.awaitOut("init");
            display.xdotool("search --sync --name again windowfocus --sync %1 key a");
            game.awaitOut("typed a");
            display.xdotool("key shift+F5");
            game.awaitErr("replayed");
            display.xdotool("key b");
            game.awaitOut("typed ab");
            display.xdotool("key F5");
            game.awaitErr("restarted");
            display.xdotool("key c");
            game.awaitOut("init\ntyped a\ninit\ntyped a\ntyped ab\ninit\ntyped c\n");
        }
    }
}
