package dev.rille.lua.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.script.ScriptBackend;
import dev.rille.lua.internal.script.ScriptModule;
import dev.rille.lua.internal.script.ScriptTool;
import dev.rille.lua.testing.ReloadingGameTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.luaj.vm2.LuaValue;

/** In place of a timer, the games call {@code spend(microseconds)}. */
class ProfilerTest extends ReloadingGameTest {
    private Profile profile = new Profile();
    private int timers;

    private ScriptBackend.Repetition startTimer(LuaState lua) {
        timers++;
        return () -> timers--;
    }

    private void play(@Nullable Profile filled, String script) {
        ScriptTool spend = run -> run.lua().globals().rawset("spend", new Builtin(run.lua(), "spend", args -> {
            run.lua().requestSample(args.integer(1));
            return LuaValue.NONE;
        }));
        writeMain(script);
        open(new ScriptModule(List.of(spend, new Profiler(filled, this::startTimer))));
    }

    /** The file's weights, by stacks such as {@code "update main.lua:1 > f main.lua:2"}. */
    private Map<String, Long> stacks() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        profile.writeSpeedscope("game", bytes);
        JsonNode file = new ObjectMapper().readTree(bytes.toByteArray());
        JsonNode samples = file.at("/profiles/0/samples");
        Map<String, Long> stacks = new HashMap<>();
        for (int i = 0; i < samples.size(); i++) {
            StringJoiner stack = new StringJoiner(" > ");
            for (JsonNode number : samples.get(i)) {
                JsonNode frame = file.at("/shared/frames/" + number);
                stack.add(frame.get("name").asText()
                        + (frame.has("file") ? " " + frame.get("file").asText() + ":" + frame.get("line") : ""));
            }
            stacks.merge(stack.toString(), file.at("/profiles/0/weights/" + i).asLong(), Long::sum);
        }
        assertThat(file.at("/profiles/0/endValue").asLong())
                .isEqualTo(stacks.values().stream().mapToLong(weight -> weight).sum());
        return stacks;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void functionsAreNamedAfterTheirDefinitionsAndStacksGoThroughCoroutines(boolean reloads) throws IOException {
        config.reload(reloads);
        write("things/enemy.lua", """
                local Enemy = {}
                spend(1)
                function Enemy:update() spend(2) end
                Enemy.think = function() spend(3) coroutine.yield() end
                return Enemy""");
        play(profile, """
                local Enemy = require "things.enemy"
                local function last() spend(4) end
                local function first() return last() end
                function update()
                  Enemy:update()
                  coroutine.wrap(Enemy.think)()
                  pcall(first)
                  ;(function() spend(5) end)()
                end
                spend(6)""");
        tick(2);
        assertThat(stacks())
                .isEqualTo(Map.of(
                        "(top level) main.lua:1 > (top level) things/enemy.lua:1", 1L,
                        "update main.lua:4 > Enemy.update things/enemy.lua:3", 4L,
                        "update main.lua:4 > Enemy.think things/enemy.lua:4", 6L,
                        "update main.lua:4 > last main.lua:2", 8L,
                        "update main.lua:4 > (anonymous) main.lua:8", 10L,
                        "(top level) main.lua:1", 6L));
    }

    @Test
    void aFunctionStaysOneRowThroughEditsAndRestarts() throws IOException {
        String game = """
                local list = { function() spend(1) end,
                  function() spend(100) end }
                function update() end
                function work() list[1]() list[2]() spend(%d) end""";
        play(profile, game.formatted(10_000));
        ask("work()");
        saveMain("\n" + game.formatted(20_000));
        ask("work()");
        writeMain("\n\n" + game.formatted(30_000));
        ask("restart()");
        tick(2);
        ask("work()");
        Map<String, Long> byRunning = new HashMap<>();
        stacks().forEach((stack, weight) -> byRunning.merge(stack.replaceAll(".* > ", ""), weight, Long::sum));
        assertThat(byRunning)
                .isEqualTo(Map.of("list[] main.lua:3", 3L, "list[] main.lua:4", 300L, "work main.lua:6", 60_000L));
        assertThat(profile.summary()).containsOnlyOnce(" work ");
        assertThat(timers).isOne();
    }

    @Test
    void theSummaryCountsRecursionOnceAndNamesTheHottestLine() {
        play(profile, """
                local function walk(depth)
                  spend(1000) if depth > 1 then walk(depth - 1) end
                  spend(2000)
                end
                function update() walk(3) spend(1000) end""");
        tick(2);
        assertThat(profile.summary()).isEqualToNormalizingNewlines("""
                Lua ran for 20.0 ms in 2 frames, 10.00 ms a frame.

                  Self ms      %  Total ms      %  Function  Defined at  Hottest line
                     18.0   90.0      18.0   90.0  walk      main.lua:1  3
                      2.0   10.0      20.0  100.0  update    main.lua:5  5
                """);
    }

    @Test
    void aVeryDeepStackKeepsBothItsEnds() throws IOException {
        play(profile, """
                local function dive(n) if n > 0 then dive(n - 1) else for _ = 1, 100 do spend(1) end end end
                function update() dive(100000) end""");
        tick(1);
        assertThat(stacks())
                .isEqualTo(Map.of(
                        "update main.lua:2" + " > dive main.lua:1".repeat(63) + " > (more calls)"
                                + " > dive main.lua:1".repeat(192),
                        100L));
    }

    @Test
    void aFullTimelineLosesCallersButNoTime() throws IOException {
        profile = new Profile(40);
        play(profile, """
                local function dive(n) if n > 0 then dive(n - 1) else spend(1) end end
                function update() for n = 0, 9 do dive(n) end end""");
        tick(50);
        assertThat(stacks())
                .isEqualTo(Map.of(
                        "update main.lua:2 > dive main.lua:1", 50L,
                        "update main.lua:2 > dive main.lua:1 > dive main.lua:1", 50L,
                        "(more calls) > dive main.lua:1", 400L));
    }

    @Test
    void functionsThatAGameMakesWithoutEndShareARow() {
        play(profile, "for i = 1, " + (Rows.MOST + 998) + " do load('spend(1000)', '=' .. i)() end");
        assertThat(profile.summary()).containsPattern("\n +1001.0 .*\\(other functions\\)");
    }

    @Test
    void theOverlayGetsTheCostliestFunctionsAndNothingRunsWhileItIsHidden() {
        play(null, """
                local function cheap() spend(250) end
                function update() cheap() spend(1500) end""");
        List<Object> shown = new ArrayList<>();
        host.services().events().on(Profiler.FUNCTIONS_EVENT, shown::add);
        tick(40);
        assertThat(timers).isZero();
        assertThat(shown).isEmpty();

        host.services().debug().setShown(true);
        tick(70);
        assertThat(timers).isOne();
        assertThat(shown)
                .last()
                .isEqualTo(List.of(List.of("update", "main.lua:2", "1.50"), List.of("cheap", "main.lua:1", "0.25")));

        host.services().debug().setShown(false);
        tick(1);
        assertThat(timers).isZero();
        assertThat(shown).last().isEqualTo(List.of());
    }
}
