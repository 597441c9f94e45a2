package dev.rille.runtime.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import java.awt.Rectangle;
import org.joml.Vector4f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NinePatchPartTest extends RuntimeTest {
    @ParameterizedTest
    @CsvSource({"POINT,2,2", "BILINEAR,2,2", "TRILINEAR,3,3", "BILINEAR,6,0", "BILINEAR,0,0", "POINT,9,9"})
    void noNeighbourShows(TextureFilter filter, float before, float after) {
        startHeadless();
        long atlas = textures.create(16, 16);
        for (int at = 0; at < 256; at++) {
            boolean inside = new Rectangle(5, 3, 6, 6).contains(at % 16, at / 16);
            textures.setPixel(atlas, at % 16, at / 16, inside ? rgb(0, 255, 0) : rgb(255, 0, 0));
        }
        textures.setFilter(atlas, filter);
        textures.drawNinePatch(
                atlas,
                new Vector4f(5, 3, 6, 6),
                new Vector4f(before, before, after, after),
                new Vector4f(10.3f, 20.3f, 50, 30),
                PLAIN);
        var picture = drawn();
        assertThat(inked(picture)).isEqualTo(new Rectangle(10, 20, 50, 30));
        for (int at = 0; at < 50 * 30; at++) {
            assertThat(picture.rgb(10 + at % 50, 20 + at / 50)).isEqualTo(0x00FF00);
        }
    }
}
