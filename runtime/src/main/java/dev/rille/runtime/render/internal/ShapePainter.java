package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.QuadStrip.Form;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Turns shapes into quads. An outline lies inside its shape, and no part of a shape is covered twice. */
final class ShapePainter {
    /** The most by which a curve's polygon may fall short of it, in pixels. */
    private static final double TOLERANCE = 0.1;

    private static final int MAX_SLICES = 512;
    private final Batch2d batch;
    private final State2d state;
    private final SmoothShape smooth;
    private final QuadStrip strip;

    /** By half their number of points, the cosines and sines around whole circles. */
    private final float[] @Nullable [] circles = new float[MAX_SLICES / 2 + 1][];

    ShapePainter(Batch2d batch, State2d state) {
        this.batch = batch;
        this.state = state;
        smooth = new SmoothShape(batch, state);
        strip = new QuadStrip(batch, smooth);
    }

    void rectangle(float left, float top, float right, float bottom, int color) {
        if (state.smoothsShapes()) {
            gradient(left, top, right, bottom, color, color, false);
        } else {
            batch.quad(Batch2d.PLAIN, color).rectangle(left, top, right, bottom, 0, 0, 0, 0);
        }
    }

    void gradient(float left, float top, float right, float bottom, int from, int to, boolean horizontal) {
        if (smooth.begin()) {
            smooth.add(left, top, from)
                    .add(right, top, horizontal ? to : from)
                    .add(right, bottom, to)
                    .add(left, bottom, horizontal ? from : to)
                    .fillConvex();
            return;
        }
        batch.quad(Batch2d.PLAIN, from)
                .vertex(left, top)
                .color(horizontal ? to : from)
                .vertex(right, top)
                .color(to)
                .vertex(right, bottom)
                .color(horizontal ? from : to)
                .vertex(left, bottom);
    }

    void triangle(float x1, float y1, float x2, float y2, float x3, float y3, int color) {
        quad(x1, y1, x1, y1, x2, y2, x3, y3, color);
    }

    private void quad(float x1, float y1, float x2, float y2, float x3, float y3, float x4, float y4, int color) {
        if (smooth.begin()) {
            smooth.add(x1, y1, color)
                    .add(x2, y2, color)
                    .add(x3, y3, color)
                    .add(x4, y4, color)
                    .fillConvex();
        } else {
            batch.plainQuad(x1, y1, x2, y2, x3, y3, x4, y4, color);
        }
    }

    private int slices(float radius, double radians) {
        double widest = Math.min(Math.PI / 4, Math.sqrt(8 * TOLERANCE / (radius * batch.scale() * state.density())));
        // A transform that has overflowed gives NaN, which the cast makes 0.
        return Math.max(1, (int) Math.min(MAX_SLICES, Math.ceil(Math.abs(radians) / widest)));
    }

    /** Its quads fan out from its first point, and each takes two more. */
    void circle(float x, float y, float radius, int color) {
        if (!(radius > 0)) {
            return;
        }
        float[] around = unitCircle((slices(radius, 2 * Math.PI) + 1) / 2);
        if (smooth.begin()) {
            for (int at = 2; at < around.length; at += 2) {
                smooth.add(x + radius * around[at], y + radius * around[at + 1], color);
            }
            smooth.fillConvex();
            return;
        }
        for (int at = 2; at + 8 <= around.length; at += 4) {
            batch.plainQuad(
                    x + radius,
                    y,
                    x + radius * around[at],
                    y + radius * around[at + 1],
                    x + radius * around[at + 2],
                    y + radius * around[at + 3],
                    x + radius * around[at + 4],
                    y + radius * around[at + 5],
                    color);
        }
    }

    private float[] unitCircle(int pairs) {
        float[] around = circles[pairs];
        if (around == null) {
            around = new float[4 * pairs + 2];
            for (int point = 0; point <= 2 * pairs; point++) {
                around[2 * point] = (float) Math.cos(Math.PI * (point % (2 * pairs)) / pairs);
                around[2 * point + 1] = (float) Math.sin(Math.PI * (point % (2 * pairs)) / pairs);
            }
            circles[pairs] = around;
        }
        return around;
    }

    /** Part of an ellipse, clockwise from the right. A thickness of 0 fills it to the centre. */
    void arc(float x, float y, float radiusX, float radiusY, float from, float to, float thickness, int color) {
        if (!(radiusX > 0 && radiusY > 0)) {
            return;
        }
        double sweep = Math.toRadians(Math.max(-360, Math.min(360, to - from)));
        float inset = thickness > 0 ? thickness : Float.POSITIVE_INFINITY;
        strip.clear();
        addCurve(
                x,
                y,
                radiusX,
                radiusY,
                x,
                y,
                Math.max(0, radiusX - inset),
                Math.max(0, radiusY - inset),
                Math.toRadians(from),
                sweep);
        Form whole = inset < Math.min(radiusX, radiusY) ? Form.RING : Form.SOLID;
        strip.draw(Math.abs(to - from) < 360 ? Form.OPEN : whole, color);
    }

    /** A thickness of 0 fills it. */
    void roundedRectangle(float x, float y, float width, float height, float radius, float thickness, int color) {
        float most = Math.min(Math.abs(width), Math.abs(height)) / 2;
        float outer = Math.max(0, Math.min(radius, most));
        float inset = thickness > 0 ? Math.min(thickness, most) : most;
        float inner = Math.max(0, outer - inset);
        strip.clear();
        for (int corner = 0; corner < 4; corner++) {
            float right = corner == 0 || corner == 3 ? 1 : -1;
            float down = corner < 2 ? 1 : -1;
            float cornerX = x + width / 2 + right * Math.abs(width) / 2;
            float cornerY = y + height / 2 + down * Math.abs(height) / 2;
            addCurve(
                    cornerX - right * outer,
                    cornerY - down * outer,
                    outer,
                    outer,
                    cornerX - right * (inset + inner),
                    cornerY - down * (inset + inner),
                    inner,
                    inner,
                    corner * Math.PI / 2,
                    Math.PI / 2);
        }
        strip.close();
        strip.draw(inset < most ? Form.RING : Form.SOLID, color);
    }

    private void addCurve(
            float x,
            float y,
            float radiusX,
            float radiusY,
            float innerX,
            float innerY,
            float innerRadiusX,
            float innerRadiusY,
            double start,
            double sweep) {
        int slices = slices(Math.max(radiusX, radiusY), sweep);
        double stepCos = Math.cos(sweep / slices);
        double stepSin = Math.sin(sweep / slices);
        double cos = Math.cos(start);
        double sin = Math.sin(start);
        for (int i = 0; i <= slices; i++) {
            strip.add(
                    x + radiusX * (float) cos,
                    y + radiusY * (float) sin,
                    innerX + innerRadiusX * (float) cos,
                    innerY + innerRadiusY * (float) sin);
            double turned = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = turned;
        }
    }

    void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        float reach = thickness / 2 / Vector2f.length(x2 - x1, y2 - y1);
        float acrossX = (y1 - y2) * reach;
        float acrossY = (x2 - x1) * reach;
        quad(
                x1 + acrossX,
                y1 + acrossY,
                x2 + acrossX,
                y2 + acrossY,
                x2 - acrossX,
                y2 - acrossY,
                x1 - acrossX,
                y1 - acrossY,
                color);
    }
}
