package dev.rille.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.testing.Fixtures;
import java.util.Arrays;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageFontTest extends FontTest {
    @Test
    void aStripIsCutAtItsSeparatorAndReloads() {
        write("f.png", png("m#mmrgm.m m#mmmbm.m"));
        config.reload(true);
        startHeadless();
        long font = fonts.loadImage("f.png", "a😀 ");
        assertThat(fonts.loadImage("./f.png", "a😀 ")).isEqualTo(font);
        onDraw = () -> fonts.draw(font, "😀 aa", 0, 0, fonts.size(font), PLAIN);
        assertThat(corner(6, 3)).isEqualTo("rg.##. .b.##. ......");
        edit("f.png", png("mbmgm.m"));
        assertThat(corner(6, 2)).isEqualTo("g.bb.. ......");
    }

    @ParameterizedTest
    @CsvSource({"#... .... .#.. ....", "#kkk kkkk k#kk kkkk", "#mmm mmmm m#mm mmmm"})
    void aGridIsReadRowByRowWithoutItsBackground(String image) {
        write("f.png", png(image));
        startHeadless();
        shapes.drawRectangle(0, 0, 9, 9, PURE_RED);
        fonts.draw(fonts.loadGrid("f.png", "abcd", 2, 2), "cba", 0, 0, 2, PURE_BLUE);
        assertThat(corner(6, 2)).isEqualTo("rbrrbr rrrrrr");
    }

    @Test
    void fallbacksStandOnTheBaselineAndKeepTheirOwnSize() {
        write("f.png", png("m#m m#m m#m m.m"));
        write("g.png", png("mrm"));
        startHeadless();
        long font = fonts.loadImage("f.png", "H");
        fonts.addFallback(font, fonts.loadImage("g.png", "x"));
        assertThat(fonts.metrics(font, 4, new Vector3f())).isEqualTo(vec(3, 1, 4));
        fonts.draw(font, "Hx", 0, 0, 8, PLAIN);
        assertThat(corner(4, 7)).isEqualTo("##.. ##.. ##.. ##.. ##rr ##rr ....");
    }

    @Test
    void aFullAtlasStartsAgain() {
        int[] pixels = new int[1000 * 1000];
        Arrays.fill(pixels, 0xFF00FF00);
        pixels[0] = 0;
        write("f.png", Fixtures.png(1000, pixels));
        startHeadless();
        for (int i = 0; i < 18; i++) {
            String letter = Character.toString('a' + i);
            fonts.draw(fonts.loadGrid("f.png", letter, 1000, 1000), letter, 2f * i, 0, 1, PLAIN);
        }
        assertThat(corner(36, 1)).isEqualTo("g.".repeat(18));
    }

    @Test
    void anImageThatDoesNotFitItsCharactersIsReported() {
        write("f.png", png("m#m"));
        write("plain.png", png("mmm"));
        start();
        assertThat(fonts.size(fonts.loadImage("f.png", "abc"))).isEqualTo(1);
        assertThat(fonts.size(fonts.loadImage("plain.png", "a"))).isEqualTo(20);
        assertThat(fonts.size(fonts.loadGrid("f.png", "a", 4, 1))).isEqualTo(20);
        assertThat(width(fonts.loadImage("none.png", "a"), "a", 20)).isEqualTo(width(Fonts.DEFAULT, "a", 20));
        assertThat(String.join("\n", logged))
                .contains(
                        "f.png: the image has 1 glyphs for 3 characters, so those from 'b' on are missing",
                        "plain.png: the image has no glyphs",
                        "f.png: the image is 3 by 1 pixels, which is less than a cell of 4 by 1",
                        "none.png");
        assertThatThrownBy(() -> fonts.loadImage("f.png", "")).hasMessageContaining("characters");
        assertThatThrownBy(() -> fonts.loadGrid("f.png", "a", 0, 1)).hasMessageContaining("cell_width");
    }
}
