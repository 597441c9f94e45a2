package dev.rille.runtime.render.internal;

import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.text.internal.TextLayout;
import dev.rille.runtime.text.internal.Typeface;
import org.joml.Matrix3x2f;

/** Turns text into quads, with glyphs rasterised at the size at which they reach the device. */
final class TextPainter implements TextLayout.GlyphSink {
    /** Larger text is scaled up from this size. */
    private static final int MAX_EM_PIXELS = 512;

    private final Batch2d batch;
    private final GlyphAtlas atlas;
    private final State2d state;
    private float originX;
    private float originY;
    private float density;
    private int emSteps;
    /** The game's pixels for each of a rasterised glyph's, before the transform. */
    private float stretch;

    private boolean upright;
    private int color;

    TextPainter(Batch2d batch, GlyphAtlas atlas, State2d state) {
        this.batch = batch;
        this.atlas = atlas;
        this.state = state;
    }

    void paint(TextLayout layout, CommandCursor command) {
        originX = command.number(0);
        originY = command.number(1);
        color = command.color();
        density = state.density();
        Matrix3x2f m = batch.transform;
        upright = m.m01 == 0 && m.m10 == 0 && m.m00 == m.m11 && m.m00 > 0;
        float emPixels = Math.min(MAX_EM_PIXELS, layout.em() * batch.scale() * density);
        // Large sizes are rounded more, so that a zoom does not rasterise anew in every frame.
        int step = Math.max(1, Integer.highestOneBit((int) emPixels) / 16);
        emSteps = Math.max(GlyphAtlas.STEPS, Math.round(emPixels * GlyphAtlas.STEPS / step) * step);
        stretch = layout.em() * GlyphAtlas.STEPS / emSteps;
        layout.layOut(command.text(), command.number(4), command.number(5), this);
    }

    @Override
    public void place(Typeface face, int glyph, float x, float baseline) {
        if (!upright) {
            GlyphAtlas.Cell cell = atlas.cell(face, glyph, emSteps, 0);
            draw(cell, originX + x, originY + baseline, stretch);
            return;
        }
        // The quad starts on a device pixel, and the rest of the position is rasterised into the glyph.
        Matrix3x2f m = batch.transform;
        float pixel = stretch * m.m00;
        int steps = Math.round(((originX + x) * m.m00 + m.m20) * density * GlyphAtlas.STEPS);
        GlyphAtlas.Cell cell = atlas.cell(face, glyph, emSteps, Math.floorMod(steps, GlyphAtlas.STEPS));
        draw(
                cell,
                Math.floorDiv(steps, GlyphAtlas.STEPS) / density,
                Math.round(((originY + baseline) * m.m11 + m.m21) * density) / density,
                Math.abs(pixel * density - 1) < 0.02f ? 1 / density : pixel);
    }

    private void draw(GlyphAtlas.Cell cell, float x, float baseline, float pixel) {
        if (cell.width() == 0) {
            return;
        }
        batch.quad(Batch2d.GLYPH, color);
        for (int corner = 0; corner < 4; corner++) {
            int across = corner == 1 || corner == 2 ? cell.width() : 0;
            int down = corner >= 2 ? cell.height() : 0;
            float cornerX = x + (cell.left() + across) * pixel;
            float cornerY = baseline + (down - cell.top()) * pixel;
            float u = (float) (cell.x() + across) / GlyphAtlas.SIZE;
            float v = (float) (cell.y() + down) / GlyphAtlas.SIZE;
            if (upright) {
                batch.placedVertex(cornerX, cornerY, u, v);
            } else {
                batch.vertex(cornerX, cornerY, u, v);
            }
        }
    }
}
