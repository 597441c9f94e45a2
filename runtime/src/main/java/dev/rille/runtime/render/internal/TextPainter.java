package dev.rille.runtime.render.internal;

import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.text.internal.ColorSpans;
import dev.rille.runtime.text.internal.GlyphLine;
import dev.rille.runtime.text.internal.GridTypeface;
import dev.rille.runtime.text.internal.OutlineTypeface;
import dev.rille.runtime.text.internal.TextLayout;

/** Paints text: first the outlines of all its glyphs, so that none covers a neighbour, and then the glyphs. */
final class TextPainter implements TextLayout.LineSink {
    private final SmoothGlyphPainter smooth;
    private final PixelGlyphPainter pixels;
    private final State2d state;
    private final ColorSpans spans = new ColorSpans();
    private float outline;
    private int outlineColor;

    private float originX;
    private float originY;
    private int color;
    private boolean outlining;

    TextPainter(Batch2d batch, GlyphAtlas atlas, State2d state) {
        this.state = state;
        smooth = new SmoothGlyphPainter(batch, atlas);
        pixels = new PixelGlyphPainter(batch, atlas.pixelAtlas());
    }

    /** Applies to the next text alone. */
    void style(float[] spans, int length, float outline, int rgba) {
        this.spans.set(spans, length);
        this.outline = outline;
        outlineColor = rgba;
    }

    void paint(TextLayout layout, CharSequence text, float x, float y, float wrap, float align, int rgba) {
        originX = x;
        originY = y;
        color = rgba;
        if (outline > 0) {
            outlineColor = Tints.multiply(outlineColor, rgba | 0xFFFFFF00);
            outlining = true;
            smooth.begin(x, y, layout.em(), state.density(), outline);
            layout.layOut(text, wrap, align, this);
            outlining = false;
            outline = 0;
        }
        smooth.begin(x, y, layout.em(), state.density(), 0);
        layout.layOut(text, wrap, align, this);
        spans.clear();
    }

    @Override
    public void take(GlyphLine line) {
        float baseline = line.baseline();
        boolean plain = !outlining && spans.length() == 0;
        boolean pixelsAreReady = false;
        for (int i = 0, count = line.count(); i < count; i++) {
            int fill = plain ? color : spans.colorAt(line.source(i), color);
            int shown = outlining ? outlineColor : fill;
            if (line.face(i) instanceof OutlineTypeface face) {
                smooth.paint(face, line.glyph(i), line.x(i), baseline + line.drop(i), isHollow(fill), shown);
            } else {
                if (!pixelsAreReady) {
                    readyPixels(line, i);
                    pixelsAreReady = true;
                }
                pixels.paint(cell(line, i, fill), line.x(i), baseline + line.drop(i), line.scale(i), shown);
            }
        }
    }

    /** Packs a line's new glyphs together, so that their page is uploaded once. */
    private void readyPixels(GlyphLine line, int from) {
        pixels.begin(originX, originY, state.density(), outline);
        for (int i = from; i < line.count(); i++) {
            if (line.face(i) instanceof GridTypeface) {
                cell(line, i, spans.colorAt(line.source(i), color));
            }
        }
    }

    private PixelAtlas.Cell cell(GlyphLine line, int i, int fill) {
        return pixels.cell((GridTypeface) line.face(i), line.glyph(i), line.scale(i), isHollow(fill));
    }

    /** An outline must not show through a translucent glyph. Under an opaque one it is solid, which leaves no fringe. */
    private boolean isHollow(int fill) {
        return outlining && (fill & 0xFF) < 0xFF;
    }
}
