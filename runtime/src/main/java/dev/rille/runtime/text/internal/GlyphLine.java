package dev.rille.runtime.text.internal;

import dev.rille.runtime.geometry.internal.Floats;
import java.util.Arrays;

/** The glyphs of one line of text, from left to right. One object serves line after line. */
public final class GlyphLine {
    static final int SPACES_PER_TAB = 4;

    private static final int FACE = 0;
    private static final int GLYPH = 1;
    private static final int PEN = 2;
    private static final int X = 3;
    private static final int Y = 4;
    private static final int SOURCE = 5;
    private static final int NUMBERS = 6;

    final ShapedLines known = new ShapedLines();

    /** The line's characters are those from start to end. The next line has those from next on. */
    int start;

    int end;
    int next;
    /** From the top left of the text. */
    float left;

    float top;
    float width;

    private final FontChain chain;
    private final Floats glyphs = new Floats();
    private float spacing;
    private float pen;

    GlyphLine(FontChain chain) {
        this.chain = chain;
    }

    void setSpacing(float spacing) {
        this.spacing = spacing;
    }

    public int count() {
        return glyphs.size() / NUMBERS;
    }

    public Typeface face(int i) {
        return chain.faces[(int) glyphs.get(NUMBERS * i + FACE)];
    }

    /** The pixels to a unit of a glyph's typeface. */
    public float scale(int i) {
        return chain.scales[(int) glyphs.get(NUMBERS * i + FACE)];
    }

    public int glyph(int i) {
        return (int) glyphs.get(NUMBERS * i + GLYPH);
    }

    /** From the left of the text. */
    public float x(int i) {
        return left + glyphs.get(NUMBERS * i + X);
    }

    /** From the line's baseline. */
    public float drop(int i) {
        return glyphs.get(NUMBERS * i + Y);
    }

    /** From the top of the text. */
    public float baseline() {
        return chain.ascent() + top;
    }

    /** The index of the first character that a glyph stands for. */
    public int source(int i) {
        int signed = (int) glyphs.get(NUMBERS * i + SOURCE);
        return Math.min(end - 1, start + (signed < 0 ? ~signed : signed));
    }

    boolean isRightToLeft(int i) {
        return glyphs.get(NUMBERS * i + SOURCE) < 0;
    }

    /** Where a glyph's room begins, from the line's own left. That of the glyph after the last is the line's width. */
    float pen(int i) {
        return i < count() ? glyphs.get(NUMBERS * i + PEN) : width;
    }

    /** Leaves out the carriage return of a Windows line end. */
    String characters(CharSequence text) {
        return text.subSequence(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end)
                .toString();
    }

    /** Sets a range of text, and returns its width. */
    float set(CharSequence text, int from, int to) {
        glyphs.clear();
        pen = 0;
        start = from;
        end = to;
        int simple = from;
        while (simple < to && text.charAt(simple) < Typeface.SIMPLE_LIMIT) {
            simple++;
        }
        if (simple == to) {
            addSimple(text, from, to);
        } else {
            addShaped(text, from, to);
        }
        width = glyphs.size() == 0 ? 0 : pen - spacing;
        return width;
    }

    /** The source counts from the line's start, and has its bits inverted in right-to-left text. */
    private void add(int face, int glyph, float source, float x, float y, float advance) {
        float scale = chain.scales[face];
        int at = glyphs.size();
        float[] all = glyphs.reserve(NUMBERS);
        all[at + FACE] = (float) face;
        all[at + GLYPH] = (float) glyph;
        all[at + PEN] = pen;
        all[at + X] = pen + x * scale;
        all[at + Y] = -y * scale;
        all[at + SOURCE] = source;
        pen += advance * scale + (advance == 0 ? 0 : spacing);
    }

    /** Latin text takes its kerning from a table, with no garbage and no native call. */
    private void addSimple(CharSequence text, int from, int to) {
        Typeface[] faces = chain.faces;
        char last = 0;
        int lastFace = -1;
        for (int i = from; i < to; i++) {
            char given = text.charAt(i);
            char character = given == '\t' ? ' ' : given;
            if (character < ' ' || character == '\u00AD') {
                continue;
            }
            int face = 0;
            Typeface.Glyph glyph = faces[0].glyph(character);
            if (glyph.index() == 0) {
                face = chain.faceOf(character);
                glyph = faces[face].glyph(character);
            }
            if (face == lastFace) {
                pen += faces[face].kerning(last, character) * chain.scales[face];
            }
            lastFace = face;
            add(face, glyph.index(), (float) (i - from), 0, 0, glyph.advance() * (given == '\t' ? SPACES_PER_TAB : 1));
            last = character;
        }
    }

    private void addShaped(CharSequence text, int from, int to) {
        float[] shaped = known.find(text, from, to, chain.faces, chain.length);
        if (shaped == null) {
            String line = text.subSequence(from, to).toString();
            shaped = new LineShaper(chain, line).shape();
            known.keep(line, Arrays.copyOf(chain.faces, chain.length), shaped);
        }
        for (int at = 0; at < shaped.length; at += LineShaper.NUMBERS) {
            add((int) shaped[at], (int) shaped[at + 1], shaped[at + 2], shaped[at + 3], shaped[at + 4], shaped[at + 5]);
        }
    }
}
