package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.log.LogLevel;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LibraryTest extends ReloadingGameTest {
    @Test
    void timersKeepTheirOrderAndRunOnInTheNewCode() {
        String script = """
                local timer = require "rille.timer"
                timer.every(0, function() say("top") end)
                function init()
                  timer.every(0, function() say("%s") end)
                end""";
        start(script.formatted("old"));
        saveMain(script.formatted("new"));
        saveMain(script.formatted("refused") + " error('no')");
        said.clear();
        tick(1);
        assertThat(said).containsExactly("top", "new");
    }

    @Test
    void aListenerForOneEventIsCalledOnceAndNoReloadAddsItAgain() {
        String script = """
                event_once("ping", function(n) say("%s", n) event_emit("ping", 0) end)
                event_once("pong", say)
                function unload() end""";
        start(script.formatted("old"));
        saveMain(script.formatted("new"));
        host.services().events().emit("ping", 1);
        assertThat(said).containsExactly("new 1");
        saveMain(script.formatted("newer"));
        assertThat(ask("event_off('pong', say), event_emit('ping'), event_emit('pong')"))
                .isEqualTo("true true true");
    }

    @Test
    void theLogLevelAppliesToAllMessagesAndAFailedReloadPutsItBack() {
        config.logLevel(LogLevel.INFO);
        start("""
                log("debug", "hidden") set_log_level("debug") log("debug", "shown")
                set_log_level("error") log("warn", "hidden") set_log_level("warn")""");
        assertThat(logged).containsExactly("DEBUG main.lua:1: shown");
        saveMain("set_log_level('debug') error('no')");
        assertThat(host.services().logging().level()).isEqualTo(LogLevel.WARN);
    }

    @Test
    void hsvAgreesWithTheJdk() {
        start("");
        for (int rgb : new int[] {0, 0x808080, 0xFF0001, 0xE62937, 0x00E430, 0x0079F1, 0xFFFF00, 0xC87AFF}) {
            float[] hsv = java.awt.Color.RGBtoHSB(rgb >> 16, (rgb >> 8) & 255, rgb & 255, null);
            String got = ask("get_color_hsv(hex_color('%06x40'))".formatted(rgb));
            assertThat(Arrays.stream(got.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(new double[] {360 * hsv[0], hsv[1], hsv[2], 64}, within(1e-3));
        }
    }

    @Test
    void aMachineAndARotationKeepTheirStateThroughAnEdit() {
        String script = """
                local fsm, quat = require "rille.fsm", require "rille.quat"
                local turn = quat.identity()
                local machine = fsm.new {
                  idle = { update = function(self) turn = turn * quat.euler(0, 90, 0) self:switch("run") end },
                  run = { update = function() say("%s", ("%%.0f"):format(turn:angle_to(quat.identity()))) end },
                }
                machine:switch("idle")
                function update(frame) machine:update(frame.dt) end""";
        start(script.formatted("old"));
        tick(2);
        saveMain(script.formatted("new"));
        assertThat(said).containsExactly("new 90");
    }
}
