package dev.rille.runtime.debug.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.shape.Shapes;

/** A bar for each of the last frames, against the time that a frame may take. */
final class FrameGraph {
    private static final int FRAMES = 136;
    static final long SCRIPT = Colors.rgba(120, 224, 150, 255);
    static final long DRAIN = Colors.rgba(110, 170, 255, 255);
    static final long BUDGET = Colors.rgba(255, 214, 110, 255);
    private static final long LATE = Colors.rgba(255, 96, 104, 255);

    private static final long GROUND = Colors.rgba(0, 0, 0, 110);
    private static final long REST = Colors.rgba(255, 255, 255, 34);

    /** The graph's height, in budgets. It is fixed, so that a bar's height always means the same. */
    private static final float RANGE = 1.5f;

    private final float[] script = new float[FRAMES];
    private final float[] drain = new float[FRAMES];
    private final float[] whole = new float[FRAMES];
    private int oldest;

    /** Takes seconds. */
    void add(double scriptTime, double drainTime, double wholeTime) {
        script[oldest] = (float) scriptTime;
        drain[oldest] = (float) drainTime;
        whole[oldest] = (float) wholeTime;
        oldest = (oldest + 1) % FRAMES;
    }

    void draw(Shapes shapes, float x, float y, float width, float height, double budget) {
        float scale = (float) (height / (RANGE * budget));
        float bottom = y + height;
        shapes.drawRectangle(x, y, width, height, GROUND);
        for (int i = 0; i < FRAMES; i++) {
            int frame = (oldest + i) % FRAMES;
            float left = x + Math.round(width * i / FRAMES);
            float barWidth = x + Math.round(width * (i + 1) / FRAMES) - left;
            float work = script[frame] + drain[frame];
            float scriptTop = Math.min(height, (float) Math.ceil(script[frame] * scale));
            float drainTop = Math.min(height, scriptTop + Math.round(drain[frame] * scale));
            float wholeTop = Math.min(height, Math.max(drainTop, Math.round(whole[frame] * scale)));
            shapes.drawRectangle(left, bottom - scriptTop, barWidth, scriptTop, SCRIPT);
            shapes.drawRectangle(left, bottom - drainTop, barWidth, drainTop - scriptTop, DRAIN);
            shapes.drawRectangle(left, bottom - wholeTop, barWidth, wholeTop - drainTop, REST);
            // Waiting for the display makes a frame a little longer than its budget all the time.
            if (work > budget || whole[frame] > RANGE * budget) {
                shapes.drawRectangle(left, y, barWidth, Math.max(2, Math.round(height / 16)), LATE);
            }
        }
        shapes.drawRectangle(x, bottom - Math.round(height / RANGE), width, 1, BUDGET);
    }
}
