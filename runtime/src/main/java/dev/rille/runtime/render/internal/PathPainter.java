package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Polygons;
import org.joml.Vector2f;

/** Turns lists of points into quads: filled, or as a line along them. */
final class PathPainter {
    /** How far a sharp corner may reach, in half thicknesses. */
    private static final float MITRE_LIMIT = 4;

    private final Batch2d batch;
    private final SmoothShape smooth;
    private final QuadStrip strip;
    private final int[] links = new int[Polygons.MAX_CORNERS];
    private final int[] corners = new int[3 * Polygons.MAX_CORNERS];
    private final Vector2f before = new Vector2f();
    private final Vector2f after = new Vector2f();
    private final Vector2f mitre = new Vector2f();

    PathPainter(Batch2d batch, State2d state) {
        this.batch = batch;
        smooth = new SmoothShape(batch, state);
        strip = new QuadStrip(batch, smooth);
    }

    void polygon(float[] xy, int points, int color) {
        int indices = Polygons.triangulate(xy, points, links, corners);
        if (smooth.begin()) {
            for (int i = 0; i < points; i++) {
                smooth.add(xy[2 * i], xy[2 * i + 1], color);
            }
            smooth.fillTriangles(corners, indices);
            return;
        }
        for (int i = 0; i < indices; i += 3) {
            batch.quad(Batch2d.PLAIN, color);
            // A triangle is a quad with its first corner twice.
            for (int corner = -1; corner < 3; corner++) {
                int at = 2 * corners[i + Math.max(0, corner)];
                batch.vertex(xy[at], xy[at + 1]);
            }
        }
    }

    /** A line along points, with mitred corners, or cut ones where a mitre would reach too far. */
    void polyline(float[] xy, int points, float thickness, boolean closed, int color) {
        int count = dropRepeats(xy, points, closed);
        strip.clear();
        for (int i = 0; count > 1 && i < count; i++) {
            across(xy, count, closed || i > 0 ? i - 1 : i, before);
            across(xy, count, closed || i < count - 1 ? i : i - 1, after);
            if (before.add(after, mitre).div(1 + before.dot(after)).length() <= MITRE_LIMIT) {
                addPair(xy[2 * i], xy[2 * i + 1], mitre.mul(thickness / 2));
            } else {
                addPair(xy[2 * i], xy[2 * i + 1], before.mul(thickness / 2));
                addPair(xy[2 * i], xy[2 * i + 1], after.mul(thickness / 2));
            }
        }
        if (closed && count > 1) {
            strip.close();
        }
        strip.draw(closed ? QuadStrip.Form.RING : QuadStrip.Form.OPEN, color);
    }

    /** Returns how many points are left. */
    private static int dropRepeats(float[] xy, int count, boolean closed) {
        int kept = Math.min(1, count);
        for (int i = 1; i < count; i++) {
            if (xy[2 * i] != xy[2 * kept - 2] || xy[2 * i + 1] != xy[2 * kept - 1]) {
                System.arraycopy(xy, 2 * i, xy, 2 * kept++, 2);
            }
        }
        return closed && kept > 1 && xy[0] == xy[2 * kept - 2] && xy[1] == xy[2 * kept - 1] ? kept - 1 : kept;
    }

    private void addPair(float x, float y, Vector2f side) {
        strip.add(x + side.x, y + side.y, x - side.x, y - side.y);
    }

    private static void across(float[] xy, int count, int segment, Vector2f out) {
        int from = 2 * ((segment + count) % count);
        int to = 2 * ((segment + 1) % count);
        out.set(xy[to] - xy[from], xy[to + 1] - xy[from + 1]).normalize().perpendicular();
    }
}
