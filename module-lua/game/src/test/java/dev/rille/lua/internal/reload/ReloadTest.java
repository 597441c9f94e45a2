package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.text.Fonts;
import dev.rille.testing.Fixtures;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ReloadTest extends ReloadingGameTest {
    private static final String HOOKS = """
            say("top V")
            function init() say("init V") end
            function load() say("load V") end
            function serialize() say("serialize V") return { from = "V" } end
            function unload() say("unload V") end
            function unserialize(state) say("unserialize V", state.from) end
            function shutdown() say("shutdown V") end
            """;

    @Test
    void hooksRunInOrderAndInitAndShutdownOnce() {
        start(HOOKS.replace("V", "1"));
        saveMain(HOOKS.replace("V", "2"));
        host.stop();
        assertThat(said)
                .containsExactly(
                        "serialize 1", "unload 1", "top 2", "load 2", "unserialize 2 1", "unload 2", "shutdown 2");
    }

    @Test
    void objectsAndHeldFunctionsGetTheNewCodeThroughManyEdits() {
        String enemy = """
                local Enemy = {}
                Enemy.__index = Enemy
                local function power() return V end
                function Enemy.new() return setmetatable({ hp = 7 }, Enemy) end
                function Enemy:attack() return power() * self.hp end
                function Enemy.name() return "vV" end
                return Enemy
                """;
        write("enemy/init.lua", enemy.replace("V", "1"));
        write(
                "holder.lua",
                "runs = (runs or 0) + 1 local E = require 'enemy' local name = E.name return function() return name(), E.new():attack() end");
        start("function init() held = require 'holder' first = require('enemy').new() first.hp = 10 end");
        for (int version = 2; version <= 4; version++) {
            save("enemy/init.lua", enemy.replace("V", "" + version));
            assertThat(ask("first:attack(), getmetatable(first) == require 'enemy', runs, held()"))
                    .isEqualTo(version * 10 + " true 1 v" + version + " " + version * 7);
        }
    }

    @Test
    void aModuleGainsLosesAndKeepsFields() {
        write("m.lua", "return { count = 0, speed = 1, gone = function() end, colors = { red = 1 } }");
        start("function init() m = require 'm' colors = m.colors m.count = 57 m.speed = 9 m.added = true end");
        save("m.lua", "return { count = 0, speed = 2, fresh = { 5 }, colors = { red = 3 } }");
        assertThat(ask("m.count, m.speed, m.added, m.gone, m.fresh[1], colors.red"))
                .isEqualTo("57 2 true nil 5 3");
    }

    @Test
    void aModuleThatNowReturnsANumberReachesThoseWhoHoldIt() {
        write("n.lua", "return {}");
        write("user.lua", "local n = require 'n' return { get = function() return n end }");
        start("local n = require 'n' function direct() return n end function init() user = require 'user' end");
        save("n.lua", "return 42");
        assertThat(ask("direct(), user.get()")).isEqualTo("42 42");
    }

    @Test
    void aFileFirstRequiredInMidGameReloads() {
        write("late.lua", "return { f = function() return 1 end }");
        start("function update() late = late or require 'late' end");
        tick(1);
        save("late.lua", "return { f = function() return 2 end }");
        assertThat(ask("late.f()")).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"local Ball = {}", "Ball = {}", "Ball = Ball or {}"})
    void aClassInTheEntryScriptIsPatched(String declaration) {
        String script = declaration + " Ball.__index = Ball %s function init() ball = setmetatable({}, Ball) end";
        start(script.formatted("function Ball:old() return 1 end"));
        saveMain(script.formatted("function Ball:old() return 2 end function Ball:added() return 3 end"));
        assertThat(ask("ball:old(), ball:added()")).isEqualTo("2 3");
    }

    @Test
    void topLevelLocalsKeepTheirValuesUnlessTheyAreEdited() {
        String script = """
                local frames, player, enemies, SPEED = 0, nil, {}, V
                function init() player = { x = 5 } enemies[1] = "bat" end
                function update() frames = frames + 1 player.x = 6 end
                function show() return frames, player.x, enemies[1], SPEED end
                """;
        start(script.replace("V", "1"));
        tick(5);
        saveMain(script.replace("V", "2"));
        saveMain(script.replace("V", "3"));
        assertThat(ask("show()")).isEqualTo(host.services().time().frame() + " 6 bat 3");
    }

    @Test
    void aListenerFromInitStaysSingleAndGetsTheNewCode() {
        String script = "local WORD = 'wV'\nfunction init()\nevent_on('hit', function() say(V, WORD) end)\nend";
        start(script.replace("V", "1"));
        saveMain(script.replace("V", "2"));
        host.services().events().emit("hit", null);
        assertThat(said).containsExactly("2 w2");
    }

    @Test
    void aHookThatWasDeletedIsGone() {
        start("function update() say('update') end function draw() say('draw') end");
        saveMain("function draw() say('only this hook is left now') end");
        assertThat(said).containsExactly("only this hook is left now");
    }

    @Test
    void aSuspendedCoroutineGoesOnAndCallsTheNewCode() {
        String script =
                "function word() return V end function init() job = coroutine.wrap(function() for i = 1, 9 do coroutine.yield(i, word()) end end) end";
        start(script.replace("V", "'a'"));
        assertThat(ask("job()")).isEqualTo("1 a");
        saveMain(script.replace("V", "'b'"));
        assertThat(ask("job()")).isEqualTo("2 b");
    }

    @Test
    void fiftyReloadsDoubleNothing() {
        write("part.lua", "create_color(1, 2, 3) event_on('tick', function() say('part') end)");
        String script = """
                require "part"
                local texture = load_texture("assets/sprites/star.png")
                local kept = keep("kept", function() made = (made or 0) + 1 return create_body_circle(0, 0, 5, 1) end)
                create_sprite2d(texture)
                require("rille.timer").every(1 / 60, function() beats = (beats or 0) + 1 end)
                event_on("tick", function() say("top") end)
                function load() create_body_circle(50, 0, 5, 1) event_on("tick", function() say("load") end) end
                function handles() return made, texture, kept, get_body_count() end
                """;
        start(script);
        String handles = ask("handles()");
        for (int i = 0; i < 50; i++) {
            if (i % 10 == 0) {
                save("part.lua", "create_color(1, 2, 3) event_on('tick', function() say('part') end) -- " + i);
            }
            saveMain(script + "-- " + i);
        }
        assertThat(ask("handles()")).isEqualTo(handles).startsWith("1 ").endsWith(" 2");
        assertThat(Stream.of(HandleKind.COLOR, HandleKind.TEXTURE, HandleKind.SPRITE2D)
                        .map(host.services().handles()::count))
                .containsOnly(1);
        said.clear();
        host.services().events().emit("tick", null);
        assertThat(said).containsExactly("part", "top", "load");
        int beats = Integer.parseInt(ask("beats"));
        tick(10);
        assertThat(ask("beats")).isEqualTo(Integer.toString(beats + 10));
    }

    @Test
    void aHandleOfARemovedStatementSaysSo() {
        start("local color = create_color(1, 2, 3) function init() old = color end");
        saveMain("function init() old = color end -- The colour is no longer made here.");
        assertThat(ask("pcall(clear, old)"))
                .contains("belonged to a statement or a load hook that a reload has replaced");
    }

    @Test
    void aKeptBodyFallsOnAsIfNothingHadHappened() {
        String script = "ball = keep('ball', function() return create_body_circle(0, 0, 5, 1) end) -- ";
        start(script);
        tick(10);
        saveMain(script + "edited");
        double seconds = host.services().time().elapsed();
        assertThat(Double.parseDouble(ask("(select(2, get_body_velocity(ball)))")))
                .isCloseTo(981 * seconds, within(1.0));
    }

    @Test
    void aTextureAndAModelsSideFileReloadUnderTheSameHandles() {
        write("a.png", Fixtures.png(1, 0xFFFF0000));
        write("m.gltf", Fixtures.gltfSquare("{\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": 0}}}"));
        write("skin a+b.png", Fixtures.png(1, 0xFFFF0000));
        startHeadless("""
                set_camera3d(CAMERA3D_DEFAULT, 0, 0, 10, 0, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC)
                local sprite, model = create_sprite2d("a.png"), load_model("m.gltf")
                function draw() draw_sprite2d(sprite) draw_model(model) end
                """);
        tick(1);
        save(() -> write("a.png", Fixtures.quadrants()));
        save(() -> write("skin a+b.png", Fixtures.png(1, 0xFF0000FF)));
        assertThat(List.of(host.screenshot().rgb(1, 0), host.screenshot().rgb(175, 75)))
                .containsExactly(0x00FF00, 0x0000FF);
        save("skin a+b.png", "half written");
        assertThat(host.screenshot().rgb(175, 75)).isEqualTo(0x0000FF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "bmp", "gif"})
    void aHalfWrittenImageLeavesTheOldOne(String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
        ImageIO.write(noise, format, file);
        write("a.png", Fixtures.quadrants());
        start("texture = load_texture('a.png')");
        save(() -> write("a.png", Arrays.copyOf(file.toByteArray(), file.size() * 2 / 3)));
        assertThat(ask("get_texture_size(texture)")).isEqualTo("2 2");
        assertThat(lastLogged()).startsWith("WARN a.png").endsWith("the old version stays in use");
        save(() -> write("a.png", file.toByteArray()));
        assertThat(ask("get_texture_size(texture)")).isEqualTo("64 64");
    }

    @Test
    void aStandInBecomesRealAndSoundsAndFontsReload() throws IOException {
        byte[] bold;
        try (InputStream font = Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/Roboto-Bold.ttf")) {
            bold = font.readAllBytes();
        }
        start("sound, font = load_sound('a.wav'), load_font('a.ttf', 20) plain = measure_text(font, 'word')");
        save(() -> write("a.wav", Fixtures.tone(440, 2, 8000, 1)));
        save(() -> write("a.wav", Arrays.copyOf(Fixtures.tone(440, 3, 8000, 1), 40_000)));
        save(() -> write("a.ttf", bold));
        save(() -> write("a.ttf", Arrays.copyOf(bold, bold.length - 9000)));
        assertThat(
                        ask(
                                "is_valid_strict(sound), get_sound_length(sound), is_valid_strict(font), measure_text(font, 'word') > plain"))
                .isEqualTo("true 2 true true");
        assertThat(lastLogged()).contains("a.ttf: the file is cut short");
    }

    @Test
    void theOverlayIsSwitchedByItsKeyAndCountsTheFrame() {
        input("2 key_down F3");
        startHeadless(
                "set_debug_overlay_position(40, 50) create_color(1, 1, 1) function draw() draw_rectangle(0, 0, 1, 1, COLOR_BLACK) draw_cube(0, 99, 0, 1, 1, 1) end");
        tick(1);
        assertThat(inked(host.screenshot()).isEmpty()).isTrue();
        tick(1);
        assertThat(inked(host.screenshot()).getLocation()).isEqualTo(new java.awt.Point(40, 50));
        // The cube is out of sight, so it is culled.
        assertThat(ask("get_frame_stats().commands, get_frame_stats().draw_calls, get_frame_stats().handles.color"))
                .isEqualTo("2 1 1");
    }
}
