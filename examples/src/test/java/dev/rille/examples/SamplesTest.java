package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.examples.embedding.Bricks;
import dev.rille.examples.embedding.Editor;
import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Repository;
import dev.rille.testing.VirtualDisplay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SamplesTest extends GameTest {
    @Test
    void theJavaGamesBallBreaksABrick() {
        host = Host.open(config.module(new Bricks()));
        host.start();
        tick(90);
        CommandReader drawn = host.services().commands().read(Phase.DRAW_2D);
        List<String> texts = new ArrayList<>();
        while (drawn.next()) {
            if (drawn.type() == CommandType.DRAW_TEXT) {
                texts.add(drawn.text().toString());
            }
        }
        assertThat(texts).containsExactly("49 bricks left");
    }

    @Test
    void theWindIsFoundByNameAndBlowsTheLuaGamesDrops() {
        LuaModule lua = new LuaModule().set("settings", Map.of("hue", 0, "rate", 60, "speed", 2000, "spread", 0));
        host = Host.open(config.mount(Mount.folder(Repository.path("examples/fountain")))
                .module("wind", Map.of("strength", "400"))
                .module(lua));
        host.start();
        tick(60);
        // The integral of 400 sin t over a second.
        assertThat(
                        (Double)
                                lua.eval(
                                        "for i = 1, 9 do local name, drops = debug.getupvalue(draw, i) if name == 'drops' then return drops[1].dx end end"))
                .isCloseTo(400 * (1 - Math.cos(1)), within(4.0));
    }

    @Test
    @Tag("slow")
    void theEditorsSliderTurnsTheLuaGameRed() throws Exception {
        TestHosts.needGraphics();
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command editor = Command.java(Repository.root(), display.environment(), Editor.class.getName())) {
            display.awaitPixel(300, 5, 0x002233);
            display.xdotool("mousemove 122 40 mousedown 1 mousemove 60 40 mousemove 0 40 mouseup 1");
            display.awaitPixel(300, 5, 0x330000);
            assertThat(editor.err()).doesNotContain("Exception");
        }
    }
}
