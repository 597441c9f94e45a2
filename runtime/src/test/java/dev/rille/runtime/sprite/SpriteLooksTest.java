package dev.rille.runtime.sprite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpriteLooksTest extends RuntimeTest {
    private long plain(long color) {
        long texture = textures.create(1, 1);
        textures.setPixel(texture, 0, 0, color);
        return texture;
    }

    /** Draws at 25 + 50 * place, 100. */
    private void draw(Sprites kind, long sprite, int place, long tint) {
        if (kind instanceof Sprites2d flat) {
            flat.setFlip(sprite, place % 2 == 1, false);
            flat.setTransform(sprite, 50 * place, 75, 50, 0);
        } else {
            sprites3d.setTransform(sprite, place - 1.5f, 0, 0, 1);
        }
        kind.draw(sprite, tint);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachDrawShowsTheTextureAndTheTintOfItsTime(boolean in3d) {
        startHeadless();
        lookFromTheFront();
        Sprites kind = in3d ? sprites3d : sprites2d;
        long red = plain(rgb(255, 0, 0));
        long white = plain(PLAIN);
        long sprite = kind.create(red);
        textures.destroy(red);
        assertThat(kind.texture(sprite)).isZero();

        draw(kind, sprite, 0, PLAIN);
        kind.setTexture(sprite, white);
        assertThat(kind.texture(sprite)).isEqualTo(white);
        draw(kind, sprite, 1, PLAIN);
        kind.setTint(sprite, rgb(0, 255, 102));
        draw(kind, sprite, 2, rgb(255, 51, 85));
        long blue = plain(rgb(0, 0, 255));
        kind.setTexture(sprite, blue);
        textures.destroy(white);
        textures.destroy(blue);
        draw(kind, sprite, 3, PLAIN);

        var picture = drawn();
        assertThat(IntStream.range(0, 4).map(place -> picture.rgb(25 + 50 * place, 100)))
                .containsExactly(0xFF0000, WHITE, 0x003322, 0x000066);
        draw(kind, sprite, 0, PLAIN);
        assertThat(drawn().rgb(25, 100)).isEqualTo(0x000066);
        assertThat(colors.packed(kind.tint(sprite))).isEqualTo(0x00FF66FF);
    }

    @Test
    void aReaderOfCommandsSeesTheSpritesOwnHandle() {
        start();
        long sprite = sprites2d.create("assets/sprites/star.png");
        assertThat(sprites2d.texture(sprite)).isEqualTo(textures.load("assets/sprites/star.png"));
        sprites2d.setTexture(sprite, plain(PLAIN));
        sprites2d.draw(sprite);
        CommandReader reader = host.services().commands().read(Phase.DRAW_2D);
        assertThat(reader.next()).isTrue();
        assertThat(reader.handle()).isEqualTo(sprite);
    }
}
