package dev.rille.runtime.texture;

import static dev.rille.testing.AsepriteWriter.BACKGROUND;
import static dev.rille.testing.AsepriteWriter.FLIP_DIAGONAL;
import static dev.rille.testing.AsepriteWriter.FLIP_X;
import static dev.rille.testing.AsepriteWriter.FLIP_Y;
import static dev.rille.testing.AsepriteWriter.GREY;
import static dev.rille.testing.AsepriteWriter.HIDDEN;
import static dev.rille.testing.AsepriteWriter.INDEXED;
import static dev.rille.testing.AsepriteWriter.REFERENCE;
import static dev.rille.testing.AsepriteWriter.RGB;
import static dev.rille.testing.AsepriteWriter.VISIBLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.AsepriteWriter;
import dev.rille.testing.AsepriteWriter.Place;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class AsepriteImageTest extends RuntimeTest {
    private static final int A = 0xFF0000FF;
    private static final int B = 0x00FF00FF;
    private static final int C = 0x0000FFFF;
    private static final int D = 0xFFFFFFFF;

    @BeforeEach
    void startHost() {
        start();
    }

    private static AsepriteWriter file(int width, int height) {
        return new AsepriteWriter(width, height, RGB, 100);
    }

    /** The name says nothing, since the content decides. */
    private int[] pixels(AsepriteWriter file) {
        write("picture", file.bytes());
        long texture = textures.load("picture");
        assertThat(logged).isEmpty();
        int width = textures.width(texture);
        int[] pixels = IntStream.range(0, width * textures.height(texture))
                .map(i -> colors.packed(textures.pixel(texture, i % width, i / width)))
                .toArray();
        textures.destroy(texture);
        return pixels;
    }

    @Test
    void theFirstFrameShowsItsCelsCutToTheCanvas() {
        AsepriteWriter file = file(3, 2).layer("a").layer("b").layer("c");
        file.cel(new Place(0, -1, -1), 2, D, D, D, A).rawCel(new Place(1, 2, 1), 2, B, D, D, D);
        file.cel(new Place(2, -9, 0), 1, D).frame(100).cel(0, C, C, C);
        assertThat(pixels(file)).containsExactly(A, 0, 0, 0, 0, B);
    }

    @Test
    void hiddenLayersThoseOfHiddenGroupsAndReferencesAreLeftOut() {
        AsepriteWriter file = file(4, 1).layer("hidden", HIDDEN, 0, 0, 255).layer("photo", REFERENCE, 0, 0, 255);
        file.group("closed", HIDDEN, 0, 0, 255).group("inner", VISIBLE, 1, 0, 255);
        file.layer("deep", VISIBLE, 2, 0, 255).layer("after");
        file.cel(0, A, 0, 0, 0).cel(1, 0, A, 0, 0).cel(4, 0, 0, A, 0).cel(5, 0, 0, 0, B);
        assertThat(pixels(file)).containsExactly(0, 0, 0, B);
    }

    @Test
    void opacitiesMultiplyUnlessTheFileIsFromBeforeLayersHadOne() {
        AsepriteWriter file = file(1, 1).layer("a", VISIBLE, 0, 0, 51).cel(new Place(0, 0, 0, 100, 0), 1, A);
        assertThat(pixels(file)).containsExactly(0xFF000000 | 20);
        assertThat(pixels(file.header(0, 0))).containsExactly(0xFF000000 | 100);
    }

    @Test
    void aGroupHasItsOwnModeAndOpacityOnlyIfTheFileSaysSo() {
        int difference = 10;
        AsepriteWriter file = file(2, 1).layer("paper").group("group", VISIBLE, 0, difference, 51);
        file.layer("low", VISIBLE, 1, 0, 255).layer("high", VISIBLE, 1, 0, 255);
        file.cel(0, D, 0).cel(2, A, A).cel(3, B, B);
        assertThat(pixels(file)).containsExactly(B, B);
        assertThat(pixels(file.header(3, 0))).containsExactly(0xFFCCFFFF, 0x00FF0033);
    }

    @Test
    void aZIndexMovesACelPastThatManyLayersButNotBelowTheBackground() {
        AsepriteWriter file = file(3, 1).layer("back", BACKGROUND, 0, 0, 0);
        file.layer("a").layer("b").layer("c").layer("d").cel(0, D, D, D);
        file.cel(new Place(1, 0, 0, 255, 1), 2, A, A).cel(2, B, B, 0).cel(3, 0, C, 0);
        file.cel(new Place(4, 0, 0, 255, -9), 3, B, B, B);
        assertThat(pixels(file)).containsExactly(A, C, B);
    }

    @Test
    void greyHasAValueAndAnAlphaAndNoHue() {
        int hue = 12;
        AsepriteWriter file = new AsepriteWriter(2, 1, GREY, 100).layer("a").layer("b", VISIBLE, 0, hue, 255);
        assertThat(pixels(file.cel(0, 0x8040, 0xFF10).cel(1, 0, 0xFF70))).containsExactly(0x40404080, 0x707070FF);
    }

    @Test
    void theTransparentIndexIsAColourOnlyOverAVisibleBackground() {
        for (int flags : new int[] {VISIBLE, BACKGROUND}) {
            AsepriteWriter file =
                    new AsepriteWriter(3, 1, INDEXED, 100).header(1, 2).palette(0, A, B, C);
            file.layer("low", flags, 0, 0, 255).layer("high").cel(0, 0, 2, 0).cel(1, 2, 2, 1);
            assertThat(pixels(file)).containsExactly(A, flags == BACKGROUND ? C : 0, B);
        }
    }

    @Test
    void anOldPaletteCountsOnlyIfThereIsNoNewOne() {
        assertThat(pixels(indexed().oldPalette(4, 1, 1, 2, 3))).containsExactly(0x010203FF);
        assertThat(pixels(indexed().oldPalette(11, 1, 63, 32, 0))).containsExactly(0xFF8200FF);
        assertThat(pixels(indexed().palette(1, 0x11223344).oldPalette(4, 1, 1, 2, 3)))
                .containsExactly(0x11223344);
    }

    private static AsepriteWriter indexed() {
        return new AsepriteWriter(1, 1, INDEXED, 100).layer("a").cel(0, 1);
    }

    @Test
    void tilesAreFlippedAndEmptyOnesAreSkipped() {
        int[][] flipsAndPixels = {
            {0, A, B, C, D},
            {FLIP_X, B, A, D, C},
            {FLIP_Y, C, D, A, B},
            {FLIP_DIAGONAL, A, C, B, D},
            {FLIP_DIAGONAL | FLIP_X, C, A, D, B}
        };
        for (int[] row : flipsAndPixels) {
            AsepriteWriter file =
                    file(2, 2).tileset(7, 6, 2, D, D, D, D, A, B, C, D).tileLayer("map", 7);
            assertThat(pixels(file.tiles(new Place(0, -2, 0), 2, 0, 1 | row[0])))
                    .containsExactly(Arrays.copyOfRange(row, 1, 5));
        }
        for (int flags : new int[] {2, 6, 7}) {
            AsepriteWriter file = file(3, 1).tileset(0, flags, 1, A, B).tileLayer("map", 0);
            assertThat(pixels(file.tiles(new Place(0, 0, 0), 3, 0, 1, -1))).containsExactly(flags == 2 ? A : 0, B, 0);
        }
    }

    /** The expected colours are what Aseprite's published formulas return. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/aseprite-blends.csv", numLinesToSkip = 1)
    void blendModesEqualAseprites(
            String name, int mode, boolean isOld, int opacity, String below, String above, String expected) {
        AsepriteWriter file = file(hex(below).length, 1).palette(0, A);
        if (isOld) {
            file.oldPalette(4, 0, 255, 0, 0);
        }
        file.layer("below").layer(name, VISIBLE, 0, mode, opacity);
        assertThat(pixels(file.cel(0, hex(below)).cel(1, hex(above)))).containsExactly(hex(expected));
    }

    private static int[] hex(String colors) {
        return Arrays.stream(colors.split(" ", -1))
                .mapToInt(color -> Integer.parseUnsignedInt(color, 16))
                .toArray();
    }
}
