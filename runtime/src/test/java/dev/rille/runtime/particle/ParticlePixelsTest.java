package dev.rille.runtime.particle;

import static dev.rille.runtime.particle.ParticleOption.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.texture.TextureFilter;
import java.awt.Rectangle;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.Test;

class ParticlePixelsTest extends ParticlesTest {
    /** One particle in the middle of the picture, with a texture of one row of opaque pixels. */
    private ParticleOptions oneOf(int... rgb) {
        startHeadless();
        long texture = textures.create(rgb.length, 1);
        for (int x = 0; x < rgb.length; x++) {
            textures.setPixel(texture, x, 0, rgb(rgb[x] >> 16, rgb[x] >> 8 & 255, rgb[x] & 255));
        }
        onDraw = () -> particles().draw(effect, 0, 0, PLAIN);
        return with(BURST, 1).set(X, 100).set(Y, 100).set(SIZE, 40).set(TEXTURE, texture);
    }

    private Screenshot drawnAt(int frame) {
        tickTo(frame);
        return host.screenshot();
    }

    @Test
    void sizeAndColourFollowTheLife() {
        create(oneOf(WHITE)
                .set(SIZE_OVER_LIFE, 1, 3, 0)
                .set(COLOR_OVER_LIFE, rgb(200, 0, 0), rgb(0, 0, 200))
                .set(ALPHA_OVER_LIFE, 1, 1, 0));
        Screenshot early = drawnAt(15);
        assertThat(inked(early)).isEqualTo(new Rectangle(60, 60, 80, 80));
        assertNear(early.rgb(100, 100), 150 << 16 | 50);
        Screenshot late = drawnAt(45);
        assertThat(inked(late)).isEqualTo(new Rectangle(70, 70, 60, 60));
        assertNear(late.rgb(100, 100), 25 << 16 | 75);
    }

    @Test
    void framesPlayOverTheLifeOrAtARateAndDoNotBleed() {
        ParticleOptions options =
                oneOf(WHITE, RED, GREEN, BLUE).set(SOURCE, 1, 0, 3, 1).set(COLUMNS, 3);
        textures.setFilter((long) options.get(TEXTURE)[0], TextureFilter.BILINEAR);
        create(options);
        assertNear(drawnAt(19).rgb(81, 100), RED);
        assertNear(drawnAt(21).rgb(118, 100), GREEN);
        particles().setOptions(effect, with(FRAMES, 3, 2).set(FRAME_RATE, 10));
        assertNear(drawnAt(27).rgb(100, 100), BLUE);
        assertNear(drawnAt(33).rgb(100, 100), GREEN);
    }

    @Test
    void spinAndFacingTheMotionTurnClockwise() {
        ParticleOptions options = oneOf(RED, BLUE);
        create(options.set(ROTATION, -90).set(SPIN, 360));
        Screenshot spun = drawnAt(30);
        assertThat(inked(spun)).isEqualTo(new Rectangle(90, 80, 20, 40));
        assertNear(spun.rgb(100, 110), BLUE);
        create(options.reset(ROTATION).reset(SPIN).set(FACE_MOTION, true).set(GRAVITY, -160));
        Screenshot rising = drawnAt(60);
        assertThat(inked(rising)).isEqualTo(new Rectangle(90, 60, 20, 40));
        assertNear(rising.rgb(100, 70), BLUE);
    }

    @Test
    void theTransformTheOffsetAndTheTintApplyAndTheBlendModeIsPutBack() {
        create(oneOf(WHITE).set(BURST, 2).set(COLOR, rgb(100, 100, 0)).blend(BlendMode.ADDITIVE));
        onDraw = () -> {
            drawState.transform(new Matrix3x2f().scale(0.5f));
            particles().draw(effect, 20, 0, rgb(255, 128, 0));
            drawState.transform(new Matrix3x2f().scale(2));
            shapes.drawCircle(60, 55, 3, rgb(0, 0, 255));
        };
        Screenshot picture = drawn();
        assertThat(inked(picture)).isEqualTo(new Rectangle(50, 40, 20, 20));
        assertNear(picture.rgb(60, 45), 200 << 16 | 100 << 8);
        assertNear(picture.rgb(60, 55), 255);
    }

    @Test
    void theDefaultImageIsASoftDot() {
        create(oneOf(RED).reset(TEXTURE).reset(SIZE));
        Screenshot picture = drawn();
        assertThat(inked(picture)).isEqualTo(new Rectangle(92, 92, 16, 16));
        assertNear(picture.rgb(100, 100), WHITE);
        assertThat(picture.rgb(104, 100) & 255).isBetween(100, 180);
        assertThat(picture.rgb(92, 92)).isEqualTo(BLACK);
    }

    @Test
    void anEffectKeepsATextureThatIsDestroyed() {
        ParticleOptions options = oneOf(RED);
        create(options);
        textures.destroy((long) options.get(TEXTURE)[0]);
        particles().setOptions(effect, with(RATE, 0));
        assertNear(drawn().rgb(100, 100), RED);
    }
}
