package dev.rille.runtime.physics.internal;

import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.physics.BodyShape;

/** A shape in pixels, from its body's position. The points of a round shape are a polygon within it. */
final class Outline {
    static final int MAX_SIDES = 24;
    /** A terrain's body has no shape of its own. */
    static final Outline NONE = new Outline(BodyShape.TILEMAP, new float[0], 0, 0, 0, false);

    final BodyShape shape;
    final float[] points;
    final double area;
    /** The moment of inertia about its centre, for a mass of 1. */
    final double gyration;
    /** Above 0 for a circle or a capsule. */
    final float radius;
    /** With {@link #halfHeight}, the size of a box, or of the line between the centres of a capsule's ends. */
    final float halfWidth;

    final float halfHeight;
    final boolean closed;
    final float centreX;
    final float centreY;
    final float radians;

    private Outline(BodyShape shape, float[] points, float radius, float halfWidth, float halfHeight, boolean closed) {
        this.shape = shape;
        this.points = points;
        this.radius = radius;
        this.halfWidth = halfWidth;
        this.halfHeight = halfHeight;
        this.closed = closed;
        centreX = 0;
        centreY = 0;
        radians = 0;
        double half = halfWidth + halfHeight;
        area = switch (shape) {
            case CIRCLE, CAPSULE -> Math.PI * radius * radius + 4 * half * radius;
            case POLYGON -> Math.abs(Polygons.signedArea(points));
            case CHAIN, TILEMAP -> 0;
        };
        gyration = switch (shape) {
            case CIRCLE -> (double) radius * radius / 2;
            case CAPSULE -> capsuleInertia(radius, half) / area;
            case POLYGON -> gyration(points);
            case CHAIN, TILEMAP -> 0;
        };
    }

    private Outline(Outline centred, float x, float y, float radians) {
        shape = centred.shape;
        points = transform(centred.points, x, y, radians, new float[centred.points.length]);
        area = centred.area;
        gyration = centred.gyration;
        radius = centred.radius;
        halfWidth = centred.halfWidth;
        halfHeight = centred.halfHeight;
        closed = centred.closed;
        centreX = x;
        centreY = y;
        this.radians = radians;
    }

    static Outline circle(float radius) {
        return new Outline(BodyShape.CIRCLE, corners(Units.size("radius", radius), MAX_SIDES), radius, 0, 0, true);
    }

    static Outline box(float width, float height) {
        float x = Units.size("width", width) / 2;
        float y = Units.size("height", height) / 2;
        return new Outline(BodyShape.POLYGON, new float[] {x, y, -x, y, -x, -y, x, -y}, 0, x, y, true);
    }

    /** Its shorter sides are the round ones. */
    static Outline capsule(float width, float height) {
        float radius = Math.min(Units.size("width", width), Units.size("height", height)) / 2;
        if (Math.abs(width - height) < 0.01f) {
            return new Outline(BodyShape.CAPSULE, corners(radius, MAX_SIDES), radius, 0, 0, true);
        }
        float halfWidth = width / 2 - radius;
        float halfHeight = height / 2 - radius;
        int perEnd = MAX_SIDES / 2 + 1;
        float[] points = new float[4 * perEnd];
        for (int i = 0; i < perEnd; i++) {
            double angle = 2 * Math.PI * i / MAX_SIDES - (width > height ? Math.PI / 2 : 0);
            points[2 * i] = (float) (halfWidth + radius * StrictMath.cos(angle));
            points[2 * i + 1] = (float) (halfHeight + radius * StrictMath.sin(angle));
            points[2 * (i + perEnd)] = -points[2 * i];
            points[2 * (i + perEnd) + 1] = -points[2 * i + 1];
        }
        return new Outline(BodyShape.CAPSULE, points, radius, halfWidth, halfHeight, true);
    }

    static Outline polygon(float[] aroundCentre) {
        return new Outline(BodyShape.POLYGON, aroundCentre, 0, 0, 0, true);
    }

    static Outline chain(float[] points, boolean closed) {
        return new Outline(BodyShape.CHAIN, points, 0, 0, 0, closed);
    }

    Outline placedAt(float x, float y, float angle) {
        return new Outline(this, x, y, angle);
    }

    boolean isBox() {
        return shape == BodyShape.POLYGON && halfWidth > 0;
    }

    /** The centres of a capsule's two ends, as x and y in turn. */
    float[] ends() {
        float[] ends = {halfWidth, halfHeight, -halfWidth, -halfHeight};
        return transform(ends, centreX, centreY, radians, new float[4]);
    }

    /** How far it reaches from the body's position in a direction. */
    float reachAlong(float directionX, float directionY) {
        float reach = centreX * directionX + centreY * directionY + radius;
        for (int i = 0; i < points.length; i += 2) {
            reach = Math.max(reach, points[i] * directionX + points[i + 1] * directionY);
        }
        return reach;
    }

    /** No point of it is farther from the body's position than this. */
    float farthest() {
        float x = Math.max(reachAlong(1, 0), reachAlong(-1, 0));
        float y = Math.max(reachAlong(0, 1), reachAlong(0, -1));
        return (float) Math.sqrt(x * x + y * y);
    }

    static float[] transform(float[] xy, float x, float y, float radians, float[] out) {
        float cos = (float) StrictMath.cos(radians);
        float sin = (float) StrictMath.sin(radians);
        for (int i = 0; i < xy.length; i += 2) {
            out[i] = x + cos * xy[i] - sin * xy[i + 1];
            out[i + 1] = y + sin * xy[i] + cos * xy[i + 1];
        }
        return out;
    }

    static float[] corners(float radius, int sides) {
        float[] points = new float[2 * sides];
        for (int i = 0; i < sides; i++) {
            points[2 * i] = (float) (radius * StrictMath.cos(2 * Math.PI * i / sides));
            points[2 * i + 1] = (float) (radius * StrictMath.sin(2 * Math.PI * i / sides));
        }
        return points;
    }

    /** A rectangle, and two half discs whose flat sides are some way from the centre. */
    private static double capsuleInertia(double radius, double half) {
        double ofMiddle = 4 * radius * half * (radius * radius + half * half) / 3;
        double ofEnds =
                Math.PI * radius * radius * (radius * radius / 2 + half * half + 8 * radius * half / (3 * Math.PI));
        return ofMiddle + ofEnds;
    }

    private static double gyration(float[] xy) {
        double sum = 0;
        for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
            double ax = xy[j];
            double ay = xy[j + 1];
            double bx = xy[i];
            double by = xy[i + 1];
            sum += (ax * by - ay * bx) * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by);
        }
        return Math.abs(sum / 12 / Polygons.signedArea(xy));
    }
}
