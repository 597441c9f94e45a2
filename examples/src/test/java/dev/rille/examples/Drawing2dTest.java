package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Drawing2dTest extends GameTest {
    @BeforeEach
    void writeImage() {
        write("four.png", Fixtures.quadrants());
    }

    @Test
    void phasesAreDrainedInOrderWhateverTheCallOrder() {
        Screenshot frame = draw(
                "draw_rectangle(0, 0, 100, 200, COLOR_RED) draw_cube(0, 1, 0, 2, 2, 2, COLOR_GREEN) clear(COLOR_BLUE)");
        assertThat(List.of(frame.rgb(90, 100), frame.rgb(110, 100), frame.rgb(199, 0)))
                .containsExactly(RED, GREEN, BLUE);
    }

    @Test
    void shapesTexturesAndTextKeepTheirCallOrder() {
        write("grey.png", Fixtures.png(1, 0xFF808080));
        Screenshot frame = draw("""
                draw_text(FONT_DEFAULT, "MMMM", 0, 0, 40)
                draw_texture(load_texture("four.png"), 0, 0, 100)
                draw_rectangle(50, 50, 100, 100, COLOR_BLUE)
                draw_texture(load_texture("grey.png"), 90, 90, 20)
                draw_circle(100, 100, 4, COLOR_RED)
                """);
        assertThat(IntStream.range(0, 100).map(x -> frame.rgb(x, 20))).containsOnly(0xFF0000);
        assertThat(List.of(frame.rgb(60, 60), frame.rgb(91, 91), frame.rgb(100, 100)))
                .containsExactly(BLUE, 0x808080, RED);
    }

    @Test
    void aTextureTurnsClockwiseAboutItsCorner() {
        Screenshot frame = draw("draw_texture(load_texture('four.png'), 100, 50, 10, 90)");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(80, 50, 20, 20));
        assertThat(List.of(frame.rgb(95, 55), frame.rgb(95, 65), frame.rgb(85, 55)))
                .containsExactly(0xFF0000, 0x00FF00, 0x0000FF);
    }

    @Test
    void aDrawKeepsTheTransformTintAndResourceOfItsCall() {
        Screenshot frame = draw("""
                local texture = load_texture("four.png")
                local sprite, tint = create_sprite2d(texture), create_color(0, 128, 255)
                destroy_texture(texture)
                set_sprite2d_transform(sprite, 10, 10, 5)
                draw_sprite2d(sprite, tint)
                set_sprite2d_transform(sprite, 100, 100, 5)
                draw_sprite2d(sprite, 0)
                destroy_color(tint)
                destroy_sprite2d(sprite)
                create_sprite2d("assets/sprites/star.png")
                """);
        assertThat(List.of(frame.rgb(17, 17), frame.rgb(107, 107))).containsExactly(0x0080FF, WHITE);
    }

    @Test
    void alphaBlendsOverWhatIsBelow() {
        write("half.png", Fixtures.png(1, 0x80FF0000));
        Screenshot frame = draw(
                "clear(rgba(0, 0, 200)) draw_texture(load_texture('half.png'), 0, 0, 9) draw_rectangle(20, 0, 9, 9, rgba(0, 255, 0, 64))");
        assertNear(frame.rgb(4, 4), 0x800064);
        assertNear(frame.rgb(24, 4), 0x004096);
    }

    @Test
    void aCircleHasItsArea() {
        Screenshot frame = draw("draw_circle(100, 100, 80, COLOR_WHITE)");
        long covered = IntStream.range(0, 200 * 200)
                .filter(i -> frame.rgb(i % 200, i / 200) == WHITE)
                .count();
        assertThat((double) covered).isCloseTo(Math.PI * 80 * 80, within(60.0));
    }

    @Test
    void textFillsTheBoxThatWasMeasured() {
        Screenshot frame = draw(
                "say(math.floor(measure_text(FONT_DEFAULT, 'HÉgH', 60))) draw_text(FONT_DEFAULT, 'HÉgH', 20, 30, 60, nil, COLOR_RED)");
        java.awt.Rectangle ink = inked(frame);
        assertThat(ink.getMinX()).isBetween(20.0, 26.0);
        assertThat(20 + Integer.parseInt(said.get(0)) - ink.getMaxX()).isBetween(0.0, 6.0);
        assertThat(ink.getMinY()).isBetween(29.0, 34.0);
        assertThat(ink.getMaxY()).isBetween(86.0, 91.0);
        assertThat(frame.rgb(ink.x + 2, 60)).isEqualTo(RED);
    }

    @Test
    void textGoesOnWhenTheGlyphAtlasFillsUp() {
        Screenshot frame = draw("""
                draw_text(FONT_DEFAULT, "H", 0, 0, 60)
                for size = 400, 500 do draw_text(FONT_DEFAULT, "W", 1000, 0, size) end
                draw_text(FONT_DEFAULT, "H", 100, 0, 60)
                """);
        assertThat(inked(frame).width).isGreaterThan(100);
        assertThat(IntStream.range(0, 6000)
                        .filter(i -> frame.rgb(i % 100, i / 100) != frame.rgb(100 + i % 100, i / 100)))
                .isEmpty();
    }

    @Test
    void aFileThatFailsIsLoggedOnceAndGetsAStandIn() {
        write("bad.png", "not an image");
        write("bad.ttf", "not a font");
        Screenshot frame = draw("""
                local texture = load_texture("bad.png")
                say(is_valid(texture), is_valid_strict(texture), is_valid_strict(create_sprite2d("bad.png")))
                say(measure_text(load_font("bad.ttf", 20), "abc") == measure_text(FONT_DEFAULT, "abc"))
                draw_texture(texture, 0, 0)
                """);
        assertThat(said).containsExactly("true false false", "true");
        assertThat(List.of(frame.rgb(2, 2), frame.rgb(10, 2))).containsExactly(0xFF00FF, BLACK);
        assertThat(logged).hasSize(2);
        assertThat(logged.get(0)).startsWith("ERROR bad.png: not an image");
        assertThat(logged.get(1)).startsWith("ERROR bad.ttf: not a TTF or OTF font");
    }

    @Test
    void aGamesOwnFileHidesAStarterAsset() {
        write("assets/sprites/star.png", Fixtures.quadrants());
        start(
                "say(get_texture_size(load_texture('assets/sprites/star.png'))) say(get_texture_size(load_texture('assets/sprites/logo.png')))");
        assertThat(said).containsExactly("2 2", "128 128");
    }

    @Test
    void twoHostsDrawSideBySide() {
        startHeadless("function draw() clear(COLOR_RED) end");
        try (Host other = Host.open(new HostConfig().devices(Devices.HEADLESS))) {
            other.start();
            other.services().shapes().drawRectangle(0, 0, 9, 9, Palette.BLUE.color());
            other.tick();
            tick(1);
            assertThat(other.screenshot().rgb(1, 1)).isEqualTo(BLUE);
        }
        tick(1);
        assertThat(host.screenshot().rgb(1, 1)).isEqualTo(RED);
    }
}
