package dev.rille.runtime.particle.internal;

import static dev.rille.runtime.particle.ParticleOption.*;
import static dev.rille.runtime.particle.ParticleOption.DIRECTION3D;
import static dev.rille.runtime.particle.ParticleOption.GRAVITY3D;
import static dev.rille.runtime.particle.ParticleOption.LENGTH;

import dev.rille.runtime.particle.EmitterShape;
import java.util.Arrays;
import org.joml.Vector3f;

/** The options that say when particles are born, with what values, and how they move. */
final class Behaviour {
    /** A size that stands for the image's own, which a reload of the image may change. */
    static final float NATURAL_SIZE = -1;

    private static final double SHORTEST_BURST_INTERVAL = 1e-6;
    private static final double SIZE_3D = 0.25;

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
    final float length;
    final float innerRadius;
    final float outerRadius;

    /** In radians. */
    final Range direction;
    /** In 3D, the middle of the cone in which particles leave, and the cosine of its half angle. */
    final Vector3f axis;

    final float spreadCosine;

    final boolean outward;
    final Range speed;
    final float gravityX;
    final float gravityY;
    final float gravityZ;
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
        length = (float) given.number(LENGTH, 0);
        double radius = given.number(RADIUS, 0);
        double halfRing = given.number(THICKNESS, 0) / 2;
        innerRadius = shape == EmitterShape.RING ? (float) Math.max(0, radius - halfRing) : 0;
        outerRadius = (float) (shape == EmitterShape.RING ? radius + halfRing : radius);

        outward = given.isOn(OUTWARD);
        double middle = Math.toRadians(given.number(DIRECTION, 0) % 360);
        double half = Math.toRadians(Math.min(
                        360, given.number(SPREAD, outward || given.has(DIRECTION) || given.has(DIRECTION3D) ? 0 : 360)))
                / 2;
        direction = Range.between(middle - half, middle + half);
        axis = axis(given.list(DIRECTION3D, 0, 1, 0));
        spreadCosine = (float) Math.cos(half);
        speed = given.range(SPEED, 0);
        double[] gravity = given.list(given.is3d ? GRAVITY3D : GRAVITY, 0);
        gravityX = gravity.length > 1 ? (float) gravity[0] : 0;
        gravityY = (float) (gravity.length > 1 ? gravity[1] : given.is3d ? -gravity[0] : gravity[0]);
        gravityZ = gravity.length > 2 ? (float) gravity[2] : 0;
        drag = given.range(DRAG, 0);
        radial = given.range(RADIAL_ACCELERATION, 0);
        tangential = given.range(TANGENTIAL_ACCELERATION, 0);

        rotation = given.range(ROTATION, 0);
        spin = given.range(SPIN, 0);
        size = given.range(SIZE, given.is3d ? SIZE_3D : NATURAL_SIZE);
        colors = Arrays.stream(given.list(COLOR, GivenOptions.WHITE))
                .mapToInt(color -> (int) color)
                .toArray();
    }

    /** Turns a random share into a distance from the centre, so that a circle or a ring is filled evenly. */
    double radius(float share) {
        return Math.sqrt((1 - share) * innerRadius * innerRadius + share * outerRadius * outerRadius);
    }

    /** A direction of no length, as from the velocity of something at rest, is up. */
    private static Vector3f axis(double[] direction) {
        Vector3f axis = new Vector3f((float) direction[0], (float) direction[1], (float) direction[2]).normalize();
        return axis.isFinite() ? axis : axis.set(0, 1, 0);
    }

    /** A size with no shape would otherwise do nothing. */
    private static EmitterShape impliedShape(GivenOptions given) {
        if (given.has(RADIUS)) {
            return given.has(THICKNESS) ? EmitterShape.RING : given.is3d ? EmitterShape.SPHERE : EmitterShape.CIRCLE;
        }
        return given.has(WIDTH) || given.has(HEIGHT) || given.has(LENGTH) ? EmitterShape.BOX : EmitterShape.POINT;
    }
}
