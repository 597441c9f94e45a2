package dev.rille.runtime.render.internal;

import dev.rille.runtime.text.internal.OutlineTypeface;
import org.joml.Matrix3x2f;

/** Turns the glyphs of smooth fonts into quads, rasterised at the size at which they reach the device. */
final class SmoothGlyphPainter {
    /** An outline that is thicker on the device is scaled up from this. */
    private static final float WIDEST_OUTLINE = 64;

    private final Batch2d batch;
    private final GlyphAtlas atlas;
    private float originX;
    private float originY;
    private float em = Float.NaN;
    private float density;
    private float thickness;
    private float scale;
    private int emSteps;
    /** The game's pixels for each of a rasterised glyph's, before the transform. */
    private float stretch;

    /** For upright text: the device's steps for each of the layout's pixels, and those to its origin. */
    private float stepsPerPixel;

    private float originSteps;
    private float placedStep;
    private float placedPixel;
    private float lastBaseline;
    private float placedBaseline;
    private boolean upright;
    private int outlineSteps;

    SmoothGlyphPainter(Batch2d batch, GlyphAtlas atlas) {
        this.batch = batch;
        this.atlas = atlas;
    }

    /** Starts a text at a position. It paints outlines of a thickness, or with 0 the glyphs. */
    void begin(float x, float y, float em, float density, float outline) {
        originX = x;
        originY = y;
        if (batch.hasOneSampler()) {
            atlas.useAllChannels();
        }
        Matrix3x2f m = batch.transform;
        upright = m.m01 == 0 && m.m10 == 0 && m.m00 == m.m11 && m.m00 > 0;
        float scale = batch.scale();
        if (em != this.em || density != this.density || outline != thickness || scale != this.scale) {
            resize(em, density, outline, scale);
        }
        originSteps = (originX * m.m00 + m.m20) * density * GlyphAtlas.STEPS;
        lastBaseline = Float.NaN;
    }

    private void resize(float em, float density, float outline, float scale) {
        this.em = em;
        this.density = density;
        this.scale = scale;
        thickness = outline;
        float emPixels = Math.min(OutlineTypeface.MAX_EM_PIXELS, em * scale * density);
        if (outline > 0) {
            emPixels = Math.min(emPixels, WIDEST_OUTLINE * em / outline);
        }
        // Large sizes are rounded more, so that a zoom does not rasterise anew in every frame.
        int step = Math.max(1, Integer.highestOneBit((int) emPixels) / 16);
        emSteps = Math.max(GlyphAtlas.STEPS, Math.round(emPixels * GlyphAtlas.STEPS / step) * step);
        stretch = em * GlyphAtlas.STEPS / emSteps;
        outlineSteps = outline == 0
                ? 0
                : Math.max(1, Math.round(Math.min(outline / stretch, 2 * WIDEST_OUTLINE) * GlyphAtlas.STEPS));
        stepsPerPixel = scale * density * GlyphAtlas.STEPS;
        placedStep = 1 / (density * GlyphAtlas.STEPS);
        placedPixel = Math.abs(stretch * scale * density - 1) < 0.02f ? 1 / density : stretch * scale;
    }

    /** The pen is relative to the text's position. */
    void paint(OutlineTypeface face, int glyph, float x, float baseline, boolean hollow, int color) {
        int outline = hollow ? -outlineSteps : outlineSteps;
        if (!upright) {
            GlyphAtlas.Cell cell = atlas.cell(face, glyph, emSteps, outline, 0);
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
        GlyphAtlas.Cell cell = atlas.cell(face, glyph, emSteps, outline, steps & (GlyphAtlas.STEPS - 1));
        if (cell.left() < cell.right()) {
            float pen = (steps & -GlyphAtlas.STEPS) * placedStep;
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
