package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.geometry.internal.Polygons;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;

/** Turns shapes into quads. An outline lies inside its shape, and no part of a shape is covered twice. */
final class ShapePainter {
    /** The most by which a curve's polygon may fall short of it, in pixels. */
    private static final double TOLERANCE = 0.1;

    private static final int MAX_SLICES = 512;
    /** How far a sharp corner may reach, in half thicknesses. */
    private static final float MITRE_LIMIT = 4;

    private final Batch2d batch;
    private final State2d state;
    /** Pairs of points that face each other across a shape. */
    private final Floats rungs = new Floats();

    ShapePainter(Batch2d batch, State2d state) {
        this.batch = batch;
        this.state = state;
    }

    void rectangle(float left, float top, float right, float bottom, int color) {
        batch.quad(Batch2d.PLAIN, color)
                .vertex(left, top)
                .vertex(right, top)
                .vertex(right, bottom)
                .vertex(left, bottom);
    }

    void gradient(float left, float top, float right, float bottom, int from, int to, boolean horizontal) {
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
        batch.quad(Batch2d.PLAIN, color)
                .vertex(x1, y1)
                .vertex(x1, y1)
                .vertex(x2, y2)
                .vertex(x3, y3);
    }

    private int slices(float radius, double radians) {
        double widest = Math.min(Math.PI / 4, Math.sqrt(8 * TOLERANCE / (radius * batch.scale() * state.density())));
        return (int) Math.max(1, Math.min(MAX_SLICES, Math.ceil(Math.abs(radians) / widest)));
    }

    /** Part of an ellipse, clockwise from the right. A thickness of 0 fills it to the centre. */
    void arc(float x, float y, float radiusX, float radiusY, float from, float to, float thickness, int color) {
        if (!(radiusX > 0 && radiusY > 0)) {
            return;
        }
        double sweep = Math.toRadians(Math.max(-360, Math.min(360, to - from)));
        float inset = thickness > 0 ? thickness : Float.POSITIVE_INFINITY;
        rungs.clear();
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
        drawRungs(color);
    }

    /** A thickness of 0 fills it. */
    void roundedRectangle(float x, float y, float width, float height, float radius, float thickness, int color) {
        float most = Math.min(Math.abs(width), Math.abs(height)) / 2;
        float outer = Math.max(0, Math.min(radius, most));
        float inset = thickness > 0 ? Math.min(thickness, most) : most;
        float inner = Math.max(0, outer - inset);
        rungs.clear();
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
        closeRungs();
        drawRungs(color);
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
            rungs.add(x + radiusX * (float) cos)
                    .add(y + radiusY * (float) sin)
                    .add(innerX + innerRadiusX * (float) cos)
                    .add(innerY + innerRadiusY * (float) sin);
            double turned = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = turned;
        }
    }

    private void closeRungs() {
        rungs.add(rungs.get(0)).add(rungs.get(1)).add(rungs.get(2)).add(rungs.get(3));
    }

    private void drawRungs(int color) {
        float[] r = rungs.array();
        for (int at = 0; at + 8 <= rungs.size(); at += 4) {
            batch.quad(Batch2d.PLAIN, color)
                    .vertex(r[at], r[at + 1])
                    .vertex(r[at + 4], r[at + 5])
                    .vertex(r[at + 6], r[at + 7])
                    .vertex(r[at + 2], r[at + 3]);
        }
    }

    void polygon(float[] xy, int color) {
        int[] corners = Polygons.triangulate(xy);
        for (int i = 0; i < corners.length; i += 3) {
            triangle(
                    xy[2 * corners[i]],
                    xy[2 * corners[i] + 1],
                    xy[2 * corners[i + 1]],
                    xy[2 * corners[i + 1] + 1],
                    xy[2 * corners[i + 2]],
                    xy[2 * corners[i + 2] + 1],
                    color);
        }
    }

    void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        float reach = thickness / 2 / Vector2f.length(x2 - x1, y2 - y1);
        float acrossX = (y1 - y2) * reach;
        float acrossY = (x2 - x1) * reach;
        batch.quad(Batch2d.PLAIN, color)
                .vertex(x1 + acrossX, y1 + acrossY)
                .vertex(x2 + acrossX, y2 + acrossY)
                .vertex(x2 - acrossX, y2 - acrossY)
                .vertex(x1 - acrossX, y1 - acrossY);
    }

    /** A line along points, with mitred corners, or cut ones where a mitre would reach too far. */
    void polyline(float[] xy, float thickness, boolean closed, int color) {
        List<Vector2f> points = new ArrayList<>();
        for (int at = 0; at < xy.length; at += 2) {
            if (points.isEmpty() || !points.get(points.size() - 1).equals(xy[at], xy[at + 1])) {
                points.add(new Vector2f(xy[at], xy[at + 1]));
            }
        }
        int count = points.size()
                - (closed && points.size() > 1 && points.get(0).equals(points.get(points.size() - 1)) ? 1 : 0);
        rungs.clear();
        for (int i = 0; count > 1 && i < count; i++) {
            Vector2f before = across(points, count, closed || i > 0 ? i - 1 : i);
            Vector2f after = across(points, count, closed || i < count - 1 ? i : i - 1);
            Vector2f mitre = new Vector2f(before).add(after).div(1 + before.dot(after));
            for (Vector2f side : mitre.length() <= MITRE_LIMIT ? List.of(mitre) : List.of(before, after)) {
                Vector2f point = points.get(i);
                side.mul(thickness / 2);
                rungs.add(point.x + side.x)
                        .add(point.y + side.y)
                        .add(point.x - side.x)
                        .add(point.y - side.y);
            }
        }
        if (closed && count > 1) {
            closeRungs();
        }
        drawRungs(color);
    }

    private static Vector2f across(List<Vector2f> points, int count, int segment) {
        return new Vector2f(points.get((segment + 1) % count))
                .sub(points.get((segment + count) % count))
                .normalize()
                .perpendicular();
    }
}
