package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;

/** Pairs of points that face each other across a shape. A quad joins each pair to the next. */
final class QuadStrip {
    private final Batch2d batch;
    private final Floats ends = new Floats();

    QuadStrip(Batch2d batch) {
        this.batch = batch;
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

    void draw(int color) {
        float[] r = ends.array();
        for (int at = 0; at + 8 <= ends.size(); at += 4) {
            batch.quad(Batch2d.PLAIN, color)
                    .vertex(r[at], r[at + 1])
                    .vertex(r[at + 4], r[at + 5])
                    .vertex(r[at + 6], r[at + 7])
                    .vertex(r[at + 2], r[at + 3]);
        }
    }
}
