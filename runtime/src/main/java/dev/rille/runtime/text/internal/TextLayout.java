package dev.rille.runtime.text.internal;

import java.util.List;
import org.joml.Vector2f;

/** Breaks text into lines and places its glyphs. Drawing and measuring both go through here, so they agree. */
public final class TextLayout {
    /** Takes each glyph's pen position, relative to the top left of the text. */
    public interface GlyphSink {
        void place(Typeface face, int glyph, float x, float baseline);
    }

    private final GlyphLine line = new GlyphLine();
    private float size;
    private float em;
    private float ascent;
    private float spacing;
    private float width;
    private int lineCount;

    TextLayout use(List<Typeface> chain, float size, float spacing) {
        this.size = size;
        this.spacing = spacing;
        em = size / chain.get(0).lineHeight();
        ascent = chain.get(0).ascent() * em;
        line.use(chain, em, spacing);
        return this;
    }

    void forgetShapedLines() {
        line.known.clear();
    }

    /** The pixels to the em, which a font's fallbacks share. */
    public float em() {
        return em;
    }

    /**
     * Lays text out.
     *
     * @param wrap the width to wrap at, or 0
     * @param align from 0 for left to 1 for right, within that width
     */
    public TextLayout layOut(CharSequence text, float wrap, float align, GlyphSink sink) {
        width = 0;
        lineCount = 0;
        for (int start = 0; start <= text.length(); ) {
            int paragraphEnd = start;
            while (paragraphEnd < text.length() && text.charAt(paragraphEnd) != '\n') {
                paragraphEnd++;
            }
            do {
                int end = wrap > 0 ? lineEnd(text, start, paragraphEnd, wrap) : paragraphEnd;
                float used = line.set(text, start, wrap > 0 ? trimmed(text, start, end) : end);
                line.place((wrap - used) * align, ascent + size * lineCount++, sink);
                width = Math.max(width, used);
                start = end;
            } while (start < paragraphEnd);
            start++;
        }
        return this;
    }

    private static int trimmed(CharSequence text, int start, int end) {
        int last = end;
        while (last > start && text.charAt(last - 1) <= ' ') {
            last--;
        }
        return last;
    }

    /** Takes as many words as fit, or of a first word that is too long as many characters. */
    private int lineEnd(CharSequence text, int start, int limit, float wrap) {
        int end = start;
        while (end < limit) {
            int next = wordEnd(text, end, limit, wrap);
            if (line.set(text, start, trimmed(text, start, next)) > wrap) {
                return end > start ? end : characterEnd(text, start, next, wrap);
            }
            end = next;
            // Setting a line again for each word is quadratic, so one that is absurdly long just ends.
            if (end - start > 2000) {
                break;
            }
        }
        return end;
    }

    private int wordEnd(CharSequence text, int start, int limit, float wrap) {
        int end = start;
        // The 8 is added after the cast, which makes 0 of a NaN, so that a word is never empty.
        int longest = 8 + (int) Math.min(2000, 8 * wrap / Math.max(0.1f, em + spacing));
        while (end < limit && end - start < longest) {
            int character = Character.codePointAt(text, end);
            end += Character.charCount(character);
            boolean mayBreak = character == ' '
                    || character == '-'
                    || character == '\t'
                    || (character >= 0x2E80 && character < 0xAC00);
            if (mayBreak && (end == limit || " 、。，！？」）".indexOf(text.charAt(end)) < 0)) {
                break;
            }
        }
        return end;
    }

    private int characterEnd(CharSequence text, int start, int limit, float wrap) {
        int end = Character.offsetByCodePoints(text, start, 1);
        while (end < limit && line.set(text, start, Character.offsetByCodePoints(text, end, 1)) <= wrap) {
            end = Character.offsetByCodePoints(text, end, 1);
        }
        return end;
    }

    Vector2f size(Vector2f out) {
        return out.set(width, lineCount * size);
    }
}
