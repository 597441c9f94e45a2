package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PixelArtTest extends ReloadingGameTest {
    private static final String PAINT = """
            canvas = create_canvas(4, 4)
            function paint(color) begin_canvas(canvas) draw_rectangle(1, 2, 1, 1, color) end_canvas() end
            """;

    @TempDir
    Path saves;

    @Test
    void theFrameTableAndScriptedInputFollowTheVirtualSize() {
        input("1 mouse_move 60 80\n2 mouse_move 68 84");
        start("""
                set_virtual_size(50, 20)
                function update(frame)
                  say(frame.screen_w, frame.screen_h, frame.mouse.x, frame.mouse.y, get_window_size(), (get_screen_size()))
                  if frame.mouse.x == 17 then say(get_mouse_delta()) set_virtual_size() end
                end""");
        tick(3);
        assertThat(said).containsExactly("50 20 15 5 200 50", "50 20 17 6 200 50", "2 1", "200 200 68 84 200 200");
        assertThat(ask("select(2, pcall(set_virtual_size, 320))")).contains("height", "from 1 to 4096");
    }

    @Test
    void aReplayKeepsTheWindowsSizeAndSeesTheSameMouse() {
        input("1 mouse_move 60 80\n3 resize 100 100");
        start(
                "sum = 0 function load() set_virtual_size(50, 20) end function update(frame) sum = sum + frame.mouse.x end");
        tick(4);
        assertThat(ask("sum, get_window_size()")).isEqualTo("90 100 100");
        host.services().restarts().replay(0);
        tick(1);
        assertThat(ask("sum, get_window_size()")).isEqualTo("120 100 100");
    }

    @Test
    void aFailedReloadAndARestartPutTheLooksBack() {
        write("blue.fs", "out vec4 c; void main() { c = vec4(0, 0, 1, 1); }");
        String game = PAINT + """
                set_virtual_size(50, 20)
                hero = create_sprite2d(create_texture(1, 1, { COLOR_RED }))
                function draw() set_sprite2d_transform(hero, 0, 19) draw_sprite2d(hero) end
                function spoil()
                  set_virtual_size(10, 10, SCALING_FIT) set_post_shader(load_shader("blue.fs"))
                  set_sprite2d_texture(hero, canvas) set_sprite2d_tint(hero, COLOR_GREEN)
                  paint(COLOR_RED) assert(get_texture_pixel(canvas, 1, 2) == COLOR_RED)
                end
                """;
        startHeadless(game);
        tick(1);
        saveMain(game + "spoil() error('no')");
        assertThat(lastLogged()).contains(": no");
        assertThat(host.screenshot().rgb(3, 139)).isEqualTo(RED);
        assertThat(ask("get_texture_pixel(canvas, 1, 2) == COLOR_BLANK")).isEqualTo("true");

        saveMain(game);
        ask("spoil()");
        tick(1);
        assertThat(host.screenshot().rgb(3, 139)).isEqualTo(0x0000FF);
        host.services().restarts().restart();
        tick(1);
        assertThat(host.screenshot().rgb(3, 139)).isEqualTo(RED);
    }

    @Test
    void theErrorScreenFillsTheWindow() {
        startHeadless("set_virtual_size(16, 9) function update() error('no') end");
        tick(2);
        assertThat(inked(host.screenshot())).isEqualTo(new Rectangle(0, 0, 200, 200));
    }

    @Test
    void aTopLevelReadsAndSavesACanvasBeforeTheWindowOpens() throws IOException {
        luaOptions.put("save-dir", saves.toString());
        startHeadless(PAINT + """
                paint(rgba(0, 255, 0, 102))
                say(get_texture_pixels(canvas):byte(37, 40))
                save_texture(canvas, "art/dot.png")
                local copy = load_texture("art/dot.png")
                function draw() draw_texture(canvas, 0, 0) draw_texture(copy, 10, 0) end""");
        tick(1);
        assertThat(said).containsExactly("0 255 0 102");
        assertThat(ImageIO.read(saves.resolve("art/dot.png").toFile()).getRGB(1, 2))
                .isEqualTo(0x6600FF00);
        assertThat(host.screenshot().rgb(1, 2)).isEqualTo(0x006600);
        assertThat(host.screenshot().rgb(11, 2)).isEqualTo(0x006600);
        assertThat(ask("select(2, pcall(save_texture, canvas, '../out.png'))"))
                .contains("path", "../out.png", "save folder");
    }

    @Test
    void aReplayReadsTheSameCanvasAndWritesTheSameFile() throws IOException {
        luaOptions.put("save-dir", saves.toString());
        startHeadless(PAINT + """
                alphas = ""
                function update()
                  paint(rgba(255, 255, 255, 51))
                  alphas = alphas .. get_texture_pixels(canvas):byte(40) .. " "
                  save_texture(canvas, "dot.png")
                end""");
        tick(2);
        host.services().restarts().replay(0);
        tick(1);
        assertThat(ask("alphas")).isEqualTo("51 92 125 ");
        assertThat(ImageIO.read(saves.resolve("dot.png").toFile()).getRGB(1, 2)).isEqualTo(0x7DFFFFFF);
    }

    @Test
    void anEditedStatementReadsWhatItHasPaintedAnew() {
        String game = PAINT + "function bake(c) paint(c) return get_texture_pixel(canvas, 1, 2) end seen = bake(%s)";
        startHeadless(game.formatted("COLOR_RED"));
        tick(1);
        saveMain(game.formatted("COLOR_BLUE"));
        assertThat(ask("seen == COLOR_BLUE")).isEqualTo("true");
    }

    @Test
    void aNinePatchTakesItsBordersFromItsTable() {
        var picture = draw("""
                local n, r, g, b = COLOR_WHITE, COLOR_RED, COLOR_GREEN, COLOR_BLUE
                local atlas = create_texture(5, 1, { n, r, g, b, b })
                draw_nine_patch_part(atlas, { x = 1, y = 0, width = 4, height = 1, border = 1, right = 2, top = 0, bottom = 0 }, 0, 0, 20, 5)""");
        assertThat(IntStream.of(0, 1, 17, 18, 19, 20).map(x -> picture.rgb(x, 2)))
                .containsExactly(RED, GREEN, GREEN, BLUE, BLUE, BLACK);
    }
}
