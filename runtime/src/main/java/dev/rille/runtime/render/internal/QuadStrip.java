package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;

/** Pairs of points that face each other across a shape. A quad joins each pair to the next. */
final class QuadStrip {
    private final Batch2d batch;
    private final SmoothShape smooth;
    private final Floats ends = new Floats();

    enum Form {
        OPEN,
        /** The last pair is where the first is. */
        RING,
        /** A ring with no hole: the first points of the pairs go round a convex shape. */
        SOLID
    }

    QuadStrip(Batch2d batch, SmoothShape smooth) {
        this.batch = batch;
        this.smooth = smooth;
    }

    void clear() {
        ends.clear();
    }

    void add(float x1, float y1, float x2, float y2) {
        ends.add(x1).add(y1).add(x2).add(y2);
    }

    void close() {
        add(ends.get(0), ends.get(1), ends.get(2), ends.get(3));
    }

    void draw(Form form, int color) {
        if (smooth.begin()) {
            drawSmooth(form, color);
            return;
        }
        float[] r = ends.array();
        for (int at = 0; at + 8 <= ends.size(); at += 4) {
            batch.quad(Batch2d.PLAIN, color)
                    .vertex(r[at], r[at + 1])
                    .vertex(r[at + 4], r[at + 5])
                    .vertex(r[at + 6], r[at + 7])
                    .vertex(r[at + 2], r[at + 3]);
        }
    }

    private void drawSmooth(Form form, int color) {
        int end = ends.size() - (form == Form.OPEN ? 0 : 4);
        for (int at = 0; at < end; at += 4) {
            smooth.add(ends.get(at), ends.get(at + 1), color);
        }
        if (form == Form.SOLID) {
            smooth.fillConvex();
            return;
        }
        for (int at = end - 4; at >= 0; at -= 4) {
            smooth.add(ends.get(at + 2), ends.get(at + 3), color);
        }
        smooth.fillStrip(form == Form.RING);
    }
}
