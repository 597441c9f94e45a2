package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.text.internal.TextLayout;
import dev.rille.runtime.text.internal.Typeface;
import org.jspecify.annotations.Nullable;

/** Turns text into quads, with glyphs rasterised at the size at which they reach the device. */
final class TextPainter implements TextLayout.GlyphSink {
    /** Larger text is scaled up from this size. */
    private static final int MAX_RASTER_PIXELS = 512;

    private final Batch2d batch;
    private final GlyphAtlas atlas;
    private final ScreenSize screen;
    private @Nullable Typeface face;
    private float originX;
    private float originY;
    private float density;
    private int rasterPixels;
    private float stretch;
    private int color;

    TextPainter(Batch2d batch, GlyphAtlas atlas, ScreenSize screen) {
        this.batch = batch;
        this.atlas = atlas;
        this.screen = screen;
    }

    void paint(Typeface face, CharSequence text, float x, float y, float size, float spacing, int color) {
        this.face = face;
        this.originX = x;
        this.originY = y;
        this.color = color;
        density = (float) screen.deviceHeight() / screen.height();
        rasterPixels = Math.max(1, Math.min(MAX_RASTER_PIXELS, Math.round(size * density)));
        stretch = size / rasterPixels;
        TextLayout.layOut(face, text, size, spacing, this);
    }

    @Override
    public void place(int glyph, float x, float baseline) {
        // The quad starts on a device pixel, and the rest of the position is rasterised into the glyph.
        int shifts = Math.round((originX + x) * density * GlyphAtlas.SHIFTS);
        GlyphAtlas.Cell cell =
                atlas.cell(requireNonNull(face), glyph, rasterPixels, Math.floorMod(shifts, GlyphAtlas.SHIFTS));
        if (cell.width() == 0) {
            return;
        }
        float left = Math.floorDiv(shifts, GlyphAtlas.SHIFTS) / density + cell.left() * stretch;
        float top = Math.round((originY + baseline) * density) / density - cell.top() * stretch;
        float right = left + cell.width() * stretch;
        float bottom = top + cell.height() * stretch;
        float u0 = (float) cell.x() / GlyphAtlas.SIZE;
        float v0 = (float) cell.y() / GlyphAtlas.SIZE;
        float u1 = (float) (cell.x() + cell.width()) / GlyphAtlas.SIZE;
        float v1 = (float) (cell.y() + cell.height()) / GlyphAtlas.SIZE;
        batch.quad(Batch2d.GLYPH, color)
                .vertex(left, top, u0, v0)
                .vertex(right, top, u1, v0)
                .vertex(right, bottom, u1, v1)
                .vertex(left, bottom, u0, v1);
    }
}
