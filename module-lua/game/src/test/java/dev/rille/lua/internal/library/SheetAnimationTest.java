package dev.rille.lua.internal.library;

import static dev.rille.testing.AsepriteWriter.RGB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.AsepriteWriter;
import dev.rille.testing.AsepriteWriter.Tag;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetAnimationTest extends ReloadingGameTest {
    private static final String HERO = "anim = require 'rille.anim' hero = anim.from_sheet('a.ase', 'walk') ";
    private static final Tag WALK = new Tag("walk", 0, 1, 0, 0);
    private static final Tag HIT = new Tag("hit", 1, 2, 2, 2);

    /** Frames of 2 by 1 pixels, with a colour on the left and white on the right. */
    private static AsepriteWriter file(int milliseconds, int... colors) {
        AsepriteWriter file = new AsepriteWriter(2, 1, RGB, milliseconds).layer("body");
        for (int i = 0; i < colors.length; i++) {
            (i == 0 ? file : file.frame(milliseconds)).cel(0, colors[i] << 8 | 255, -1);
        }
        return file;
    }

    private void edit(AsepriteWriter file) {
        save(() -> write("a.ase", file.bytes()));
    }

    @BeforeEach
    void writeTheFile() {
        AsepriteWriter file =
                file(100, RED, GREEN, BLUE).userData("ouch").tags(WALK, HIT).userData("slow");
        write(
                "a.ase",
                file.slice("box", 3, new int[] {1, 0, 0, 9, 8, 1, 2, 3, 4, 2, 3})
                        .bytes());
    }

    @Test
    void aTagLoopsAndOneWithRepeatsEndsOnce() {
        start(HERO + """
                function step(dt) hero:update(dt) return hero:frame().number end
                ends = 0
                function hit() hero:play("hit", { on_finish = function() ends = ends + 1 end }) end
                """);
        assertThat(ask("step(0.05), step(0.1), step(0.1), hero.finished")).isEqualTo("1 2 1 false");
        assertThat(ask("hit(), step(0.05), step(0.1), hit(), step(0), hero:frame().cel_data.body"))
                .isEqualTo("nil 2 3 nil 3 ouch");
        assertThat(ask("step(9), step(9), hero.finished, ends")).isEqualTo("2 2 true 1");
        assertThat(ask("hero:seek(0), step(0.15), hero.finished")).isEqualTo("nil 3 false");
        assertThat(
                        ask(
                                "anim.from_sheet('a.ase', 'hit', { loop = true }).loop, anim.from_sheet('a.ase').duration > 0.29"))
                .isEqualTo("true true");
    }

    @Test
    void aWrongTagIsAnErrorAtTheCallersLineButAStandInTakesAny() {
        start(HERO + "\nfunction typo() hero:play('wakl') end");
        assertThat(ask("select(2, pcall(typo))"))
                .isEqualTo("main.lua:2: the sheet has no tag named 'wakl'; did you mean 'walk'?");
        assertThat(ask("select(2, pcall(load_sheet, 'a.ase', { 1 }))")).contains("a layer's name expected, got number");
        assertThat(ask("hero.tag, anim.from_sheet('missing.ase', 'any'):frame().width"))
                .isEqualTo("walk 64");
    }

    @Test
    void tablesCountFramesFromOne() {
        start(HERO + """
                info, box = get_sheet_info(hero.sheet), get_sheet_slice(hero.sheet, "box", 2)
                tag, frame = info.tags[2], get_sheet_frames(hero.sheet)[2]
                """);
        assertThat(ask("info.width, info.frame_count, info.slices[1], info.layers[1].name, info.tags[1].data"))
                .isEqualTo("2 3 box body slow");
        assertThat(ask("tag.name, tag.first, tag.last, tag.direction, tag.repeats"))
                .isEqualTo("hit 2 3 ping_pong 2");
        assertThat(ask("box.patch.x - frame.x, box.patch.left, box.patch.top, box.patch.right, box.patch.bottom"))
                .isEqualTo("0 1 2 5 2");
        assertThat(ask("hero:slice('box'), hero:seek(0.1), rawset(hero, 'flip_x', true).flip_x, "
                        + "hero:slice('box').x, hero:slice('box').pivot_x, hero:slice('box').pivot_y"))
                .isEqualTo("nil nil true -7 7 3");
        // Unflipped, the box reaches from 4 left of this origin to 5 right of it.
        assertThat(ask("rawset(hero, 'origin_x', 4):slice('box').x")).isEqualTo("-5");
    }

    @Test
    void anEditOfTheFileReachesWhatIsDrawnEvenInAPause() {
        startHeadless(HERO + """
                local sprite = create_sprite2d("a.ase")
                set_sprite2d_transform(sprite, 0, 50, 10)
                hero:seek(0.15)
                hero.flip_x, hero.origin_x = true, 1
                function draw() hero:draw(10, 0, 10) hero:apply(sprite) draw_sprite2d(sprite) end
                """);
        tick(1);
        assertDrawn(GREEN);
        edit(file(40, RED, RED, RED, RED, RED, BLUE, RED).tags(new Tag("walk", 2, 6, 0, 0)));
        assertDrawn(BLUE);
        assertThat(ask("hero.duration, hero.time")).isEqualTo("0.2 0.15");
    }

    private void assertDrawn(int color) {
        Screenshot picture = host.screenshot();
        assertThat(List.of(picture.rgb(5, 5), picture.rgb(15, 5), picture.rgb(5, 55), picture.rgb(15, 55)))
                .containsExactly(WHITE, color, WHITE, color);
    }

    @Test
    void aRemovedTagPlaysAllFramesUntilItIsBack() {
        start(HERO + "function update() hero:play('walk') hero:update(0) end");
        edit(file(100, RED, GREEN, BLUE, RED));
        assertThat(ask("hero.duration")).isEqualTo("0.4");
        edit(file(100, RED, GREEN, BLUE).tags(WALK));
        assertThat(ask("hero.duration")).isEqualTo("0.2");
    }

    @Test
    void aTagThatAnEditCutsShortStillTellsOfItsEnd() {
        start(HERO + "hero:play('hit', { on_finish = function() ended = true end }) hero:seek(0.25)");
        edit(file(10, RED, GREEN, BLUE).tags(HIT));
        assertThat(ask("hero:frame().number, hero:update(0), ended")).isEqualTo("2 nil true");
    }

    @Test
    void anEditOfTheScriptCanNameAnotherTag() {
        start(HERO + "other = anim.from_sheet('a.ase', 'walk')");
        saveMain(HERO.replace("walk", "hit") + "other = anim.from_sheet('a.ase', 'walk')");
        assertThat(ask("hero.tag, hero:frame().number, hero.duration, hero.loop, other:frame().number"))
                .isEqualTo("hit 2 0.3 false 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "first = hero:frame().number "})
    void anEditOfTheScriptAfterTheGameHasChangedTheTagLeavesNoMixture(String topLevel) {
        write(
                "b.ase",
                file(30, RED, RED, RED, RED, RED)
                        .tags(new Tag("walk", 4, 4, 0, 0), new Tag("hit", 0, 3, 1, 0))
                        .bytes());
        String numbers = topLevel + """
                function numbers()
                  local all = hero:frame() and hero.tag or ""
                  for _, frame in ipairs(hero.frames) do all = all .. frame.number end
                  return all, hero.duration
                end
                """;
        start(HERO + numbers);
        assertThat(ask("hero:play('hit'), hero:update(0.25), numbers()")).isEqualTo("nil nil hit232 0.3");
        saveMain(HERO.replace("a.ase", "b.ase") + numbers);
        assertThat(ask("numbers()")).isEqualTo("hit4321 0.12");
        saveMain(HERO.replace("'walk'", "nil") + numbers);
        assertThat(ask("numbers()")).isEqualTo("123 0.3");
        assertThat(logged).allMatch(line -> line.startsWith("INFO reloaded"));
    }

    @Test
    void aSheetObjectThatLoadsInTheBackgroundCanBePlayed() {
        start("""
                require("rille.sheet").load("a.ase", function(sheet)
                  say(sheet:info().frame_count, require("rille.anim").from_sheet(sheet, "hit"):frame().number)
                end)
                require("rille.sheet").load("a.ase", "body", function(sheet) say(sheet.handle == load_sheet("a.ase", "body")) end)
                """);
        tickUntil(() -> said.size() == 2);
        assertThat(said).containsExactlyInAnyOrder("3 2", "true");
    }

    @Test
    void aRestartLeavesNoSheetOrTextureBehind() {
        start(HERO + "hero:draw(0, 0) hat = get_sheet_texture(load_sheet('a.ase', 'body'))");
        ask("restart()");
        tick(2);
        assertThat(host.services().handles().count(HandleKind.SHEET)).isEqualTo(2);
        assertThat(host.services().handles().count(HandleKind.TEXTURE)).isEqualTo(2);
        assertThat(ask("get_texture_size(hat) > 0, hero:frame().number")).isEqualTo("true 1");
    }
}
