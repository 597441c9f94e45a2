package dev.rille.runtime.render.internal;

import dev.rille.runtime.text.internal.TextLayout;
import dev.rille.runtime.text.internal.Typeface;
import org.joml.Matrix3x2f;

/** Turns text into quads, with glyphs rasterised at the size at which they reach the device. */
final class TextPainter implements TextLayout.GlyphSink {

    private final Batch2d batch;
    private final GlyphAtlas atlas;
    private final State2d state;
    private float originX;
    private float originY;
    private float density;
    private int emSteps;
    /** The game's pixels for each of a rasterised glyph's, before the transform. */
    private float stretch;

    /** For upright text: the device's steps for each of the layout's pixels, and those to its origin. */
    private float stepsPerPixel;

    private float originSteps;
    private float placedPixel;
    private float lastBaseline;
    private float placedBaseline;
    private boolean upright;
    private int color;

    TextPainter(Batch2d batch, GlyphAtlas atlas, State2d state) {
        this.batch = batch;
        this.atlas = atlas;
        this.state = state;
    }

    void style(float[] spans, int length, float outline, int rgba) {}

    void paint(TextLayout layout, CharSequence text, float x, float y, float wrap, float align, int rgba) {
        originX = x;
        originY = y;
        color = rgba;
        density = state.density();
        if (batch.hasOneSampler()) {
            atlas.useAllChannels();
        }
        Matrix3x2f m = batch.transform;
        upright = m.m01 == 0 && m.m10 == 0 && m.m00 == m.m11 && m.m00 > 0;
        float emPixels = Math.min(GlyphAtlas.MAX_EM_PIXELS, layout.em() * batch.scale() * density);
        // Large sizes are rounded more, so that a zoom does not rasterise anew in every frame.
        int step = Math.max(1, Integer.highestOneBit((int) emPixels) / 16);
        emSteps = Math.max(GlyphAtlas.STEPS, Math.round(emPixels * GlyphAtlas.STEPS / step) * step);
        stretch = layout.em() * GlyphAtlas.STEPS / emSteps;
        stepsPerPixel = m.m00 * density * GlyphAtlas.STEPS;
        originSteps = (originX * m.m00 + m.m20) * density * GlyphAtlas.STEPS;
        placedPixel = Math.abs(stretch * m.m00 * density - 1) < 0.02f ? 1 / density : stretch * m.m00;
        lastBaseline = Float.NaN;
        layout.layOut(text, wrap, align, this);
    }

    @Override
    public void place(Typeface face, int glyph, float x, float baseline) {
        if (!upright) {
            GlyphAtlas.Cell cell = atlas.cell(face, glyph, emSteps, 0);
            if (cell.left() < cell.right()) {
                float left = originX + x;
                float top = originY + baseline;
                batch.quad(Batch2d.GLYPH, color)
                        .rectangle(
                                left + cell.left() * stretch,
                                top + cell.top() * stretch,
                                left + cell.right() * stretch,
                                top + cell.bottom() * stretch,
                                cell.u0(),
                                cell.v0(),
                                cell.u1(),
                                cell.v1());
            }
            return;
        }
        if (baseline != lastBaseline) {
            lastBaseline = baseline;
            placedBaseline =
                    Math.round(((originY + baseline) * batch.transform.m11 + batch.transform.m21) * density) / density;
        }
        // The quad starts on a device pixel, and the rest of the position is rasterised into the glyph.
        int steps = (int) Math.floor(originSteps + x * stepsPerPixel + 0.5f);
        GlyphAtlas.Cell cell = atlas.cell(face, glyph, emSteps, steps & (GlyphAtlas.STEPS - 1));
        if (cell.left() < cell.right()) {
            float pen = (steps & -GlyphAtlas.STEPS) / (density * GlyphAtlas.STEPS);
            batch.quad(Batch2d.GLYPH, color)
                    .placedRectangle(
                            pen + cell.left() * placedPixel,
                            placedBaseline + cell.top() * placedPixel,
                            pen + cell.right() * placedPixel,
                            placedBaseline + cell.bottom() * placedPixel,
                            cell.u0(),
                            cell.v0(),
                            cell.u1(),
                            cell.v1());
        }
    }
}
