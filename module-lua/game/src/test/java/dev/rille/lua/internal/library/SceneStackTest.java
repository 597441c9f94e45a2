package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SceneStackTest extends ReloadingGameTest {
    private static final String GAME = """
            scene, timer = require "rille.scene", require "rille.timer"
            local function named(name, assets)
              local new = scene.new(assets)
              function new:enter() timer.every(0, function() say(name .. ".timer") end) end
              function new:update() say(name .. ".update") end
              function new:draw() say(name .. ".draw") end
              function new:pause() say(name .. ".pause") end
              function new:resume(...) say(name .. ".resume", ...) end
              function new:leave() left = (left or "") .. name .. "," end
              return new
            end
            local STAR = { "texture", "assets/sprites/star.png" }
            level, menu, title = named("level", { star = STAR }), named("menu", { star = STAR }), named("title")
            function init()
              scene.switch(level)
              scene.push(menu)
              scene.push(menu)
            end
            function update(frame) scene.update_top(frame.dt) end
            function draw() scene.draw_all() end
            """;

    @BeforeEach
    void openTheMenu() {
        start(GAME);
        tickUntil(() -> said.contains("level.pause"));
    }

    private List<String> nextFrame() {
        said.clear();
        tick(1);
        return said;
    }

    @Test
    void aCoveredSceneIsOnlyDrawnUntilItIsUncovered() {
        assertThat(nextFrame()).containsExactly("menu.timer", "menu.update", "level.draw", "menu.draw");
        said.clear();
        host.services().events().emit("lua.do_string", "scene.pop('yes')");
        assertThat(said).containsExactly("level.resume yes");
        assertThat(nextFrame()).containsExactly("level.timer", "level.update", "level.draw");
        assertThat(ask("left, level.assets.star:is_valid(), menu.assets.star")).isEqualTo("menu, true nil");
    }

    @Test
    void aSwitchEndsTheWholeStack() {
        ask("(function() star = level.assets.star scene.switch(title) end)()");
        tickUntil(() -> said.contains("title.draw"));
        assertThat(nextFrame()).containsExactly("menu.timer", "title.timer", "title.update", "title.draw");
        assertThat(ask("left, star:is_valid()")).isEqualTo("menu,level, false");
    }

    @Test
    void aSwitchToACoveredSceneStartsItAnew() {
        ask("scene.switch(level)");
        tickUntil(() -> said.contains("level.update"));
        assertThat(nextFrame()).containsOnlyOnce("level.timer", "level.draw").doesNotContain("menu.draw");
        assertThat(ask("level.assets.star:is_valid()")).isEqualTo("true");
    }

    @Test
    void aPopTakesBackAPushThatIsLoading() {
        ask("scene.push(title) or scene.pop()");
        tick(3);
        assertThat(ask("scene.current == menu, left, pcall(scene.push, level)"))
                .isEqualTo("true nil false this scene is already in the stack");
    }

    @Test
    void theStackSurvivesAnEdit() {
        saveMain(GAME.replace(".draw\"", ".paint\"").replace("\".timer", "\".tick"));
        assertThat(nextFrame()).containsExactly("menu.tick", "menu.update", "level.paint", "menu.paint");
    }
}
