package dev.rille.lua.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import java.awt.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Test;

class UiPictureTest extends UiGameTest {
    private Screenshot firstFrame(String statements) {
        startHeadless(PRELUDE + "function draw() clear(COLOR_BLACK) " + statements + " end");
        tick(1);
        return host.screenshot();
    }

    @Test
    void anAnchoredRowIsInPlaceInTheFirstFrameWhateverTheGameLeftOn() {
        Screenshot picture = firstFrame("""
                translate(30, 7) scale(3) begin_scissor(0, 0, 1, 1) set_blend_mode(BLEND_MULTIPLY)
                ui.row({ anchor = ANCHOR_BOTTOM_RIGHT, margin = 10, width = 120, padding = 5, gap = 10 }, function()
                  ui.button('', { width = 30 })
                  ui.button('', { grow = 1, primary = true })
                end)""");
        assertThat(inked(picture)).isEqualTo(new Rectangle(75, 165, 110, 20));
        assertThat(List.of(picture.rgb(75, 170), picture.rgb(90, 170), picture.rgb(114, 170), picture.rgb(115, 170)))
                .containsExactly(WHITE, RED, BLACK, GREEN);
    }

    @Test
    void widgetsFollowTheVirtualSize() {
        Screenshot picture =
                firstFrame("set_virtual_size(100, 100) ui.progress('', 0.25, { width = 40, height = 10 })");
        assertThat(inked(picture)).isEqualTo(new Rectangle(60, 90, 80, 20));
        assertThat(List.of(picture.rgb(79, 100), picture.rgb(80, 100))).containsExactly(GREEN, BLUE);
    }

    @Test
    void aColumnClipsWhatScrolls() {
        Screenshot picture =
                firstFrame("ui.column({ width = 100, height = 50 }, function() for i = 1, 9 do ui.button(i) end end)");
        assertThat(inked(picture).y).isEqualTo(75);
        assertThat(inked(picture).height).isEqualTo(50);
    }

    @Test
    void aNinePatchKeepsItsBorder() {
        Screenshot picture = firstFrame("""
                local texture = create_texture(3, 3, ('\\255'):rep(36))
                set_texture_pixel(texture, 1, 1, COLOR_BLUE)
                ui.set_theme { panel = { texture = texture, border = 1 } }
                ui.panel({ width = 100, height = 100 }, function() end)""");
        assertThat(List.of(picture.rgb(49, 100), picture.rgb(50, 100), picture.rgb(51, 100)))
                .containsExactly(BLACK, WHITE, BLUE);
    }

    @Test
    void theGameCanDrawOverTheWidgetsAndKeepsItsHardEdges() {
        Screenshot picture = firstFrame("""
                ui.set_theme { radius = 4 }
                ui.image(create_texture(2, 1, ('\\255'):rep(8)), { width = 100 })
                ui.draw()
                draw_rectangle(90, 90, 20, 20, COLOR_RED)""");
        assertThat(inked(picture)).isEqualTo(new Rectangle(50, 75, 100, 50));
        assertThat(picture.rgb(100, 100)).isEqualTo(RED);
        assertThat(host.services().drawState().smoothsShapes()).isFalse();
    }
}
