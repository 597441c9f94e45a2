package dev.rille.runtime.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slides bodies over floors of many pieces, and over one slab. */
@Tag("slow")
class SeamsTest extends PhysicsSceneTest {
    enum Floor {
        SLAB,
        TILES,
        MIXED,
        TRIANGLES,
        ONE_WAY,
        CHAINS,
        MOVED
    }

    enum Slider {
        HERO,
        LOOSE_BOX,
        SPECK,
        BALL,
        HEXAGON,
        DIAMOND,
        CAPSULE
    }

    /** The hop is the greatest speed away from the floor or into it. */
    private record Slide(double distance, double hop, int airborneSteps) {}

    private static IntStream columns() {
        return IntStream.iterate(-64, x -> x <= 1400, x -> x + 32);
    }

    private void build(Floor floor) {
        switch (floor) {
            case SLAB -> block(-64, 0, 1600, 32);
            case TILES -> columns().forEach(x -> block(x, 0, 32, 32));
            case MIXED -> {
                for (int i = 1, x = -64; i <= 90; i++) {
                    int width = 3 + i * 7 % 37;
                    block(x, 0, width + i % 2 * 5, 4 + i * 11 % 50);
                    x += width;
                }
            }
            case TRIANGLES ->
                columns().forEach(x -> {
                    fixed(polygon(x, 0, x + 32, 0, x, 32));
                    fixed(polygon(x + 32, 0, x, 32, x + 32, 32));
                });
            case ONE_WAY -> columns().forEach(x -> bodies.setOneWay(block(x, 0, 32, 8), x % 96 != 0));
            case CHAINS -> columns().forEach(x -> bodies.createChain(new float[] {x, 0, x + 16, 0, x + 32, 0}, false));
            case MOVED -> {
                long[] tiles =
                        columns().mapToLong(x -> block(2 * x, 500, 32, 32)).toArray();
                step(1);
                for (int i = 0; i < tiles.length; i++) {
                    bodies.setPosition(tiles[i], 32 * i - 48, 16);
                }
            }
        }
    }

    /** Each stands on y = 0. */
    private long build(Slider slider, float x) {
        return switch (slider) {
            case HERO -> upright(rectangle(x, -28, 30, 50));
            case LOOSE_BOX -> rectangle(x, -13, 40, 20);
            case SPECK -> upright(rectangle(x, -5, 4, 4));
            case BALL -> circle(x, -13, 12);
            case HEXAGON -> upright(bodies.createRegular(x, -19, 20, 6, 1));
            case DIAMOND -> upright(bodies.createRegular(x, -23, 20, 4, 1));
            case CAPSULE -> upright(polygon(capsule(x)));
        };
    }

    private static float[] capsule(float x) {
        float[] points = new float[24];
        for (int i = 0; i < 12; i++) {
            double angle = Math.PI * (i < 6 ? i : i - 1) / 5;
            points[2 * i] = (float) (x + 12 * Math.cos(angle));
            points[2 * i + 1] = (float) ((i < 6 ? -13 : -38) + 12 * Math.sin(angle));
        }
        return points;
    }

    /** Turns the whole scene, so that the floor is a slope, a wall or a ceiling. */
    private Slide slide(Floor floor, Slider slider, int speed, int degrees) {
        physics.reset();
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        physics.setGravity((float) (-981 * sin), (float) (981 * cos));
        build(floor);
        long body = build(slider, 7.3f);
        for (long each : bodies.all()) {
            Vector2f at = position(each);
            bodies.setPosition(each, (float) (at.x * cos - at.y * sin), (float) (at.x * sin + at.y * cos));
            bodies.setRotation(each, degrees);
            bodies.setFriction(each, 0, 0);
        }
        step(20);
        bodies.setVelocity(body, (float) (speed * cos), (float) (speed * sin));
        double hop = 0;
        int airborne = 0;
        for (int i = 0; i < Math.min(150, 1200 * 60 / speed); i++) {
            step(1);
            hop = Math.max(hop, Math.abs(velocity(body).y * cos - velocity(body).x * sin));
            airborne += bodies.isGrounded(body) ? 0 : 1;
        }
        return new Slide(position(body).x * cos + position(body).y * sin, hop, airborne);
    }

    @ParameterizedTest
    @CsvSource({
        "TILES, 0",
        "TILES, 30",
        "TILES, 90",
        "TILES, 180",
        "TILES, 270",
        "MIXED, 0",
        "MIXED, 135",
        "TRIANGLES, 0",
        "ONE_WAY, 0",
        "CHAINS, 0",
        "MOVED, 0"
    })
    void aBodySlidesOverSeamsAsOverOneSlab(Floor floor, int degrees) {
        for (Slider slider : Slider.values()) {
            for (int speed : List.of(23, 200, 517, 3000)) {
                double overSlab = slide(Floor.SLAB, slider, speed, degrees).distance();
                Slide slide = slide(floor, slider, speed, degrees);
                // A box that may turn, and meets new tiles in every step, rocks by less than a pixel.
                boolean rocks = slider == Slider.LOOSE_BOX && speed == 3000;
                // It also drags on any chain, in one piece or not.
                boolean drags = slider == Slider.LOOSE_BOX && floor == Floor.CHAINS;
                String scene = slider + " at " + speed;
                assertThat(slide.distance()).as(scene).isCloseTo(overSlab, within(drags ? 12.0 : 1));
                assertThat(slide.hop()).as(scene).isLessThanOrEqualTo(rocks ? 30 : 5);
                assertThat(slide.airborneSteps()).as(scene).isLessThanOrEqualTo(rocks ? 3 : 0);
            }
        }
    }
}
