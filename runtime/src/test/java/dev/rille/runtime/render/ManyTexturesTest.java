package dev.rille.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.texture.TextureFilter;
import java.util.stream.IntStream;
import org.joml.Vector4f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyTexturesTest extends RuntimeTest {
    /** Each has a size of its own, a black left half, and its number in the green of its right half. */
    private long texture(int number, TextureFilter filter) {
        int half = number + 1;
        long texture = textures.create(2 * half, 1);
        for (int x = 0; x < 2 * half; x++) {
            textures.setPixel(texture, x, 0, x < half ? rgb(0, 0, 0) : rgb(255, 10 * number, 0));
        }
        textures.setFilter(texture, filter);
        return texture;
    }

    @ParameterizedTest
    @CsvSource({"8, BILINEAR, 1", "12, POINT, 1", "13, BILINEAR, 4", "3, TRILINEAR, 48"})
    void alternatingTexturesKeepTheirOrderAndTheirParts(int count, TextureFilter filter, int drawCalls) {
        startHeadless();
        long[] all = IntStream.range(0, count)
                .mapToLong(number -> texture(number, filter))
                .toArray();
        for (int i = 0; i < 48; i++) {
            int half = i % count + 1;
            textures.drawPart(
                    all[i % count], new Vector4f(half, 0, half, 1), new Vector4f(4 * i, 0, 100, 10), 0, 0, 0, PLAIN);
            shapes.drawRectangle(4 * i, 5, 4, 5, PLAIN);
        }
        Screenshot picture = drawn();
        for (int i = 0; i < 48; i++) {
            assertThat(picture.rgb(4 * i, 2)).isEqualTo(0xFF0000 | ((10 * (i % count)) << 8));
            assertThat(picture.rgb(4 * i, 7)).isEqualTo(WHITE);
        }
        assertThat(host.services().debug().stats().drawCalls()).isEqualTo(drawCalls);
    }
}
