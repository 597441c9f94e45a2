package dev.rille.lua.internal.reload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.module.ScriptFunction;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestartTest extends ReloadingGameTest {
    private void restart() {
        host.services().restarts().restart();
        said.clear();
        tick(1);
    }

    @Test
    void f5EndsTheGameAndStartsItFromItsFirstFrame() {
        input("3 key_down F5\n4 key_up F5\n4 key_down A");
        start("""
                count = (count or 0) + 1
                function init() say("init", count) end
                function unload() say("unload") end
                function shutdown() say("shutdown") end
                function update() say(math.floor(get_time() * 60 + 0.5), is_key_down(KEY_F5), is_key_pressed(KEY_A)) end""");
        tick(4);
        assertThat(said)
                .containsExactly(
                        "init 1",
                        "1 false false",
                        "2 false false",
                        "unload",
                        "shutdown",
                        "init 1",
                        "1 false false",
                        "2 false true");
        assertThat(logged).containsExactly("INFO restarted");
    }

    @Test
    void theFrameLimitCountsOnThroughRestarts() {
        config.frameLimit(5);
        start("say('top') restart() function update() say('frame') end");
        tick(20);
        assertThat(said).filteredOn("frame"::equals).hasSize(5);
    }

    @Test
    void whatTheGameCreatedOrSetIsGone() {
        start("""
                function report()
                  local handles = get_frame_stats().handles
                  say(handles.body, handles.texture, handles.sound, get_time_scale(), is_paused(), get_master_volume(), get_window_title())
                end
                report()
                ball = create_body_circle(0, 0, 5)
                event_on("ping", function() say("pong") end)
                function spoil()
                  create_canvas(9, 9) play_sound(load_sound("assets/sounds/theme.wav"))
                  set_time_scale(3) set_paused(true) set_master_volume(0.5) set_physics_gravity(99, 0) set_window_title("x")
                  set_window_size(50, 60)
                end
                function update(frame) size = frame.screen_w end""");
        String oldBall = ask("ball");
        ask("spoil()");
        tick(2);
        restart();
        assertThat(said).containsExactly("0 0 0 1 false 1 Rille");
        tick(59);
        assertThat(ask("is_valid(" + oldBall + "), size, ('%.0f %.0f'):format(get_body_velocity(ball))"))
                .isEqualTo("false 200 0 981");
        assertThat(host.services().events().listenerCount("ping")).isEqualTo(1);
    }

    @Test
    void musicFallsSilent() {
        write("tone.wav", Fixtures.tone(440, 5, 44100, 1));
        startHeadless("function begin() play_music(load_music('tone.wav')) play_sound(load_sound('tone.wav')) end");
        ask("begin()");
        tick(5);
        assertThat(left).anyMatch(sample -> sample > 8000);
        restart();
        left.clear();
        tick(3);
        assertThat(left).isNotEmpty().allMatch(sample -> Math.abs(sample) < 100);
    }

    @Test
    void theKeyWorksOnTheErrorScreenAndAChangedConfigTakesEffect() {
        String game =
                "set_restart_keys(false) function get_config() return { width = %d } end function update(f) say(f.screen_w) %s end";
        start(game.formatted(300, "error('broken')"));
        tick(2);
        writeMain(game.formatted(320, ""));
        host.inputFeed().key(Key.F5.code(), true);
        said.clear();
        tick(2);
        assertThat(said).containsExactly("320", "320");
    }

    @ParameterizedTest
    @CsvSource({"true,set_restart_keys(false),''", "false,'',''", "true,'',2 dt 0.1"})
    void theGameGetsF5IfItAsksOrDoesNotReloadOrWasRecordedSo(boolean reloads, String code, String recorded) {
        config.reload(reloads);
        input("2 key_down F5\n" + recorded);
        start(code + " say('top') function update() say(is_key_pressed(KEY_F5)) end");
        tick(2);
        assertThat(said).containsExactly("top", "false", "true");
    }

    @Test
    void aRecordingRepeatsTheRestartAndTheReplay() {
        StringBuilder recording = new StringBuilder();
        HostConfig before = new HostConfig(config);
        String game = "say('top') function update() say(is_key_down(KEY_F5), is_key_down(KEY_A)) end";
        input("2 key_down F5\n2 key_up F5\n3 key_down A\n4 key_down LEFT_SHIFT\n4 key_down F5");
        config.record(recording::append);
        start(game);
        tick(4);
        List<String> expected = List.of(
                "top",
                "false false",
                "top",
                "false false",
                "false true",
                "top",
                "false false",
                "false true",
                "false true");
        assertThat(said).isEqualTo(expected);
        said.clear();
        before.input(InputScript.parse("recording", recording.toString().getBytes(UTF_8)));
        try (Host again = Host.open(before.reload(false)
                .mount(Mount.folder(folder))
                .module("lua", Map.of())
                .frameLimit(4))) {
            again.services().events().on("say", text -> said.add((String) text));
            again.run();
        }
        assertThat(said).isEqualTo(expected.subList(1, expected.size()));
    }

    @Test
    void whatTheEmbedderCreatedOrSetStays() {
        LuaModule lua = new LuaModule().set("early", 1);
        write("main.lua", """
                mine, shared = create_canvas(4, 4), load_texture("assets/sprites/star.png")
                load_async("texture", "assets/sprites/logo.png", function(texture) later = texture end)
                seen = early + (late or 0)
                function hello() end""");
        host = Host.open(config.mount(Mount.folder(folder)).module(lua));
        long own = host.services().textures().createCanvas(2, 2);
        long shared = host.services().textures().load("assets/sprites/star.png");
        host.start();
        lua.set("late", 10);
        tick(2);
        List<Long> games = Stream.of("mine", "later")
                .map(name -> ((Double) lua.get(name)).longValue())
                .toList();
        ScriptFunction old = (ScriptFunction) lua.get("hello");
        restart();
        assertThat(List.of(own, shared)).allMatch(host.services().handles()::isValid);
        assertThat(games).noneMatch(host.services().handles()::isValid);
        assertThat(lua.get("seen")).isEqualTo(11.0);
        assertThatThrownBy(old::call).isInstanceOf(GameException.class).hasMessageContaining("from before a restart");
    }

    @Test
    void aRestartThatAFailedReloadAskedForIsUndone() {
        start("x = 1");
        saveMain("x = 1 restart() error('no')");
        tick(2);
        assertThat(logged).noneMatch(entry -> entry.contains("restarted"));
    }

    @Test
    void aBrokenShaderOrImageHasABannerUntilItIsFixed() {
        String shader = "#version 330\nout vec4 finalColor; void main() { finalColor = vec4(1.0); }";
        write("a.fs", shader);
        write("a.png", Fixtures.quadrants());
        startHeadless("shader, image = load_shader('a.fs'), load_texture('a.png')");
        for (String path : List.of("a.fs", "a.png")) {
            save(path, "#version 330\n" + "broken ".repeat(20));
            tick(600);
            assertThat(host.screenshot().rgb(1, 1)).as(path).isEqualTo(0xA8283E);
            save(() -> write(path, path.equals("a.fs") ? shader.getBytes(UTF_8) : Fixtures.quadrants()));
            assertThat(host.screenshot().rgb(1, 1)).as(path).isEqualTo(BLACK);
        }
    }

    @Test
    void aMissingFileHasABannerForAWhile() {
        startHeadless("load_texture('missing.png')");
        tick(1);
        assertThat(host.screenshot().rgb(1, 1)).isEqualTo(0xA8283E);
        tick(500);
        assertThat(host.screenshot().rgb(1, 1)).isEqualTo(BLACK);
    }
}
