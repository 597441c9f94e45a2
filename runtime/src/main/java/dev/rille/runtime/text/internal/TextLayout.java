package dev.rille.runtime.text.internal;

/** Places glyphs. Drawing and measuring both go through here, so they agree. */
public final class TextLayout {
    private static final int SPACES_PER_TAB = 4;

    /** Takes each glyph's pen position, relative to the top left of the text. */
    public interface GlyphSink {
        void place(int glyph, float x, float baseline);
    }

    private TextLayout() {}

    /** Returns the width of the longest line. */
    public static float layOut(Typeface face, CharSequence text, float size, float spacing, GlyphSink sink) {
        float widest = 0;
        float x = 0;
        float baseline = face.ascent() * size;
        int i = 0;
        while (i < text.length()) {
            int character = Character.codePointAt(text, i);
            i += Character.charCount(character);
            if (character == '\n') {
                x = 0;
                baseline += size;
            } else if (character != '\r') {
                Typeface.Glyph glyph = face.glyph(character == '\t' ? ' ' : character);
                sink.place(glyph.index(), x, baseline);
                x += glyph.advance() * size * (character == '\t' ? SPACES_PER_TAB : 1);
                widest = Math.max(widest, x);
                x += spacing;
            }
        }
        return widest;
    }

    static int lineCount(CharSequence text) {
        int lines = 1;
        for (int i = 0; i < text.length(); i++) {
            lines += text.charAt(i) == '\n' ? 1 : 0;
        }
        return lines;
    }
}
