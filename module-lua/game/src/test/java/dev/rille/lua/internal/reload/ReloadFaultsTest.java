package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ReloadFaultsTest extends ReloadingGameTest {
    @Test
    void aTimerThatNoSaveCanMendIsCancelled() {
        start("door = { y = 0 } function init() require('rille.timer').tween(5, door, { yy = 1 }) end");
        tick(2);
        saveMain("function update() say('on') end");
        tick(2);
        assertThat(said).containsExactly("on", "on", "on");
        assertThat(lastLogged()).contains("is cancelled: main.lua:1: the tween's object has no field yy");
    }

    private static final int BANNER = 0xA8283E;
    private static final int ERROR_SCREEN = 0x1C182C;

    private List<String> errors() {
        return logged.stream().filter(line -> line.startsWith("ERROR")).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"syntax error here", "DAMAGE", "function load() DAMAGE end", "function unserialize() DAMAGE end"
            })
    void aFailedReloadLeavesEverythingAsItWas(String failure) {
        write("m.lua", "return { word = function() return 'old' end }");
        start("""
                local m, count = require "m", 0
                local color = create_color(1, 2, 3)
                event_on("e", function() say("old listener") end)
                function init() state = { hp = 5 } body = create_body_circle(10, 0, 5, 1) set_body_type(body, BODY_STATIC) end
                function load() texture = load_texture("assets/sprites/star.png") end
                function serialize() return 1 end
                function unload() destroy_texture(texture) texture, count = nil, -1 end
                function show() return m.word(), count, state.hp, extra, is_valid(color), is_valid(texture), get_body_count(), (get_body_position(body)) end
                """);
        String damage =
                "state.hp, extra = 0, 1 set_body_position(body, 99, 0) create_body_circle(0, 0, 1, 1) event_on('e', print) "
                        + "require('m').word = nil error('broken')";
        saveMain("function show() return 'new' end -- " + "-".repeat(500) + "\n" + failure.replace("DAMAGE", damage));
        assertThat(errors()).singleElement().asString().startsWith("ERROR main.lua:2:");
        assertThat(ask("show()")).isEqualTo("old 0 5 nil true true 1 10");
        assertThat(host.services().events().listenerCount("e")).isOne();
        saveMain("function show() return state.hp, get_body_count() end -- " + "-".repeat(500));
        assertThat(ask("show()")).isEqualTo("5 1");
    }

    @Test
    void aModuleEditThatWasUndoneIsAppliedWithTheNextGoodSave() {
        write("m.lua", "return { f = function() return 1 end }");
        String script = "m = require 'm' function load() assert(m.f() <= LIMIT) end";
        start(script.replace("LIMIT", "1"));
        save("m.lua", "return { f = function() return 2 end }");
        assertThat(ask("m.f()")).isEqualTo("1");
        saveMain(script.replace("LIMIT", "2"));
        assertThat(ask("m.f()")).isEqualTo("2");
    }

    @Test
    void aSyntaxErrorThenARuntimeErrorThenTheFix() {
        String script =
                "function init() ball = create_body_circle(0, 0, 5, 1) end\nfunction update()\n%s\nclear(COLOR_BLUE) end";
        startHeadless(script.formatted(""));
        saveMain(script.formatted("x = = 1"));
        assertThat(List.of(host.screenshot().rgb(1, 1), host.screenshot().rgb(1, 199)))
                .containsExactly(BANNER, BLUE);

        saveMain(script.formatted("local hero; hero.x = 1"));
        String paused = ask("get_time(), get_body_position(ball)");
        tick(20);
        assertThat(host.screenshot().rgb(1, 199)).isEqualTo(ERROR_SCREEN);
        assertThat(ask("get_time(), get_body_position(ball)")).isEqualTo(paused);
        assertThat(errors()).hasSize(2);
        assertThat(errors().get(0)).startsWith("ERROR main.lua:3: unexpected symbol near '='");
        assertThat(errors().get(1))
                .startsWith("ERROR main.lua:3: attempt to index local 'hero' (a nil value)")
                .contains("     2 | function update()\n>    3 | local hero; hero.x = 1\n")
                .endsWith("stack traceback:\n\tmain.lua:3: in function <main.lua:2>");

        saveMain(script.formatted("-- mended"));
        tick(1);
        assertThat(List.of(host.screenshot().rgb(1, 1), host.screenshot().rgb(1, 199)))
                .containsOnly(BLUE);
        assertThat(ask("get_time(), get_body_position(ball)")).isNotEqualTo(paused);
        assertThat(host.services().physics().bodies().count()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"broken (", "require 'missing'", "function init() create_body_circle(0, 0, 1, 1) error() end"})
    void aGameThatIsBrokenAtStartWaitsForItsFix(String broken) {
        start(broken);
        tick(3);
        assertThat(errors()).singleElement().asString().contains("main.lua:1:");
        saveMain(
                "function init() say('init', get_body_count()) end function unload() say('unload') end function update() say('update') end");
        assertThat(said).containsExactly("init 0", "update");
    }

    @Test
    void aFixedGameGetsTheWindowThatItAsksFor() {
        start("broken (");
        saveMain("function get_config() return { width = 320 } end function update(frame) say(frame.screen_w) end");
        assertThat(said).containsExactly("320");
    }

    @Test
    void makingAMissingModuleIsAFix() {
        start("say(require 'later')");
        save("later.lua", "return 'found'");
        assertThat(said).containsExactly("found");
    }

    @Test
    void aBrokenSerializeDoesNotBlockItsOwnFix() {
        start("function serialize() error('never works') end function unserialize(state) say(state.x) end");
        saveMain("function serialize() return { x = 1 } end function unserialize(state) say(state.x) end say('new')");
        assertThat(said).containsExactly("new");
    }

    @Test
    void aRunawayHookIsStoppedAtItsLine() {
        luaOptions.put("hook-timeout", "2.5");
        start("function update()\npcall(function()\nwhile true do end\nend) end");
        tick(1);
        assertThat(lastLogged()).startsWith("ERROR main.lua:3: stopped after running for more than 2.5 s");
        saveMain("function update() say('running again, at last') end");
        assertThat(said).containsExactly("running again, at last");
    }

    @Test
    void aListenersErrorHaltsTheGameAndSparesTheEmitter() {
        start("event_on('e', function() error('in listener') end) function update() say('update') end");
        host.services().events().emit("e", null);
        tick(1);
        assertThat(said).isEmpty();
        assertThat(lastLogged()).startsWith("ERROR main.lua:1: in listener");
    }

    @Test
    void twentyHostsLeaveNoThreadBehind() throws Exception {
        writeMain("load_texture('assets/sprites/star.png')");
        // A thread joins the group of the one that starts it, which tells these hosts' threads from all others.
        ThreadGroup started = new ThreadGroup("hosts");
        FutureTask<List<String>> left = new FutureTask<>(() -> {
            for (int i = 0; i < 20; i++) {
                try (Host each = Host.open(new HostConfig()
                        .devices(Devices.NONE)
                        .reload(true)
                        .frameLimit(1)
                        .mount(Mount.folder(folder))
                        .module("lua", Map.of("hook-timeout", "120")))) {
                    each.run();
                }
            }
            return Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> started.equals(thread.getThreadGroup()))
                    .map(Thread::getName)
                    .toList();
        });
        new Thread(started, left, "game").start();
        assertThat(left.get()).contains("game").noneMatch(name -> name.startsWith("rille-"));
    }

    @Test
    void aFailedSaveLeavesTheJointsAsTheyWere() {
        start("""
                function init()
                  wheel, lift, toy = create_body_circle(0, 0, 9), create_body_circle(100, 0, 9), create_body_circle(200, 0, 9)
                  axle, rail, hand = create_joint_revolute(wheel, nil, 0, 0), create_joint_prismatic(lift, nil, 0, 1), create_joint_mouse(toy, 200, 0)
                  set_joint_motor(axle, 90, 1e9)
                  set_joint_limits(rail, 0, 30)
                end
                """);
        saveMain("""
                set_joint_motor(axle, -500, 1e9) set_joint_limits(axle, 0, 0)
                set_joint_limits(rail, 0, 300) set_joint_target(hand, 900, 0)
                error("broken")
                """);
        assertThat(logged).anyMatch(line -> line.contains("broken"));
        tick(90);
        assertThat(
                        ask(
                                "('%.0f %d %.0f'):format(get_body_angular_velocity(wheel), select(2, get_body_position(lift)) + 0.5, get_body_position(toy))"))
                .isEqualTo("90 30 200");
    }

    @Test
    void anErrorInsideACanvasStillShowsTheErrorScreen() {
        startHeadless(
                "function draw() begin_canvas(create_canvas(8, 8)) scale(0.01) begin_scissor(0, 0, 1, 1) error('no') end");
        tick(2);
        assertThat(inked(host.screenshot())).isEqualTo(new java.awt.Rectangle(0, 0, 200, 200));
    }
}
