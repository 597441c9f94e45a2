package dev.rille.runtime.particle.internal;

import static dev.rille.runtime.particle.ParticleOption.*;

import dev.rille.runtime.particle.EmitterShape;
import java.util.Arrays;

/** The options that say when particles are born, with what values, and how they move. */
final class Behaviour {
    /** A size that stands for the image's own, which a reload of the image may change. */
    static final float NATURAL_SIZE = -1;

    private static final double SHORTEST_BURST_INTERVAL = 1e-6;

    final double rate;
    final double spacing;
    final int burst;
    final double burstInterval;
    final double duration;
    final double prewarm;
    final int max;
    final Range lifetime;

    final EmitterShape shape;
    final float width;
    final float height;
    final float innerRadius;
    final float outerRadius;

    /** In radians. */
    final Range direction;

    final boolean outward;
    final Range speed;
    final float gravityX;
    final float gravityY;
    final Range drag;
    final Range radial;
    final Range tangential;

    final Range rotation;
    final Range spin;
    final Range size;
    final int[] colors;

    Behaviour(GivenOptions given) {
        rate = given.number(RATE, 0);
        spacing = given.number(SPACING, 0);
        burst = (int) given.number(BURST, 0);
        burstInterval =
                given.isOn(BURST_INTERVAL) ? Math.max(given.number(BURST_INTERVAL, 0), SHORTEST_BURST_INTERVAL) : 0;
        duration = given.number(DURATION, Double.POSITIVE_INFINITY);
        prewarm = given.number(PREWARM, 0);
        max = (int) given.number(MAX, 100_000);
        lifetime = given.range(LIFETIME, 1);

        shape = given.has(SHAPE) ? given.choice(SHAPE, EmitterShape.values()) : impliedShape(given);
        width = (float) given.number(WIDTH, 0);
        height = (float) given.number(HEIGHT, 0);
        double radius = given.number(RADIUS, 0);
        double halfRing = given.number(THICKNESS, 0) / 2;
        innerRadius = shape == EmitterShape.RING ? (float) Math.max(0, radius - halfRing) : 0;
        outerRadius = (float) (shape == EmitterShape.RING ? radius + halfRing : radius);

        outward = given.isOn(OUTWARD);
        double middle = Math.toRadians(given.number(DIRECTION, 0) % 360);
        double half =
                Math.toRadians(Math.min(360, given.number(SPREAD, outward || given.has(DIRECTION) ? 0 : 360))) / 2;
        direction = Range.between(middle - half, middle + half);
        speed = given.range(SPEED, 0);
        double[] gravity = given.list(GRAVITY, 0);
        gravityX = gravity.length == 2 ? (float) gravity[0] : 0;
        gravityY = (float) gravity[gravity.length - 1];
        drag = given.range(DRAG, 0);
        radial = given.range(RADIAL_ACCELERATION, 0);
        tangential = given.range(TANGENTIAL_ACCELERATION, 0);

        rotation = given.range(ROTATION, 0);
        spin = given.range(SPIN, 0);
        size = given.range(SIZE, NATURAL_SIZE);
        colors = Arrays.stream(given.list(COLOR, GivenOptions.WHITE))
                .mapToInt(color -> (int) color)
                .toArray();
    }

    /** A size with no shape would otherwise do nothing. */
    private static EmitterShape impliedShape(GivenOptions given) {
        if (given.has(RADIUS)) {
            return given.has(THICKNESS) ? EmitterShape.RING : EmitterShape.CIRCLE;
        }
        return given.has(WIDTH) || given.has(HEIGHT) ? EmitterShape.BOX : EmitterShape.POINT;
    }
}
