package dev.rille.runtime.text.internal;

import org.joml.Vector2f;

/** Breaks text into lines and places its glyphs. Drawing and measuring both go through here, so they agree. */
public final class TextLayout {
    private static final int ZERO_WIDTH_SPACE = 0x200B;

    /** Takes each line in turn. The line is valid only during the call. */
    public interface LineSink {
        void take(GlyphLine line);
    }

    private final FontChain chain;
    private final GlyphLine line;
    private float spacing;
    private float width;
    private int lineCount;

    TextLayout(FontChain chain) {
        this.chain = chain;
        line = new GlyphLine(chain);
    }

    TextLayout use(float spacing) {
        this.spacing = spacing;
        line.setSpacing(spacing);
        return this;
    }

    float lineHeight() {
        return chain.lineHeight;
    }

    /** Sets a range of text as one line, which is valid until the next is set. */
    GlyphLine lineOf(CharSequence text, int start, int end) {
        line.set(text, start, end);
        return line;
    }

    void forgetShapedLines() {
        line.known.clear();
    }

    /** The pixels to the em, which a font's fallbacks share. */
    public float em() {
        return chain.em;
    }

    /**
     * Lays text out.
     *
     * @param wrap the width to wrap at, or 0
     * @param align from 0 for left to 1 for right, within that width
     */
    public TextLayout layOut(CharSequence text, float wrap, float align, LineSink sink) {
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
                float left = (wrap - used) * align;
                line.left = chain.isOnGrid() ? (float) Math.floor(left) : left;
                line.top = chain.lineHeight * lineCount++;
                line.next = end;
                sink.take(line);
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
        int longest = 8 + (int) Math.min(2000, 8 * wrap / Math.max(0.1f, chain.em + spacing));
        while (end < limit && end - start < longest) {
            int character = Character.codePointAt(text, end);
            end += Character.charCount(character);
            boolean mayBreak = character == ' '
                    || (character == '-' && (end == limit || !Character.isDigit(text.charAt(end))))
                    || character == ZERO_WIDTH_SPACE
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
        return out.set(width, lineCount * chain.lineHeight);
    }
}
