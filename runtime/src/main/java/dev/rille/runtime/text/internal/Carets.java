package dev.rille.runtime.text.internal;

import java.util.Arrays;
import org.joml.Vector3f;

/** Where the characters of one line of a text begin and end. One object serves line after line, with no garbage. */
final class Carets implements TextLayout.LineSink {
    private CharSequence text = "";
    private int wantedIndex;
    private float wantedY;

    /** The characters that are drawn end at visibleEnd. Spaces at which the line wrapped follow, up to end. */
    private int start;

    private int visibleEnd;
    private int end;
    private float left;
    private float top;
    private float width;
    private float height;
    private boolean wraps;

    /** For each character, the edge that is read first and the one that is read last. */
    private float[] leading = {};

    private float[] trailing = {};

    /** Takes the line at a height, or the nearest one. */
    Carets ofLineAt(float y, TextLayout layout, CharSequence text, float wrap, float align) {
        wantedY = y;
        wantedIndex = -1;
        return find(layout, text, wrap, align);
    }

    Carets ofLineWith(int index, TextLayout layout, CharSequence text, float wrap, float align) {
        wantedY = Float.NEGATIVE_INFINITY;
        wantedIndex = index;
        return find(layout, text, wrap, align);
    }

    private Carets find(TextLayout layout, CharSequence given, float wrap, float align) {
        text = given;
        height = layout.lineHeight();
        layout.layOut(text, wrap, align, this);
        wraps = end < text.length() && text.charAt(end) != '\n';
        if (!wraps && end > start && text.charAt(end - 1) == '\r') {
            end--;
            visibleEnd = Math.min(visibleEnd, end);
        }
        findEdges(layout.lineOf(text, start, end));
        return this;
    }

    @Override
    public void take(GlyphLine line) {
        if (line.start == 0 || line.start <= wantedIndex || line.top <= wantedY) {
            start = line.start;
            visibleEnd = line.end;
            end = line.next;
            left = line.left;
            top = line.top;
            width = line.width;
        }
    }

    private void findEdges(GlyphLine line) {
        if (leading.length < end - start) {
            leading = new float[2 * (end - start)];
            trailing = new float[leading.length];
        }
        Arrays.fill(leading, 0, end - start, Float.NaN);
        // Spaces that end a right-to-left line hang out on its left.
        boolean hangsLeft = line.count() > 0 && line.isRightToLeft(0) && line.source(0) >= visibleEnd;
        float origin = hangsLeft ? left + width - line.width : left;
        for (int first = 0, after; first < line.count(); first = after) {
            after = first + 1;
            while (after < line.count() && line.source(after) == line.source(first)) {
                after++;
            }
            boolean backwards = line.isRightToLeft(first);
            leading[line.source(first) - start] = origin + line.pen(backwards ? after : first);
            trailing[line.source(first) - start] = origin + line.pen(backwards ? first : after);
        }
        for (int from = start, to; from < end; from = to) {
            to = from + 1;
            while (to < end && Float.isNaN(leading[to - start])) {
                to++;
            }
            divide(from, to);
        }
    }

    /** Characters that share their glyphs, as in a ligature, get equal parts of them. */
    private void divide(int from, int to) {
        boolean hasGlyph = !Float.isNaN(leading[from - start]);
        float first = hasGlyph ? leading[from - start] : left;
        float whole = hasGlyph ? trailing[from - start] - first : 0;
        int parts = 1;
        for (int i = from + 1; i < to; i++) {
            parts += takesAPart(i) ? 1 : 0;
        }
        for (int i = from, done = 0; i < to; i++) {
            leading[i - start] = first + whole * done / parts;
            done += i == from || takesAPart(i) ? 1 : 0;
            trailing[i - start] = first + whole * done / parts;
        }
    }

    private boolean takesAPart(int index) {
        return Graphemes.startsAt(text, start, index) && !Graphemes.takesNoRoom(Character.codePointAt(text, index));
    }

    private int after(int index) {
        int next = index + 1;
        while (next < end && !Graphemes.startsAt(text, start, next)) {
            next++;
        }
        return next;
    }

    private float caretX(int index) {
        return index < end ? leading[index - start] : end > start ? trailing[end - 1 - start] : left;
    }

    /** The index of the caret that is nearest to an x. */
    int nearest(float x) {
        // A caret after the space that a line wraps at would show on the next line.
        int last = wraps && visibleEnd < end ? end - 1 : end;
        int best = start;
        for (int index = after(start); index <= last; index = after(index)) {
            best = isNearer(caretX(index), caretX(best), x) ? index : best;
        }
        return best;
    }

    /** Compares with the midpoint, since a very distant x is equally far from both as a float. */
    private static boolean isNearer(float candidate, float best, float x) {
        float middle = (candidate + best) / 2;
        return candidate > best ? x >= middle : candidate < best && x < middle;
    }

    /** The index of the character that covers a point, or -1. */
    int characterAt(float x, float y) {
        for (int index = start, next; index < visibleEnd && y >= top && y < top + height; index = next) {
            next = after(index);
            float first = leading[index - start];
            float last = trailing[next - 1 - start];
            if (x >= Math.min(first, last) && x < Math.max(first, last)) {
                return index;
            }
        }
        return -1;
    }

    /** Writes the caret's x, the line's top and the advance of the character that holds an index. */
    Vector3f position(int index, Vector3f out) {
        if (index >= end) {
            return out.set(caretX(end), top, 0);
        }
        int first = index;
        while (first > start && !Graphemes.startsAt(text, start, first)) {
            first--;
        }
        return out.set(caretX(first), top, trailing[after(first) - 1 - start] - caretX(first));
    }
}
