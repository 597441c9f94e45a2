package dev.rille.runtime.text;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.error.ArgumentException;
import java.util.Arrays;
import java.util.Objects;

/**
 * How a text is laid out and coloured. Each call of {@link Fonts} reads it at once, so one object can be changed and used
 * again with no garbage.
 */
public final class TextStyle {
    private boolean hasSize;
    private float size;
    private float spacing;
    private float width;
    private TextAlign align = TextAlign.LEFT;
    private long color;
    private float outline;
    private long outlineColor = Palette.BLACK.color();
    private int spanCount;
    private int[] spanStarts = {};
    private long[] spanColors = {};

    /** Creates a style for white text at the font's own size, with no extra spacing, no wrapping and no outline. */
    public TextStyle() {}

    /** Sets the size, in pixels. */
    public TextStyle size(float size) {
        this.size = size;
        hasSize = true;
        return this;
    }

    /** The size, if {@link #hasSize} is true. */
    public float size() {
        return size;
    }

    /** Tells whether a size has been set. Otherwise text has its font's own size. */
    public boolean hasSize() {
        return hasSize;
    }

    /** Sets the extra pixels between characters. */
    public TextStyle spacing(float spacing) {
        this.spacing = spacing;
        return this;
    }

    /** The extra pixels between characters. */
    public float spacing() {
        return spacing;
    }

    /** Sets the width to wrap and align lines in. With 0, lines are not wrapped and are aligned about x. */
    public TextStyle width(float width) {
        this.width = width;
        return this;
    }

    /** The width to wrap and align lines in, or 0. */
    public float width() {
        return width;
    }

    /** Sets where each line stands within the width. */
    public TextStyle align(TextAlign align) {
        this.align = align;
        return this;
    }

    /** Where each line stands within the width. */
    public TextAlign align() {
        return align;
    }

    /** Sets the text's colour, which also tints the spans. */
    public TextStyle color(long color) {
        this.color = color;
        return this;
    }

    /** The text's colour. */
    public long color() {
        return color;
    }

    /** Sets the outline's thickness in pixels, or 0 for none. An outline takes no room in the layout. */
    public TextStyle outline(float thickness) {
        outline = thickness;
        return this;
    }

    /** The outline's thickness, in pixels. */
    public float outline() {
        return outline;
    }

    /** Sets the outline's colour, which is black by default. */
    public TextStyle outlineColor(long color) {
        outlineColor = color;
        return this;
    }

    /** The outline's colour. */
    public long outlineColor() {
        return outlineColor;
    }

    /** Colours the text from an index on, up to the next span. Add spans in the order of their starts. */
    public TextStyle addSpan(int start, long color) {
        int least = spanCount == 0 ? 0 : spanStarts[spanCount - 1];
        if (start < least) {
            throw new ArgumentException("start", "must be at least " + least + ", got " + start);
        }
        if (spanCount == spanStarts.length) {
            spanStarts = Arrays.copyOf(spanStarts, 2 * spanCount + 4);
            spanColors = Arrays.copyOf(spanColors, spanStarts.length);
        }
        spanStarts[spanCount] = start;
        spanColors[spanCount++] = color;
        return this;
    }

    /** Removes all spans. */
    public TextStyle clearSpans() {
        spanCount = 0;
        return this;
    }

    /** The number of spans. */
    public int spanCount() {
        return spanCount;
    }

    /** The index in the text at which a span starts. */
    public int spanStart(int span) {
        return spanStarts[Objects.checkIndex(span, spanCount)];
    }

    /** A span's colour. */
    public long spanColor(int span) {
        return spanColors[Objects.checkIndex(span, spanCount)];
    }
}
