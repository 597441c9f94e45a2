package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;
import java.util.Arrays;
import org.joml.Matrix3x2f;

/**
 * A shape whose edge fades out over one pixel of the target, half of it inside the outline and half outside. An edge that
 * lies between two pixels so stays sharp. Add the outline's points, then call one of the methods that fill it.
 */
final class SmoothShape {
    /** A shorter edge, in pixels, has no direction to speak of. */
    private static final float SHORTEST_EDGE = 1e-3f;
    /** Keeps a sharp corner's fading within three times its usual reach. */
    private static final float LEAST_MITRE_DIVISOR = 2 / 9f;

    private final Batch2d batch;
    private final State2d state;
    /** An x and a y for each point, transformed. */
    private final Floats outline = new Floats();
    /** For each point, the way out that moves both its edges by one. */
    private final Floats mitres = new Floats();

    private int[] colors = new int[64];
    private int count;
    /** Where the second loop starts, or {@link #count}. */
    private int split;

    private float inset;
    private float outset;
    private float opacity;

    SmoothShape(Batch2d batch, State2d state) {
        this.batch = batch;
        this.state = state;
    }

    /** Tells whether shapes are smoothed now, and starts an empty outline. */
    boolean begin() {
        if (!state.smoothsShapes()) {
            return false;
        }
        outline.clear();
        count = 0;
        return true;
    }

    SmoothShape add(float x, float y, int color) {
        Matrix3x2f m = batch.transform;
        outline.add(m.m00 * x + m.m10 * y + m.m20).add(m.m01 * x + m.m11 * y + m.m21);
        colors = count == colors.length ? Arrays.copyOf(colors, 2 * count) : colors;
        colors[count++] = color;
        return this;
    }

    void fillConvex() {
        if (drawEdge(count)) {
            for (int point = 1; point + 1 < count; point += 2) {
                fill(0, point, point + 1, Math.min(point + 2, count - 1));
            }
        }
    }

    void fillTriangles(int[] corners, int length) {
        if (drawEdge(count)) {
            for (int at = 0; at < length; at += 3) {
                fill(corners[at], corners[at], corners[at + 1], corners[at + 2]);
            }
        }
    }

    /** The points go along one side of a strip, and back along the other. A closed strip has two loops. */
    void fillStrip(boolean closed) {
        int pairs = count / 2;
        if (drawEdge(closed ? pairs : count)) {
            for (int point = 0; point < (closed ? pairs : pairs - 1); point++) {
                int next = (point + 1) % pairs;
                fill(point, next, count - 1 - next, count - 1 - point);
            }
        }
    }

    private void fill(int a, int b, int c, int d) {
        batch.quad(Batch2d.PLAIN, 0);
        addSide(a, b, -inset, opacity);
        addSide(c, d, -inset, opacity);
    }

    /** Returns false if the shape has no area. */
    private boolean drawEdge(int secondLoop) {
        split = secondLoop;
        double area = signedArea(0);
        if (!(Math.abs(area) > 0 && Double.isFinite(area))) {
            return false;
        }
        mitres.clear();
        mitres.reserve(2 * count);
        float side = (float) Math.signum(area);
        fit(Math.abs(area), findMitres(0, split, side) + findMitres(split, count, side));
        for (int point = 0; point < count; point++) {
            batch.quad(Batch2d.PLAIN, 0);
            int next = next(point);
            addSide(point, next, -inset, opacity);
            addSide(next, point, outset, 0);
        }
        return true;
    }

    /** A shape that is thinner than a pixel is drawn a pixel thick, and fainter. */
    private void fit(double area, double perimeter) {
        float pixel = 1 / state.density();
        // Half the short side of the rectangle that has this area and perimeter.
        double halfWidth = (perimeter - Math.sqrt(Math.max(0, perimeter * perimeter - 16 * area))) / 8;
        inset = (float) Math.min(pixel / 2, halfWidth);
        outset = pixel - inset;
        opacity = 1;
        if (halfWidth < 0.499 * pixel) {
            double covered = (Math.abs(signedArea(-inset)) + Math.abs(signedArea(outset))) / 2;
            opacity = (float) Math.min(1, area / covered);
        }
    }

    private double signedArea(float growth) {
        double twice = 0;
        for (int point = 0; point < count; point++) {
            twice += (double) at(point, 0, growth) * at(next(point), 1, growth)
                    - (double) at(next(point), 0, growth) * at(point, 1, growth);
        }
        return twice / 2;
    }

    /** Returns the loop's length. */
    private double findMitres(int start, int end, float side) {
        float[] xy = outline.array();
        float[] mitre = mitres.array();
        double perimeter = 0;
        int lastEdge = start;
        for (int point = start; point < end; point++) {
            int next = point + 1 < end ? point + 1 : start;
            float across = xy[2 * next] - xy[2 * point];
            float down = xy[2 * next + 1] - xy[2 * point + 1];
            float length = (float) Math.sqrt(across * across + down * down);
            float scale = length > SHORTEST_EDGE ? side / length : 0;
            mitre[2 * point] = down * scale;
            mitre[2 * point + 1] = -across * scale;
            lastEdge = scale == 0 ? lastEdge : point;
            perimeter += length;
        }
        if (start < end) {
            joinNormals(start, end, lastEdge);
        }
        return perimeter;
    }

    /** Turns the normals of a loop's edges into mitres. Points that repeat have no normal, and share their corner's mitre. */
    private void joinNormals(int start, int end, int lastEdge) {
        float[] mitre = mitres.array();
        float x = mitre[2 * lastEdge];
        float y = mitre[2 * lastEdge + 1];
        int unjoined = start;
        for (int point = start; point <= lastEdge; point++) {
            float afterX = mitre[2 * point];
            float afterY = mitre[2 * point + 1];
            if (afterX != 0 || afterY != 0) {
                float divisor = Math.max(LEAST_MITRE_DIVISOR, 1 + x * afterX + y * afterY);
                for (; unjoined <= point; unjoined++) {
                    mitre[2 * unjoined] = (x + afterX) / divisor;
                    mitre[2 * unjoined + 1] = (y + afterY) / divisor;
                }
                x = afterX;
                y = afterY;
            }
        }
        for (; unjoined < end; unjoined++) {
            mitre[2 * unjoined] = mitre[2 * start];
            mitre[2 * unjoined + 1] = mitre[2 * start + 1];
        }
    }

    private int next(int point) {
        return point + 1 == split ? 0 : point + 1 == count ? split : point + 1;
    }

    private float at(int point, int axis, float growth) {
        float on = outline.get(2 * point + axis);
        return growth == 0 ? on : on + growth * mitres.get(2 * point + axis);
    }

    /** Adds two vertices of a quad. */
    private void addSide(int from, int to, float growth, float coverage) {
        float[] xy = outline.array();
        float[] mitre = mitres.array();
        batch.color(colors[from], coverage)
                .placedVertex(
                        xy[2 * from] + growth * mitre[2 * from], xy[2 * from + 1] + growth * mitre[2 * from + 1], 0, 0);
        if (colors[to] != colors[from]) {
            batch.color(colors[to], coverage);
        }
        batch.placedVertex(xy[2 * to] + growth * mitre[2 * to], xy[2 * to + 1] + growth * mitre[2 * to + 1], 0, 0);
    }
}
