package dev.rille.runtime.text.internal;

import dev.rille.runtime.geometry.internal.Floats;
import java.io.ByteArrayOutputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The glyphs of one line of text, from left to right. One object serves line after line. */
final class GlyphLine {
    private static final int SPACES_PER_TAB = 4;

    final ShapedLines known = new ShapedLines();

    /** For each glyph: its typeface's place in the chain, its index, and its x and y from the start of the baseline. */
    private final Floats glyphs = new Floats();

    private Typeface[] chain = {};
    private int chainLength;
    private float em;
    private float spacing;
    private float pen;

    /** The chain is a font and its fallbacks. */
    void use(List<Typeface> chain, float em, float spacing) {
        chainLength = chain.size();
        this.chain = this.chain.length < chainLength ? new Typeface[chainLength] : this.chain;
        for (int i = 0; i < chainLength; i++) {
            this.chain[i] = chain.get(i);
        }
        this.em = em;
        this.spacing = spacing;
    }

    /** Sets a range of text, and returns its width. */
    float set(CharSequence text, int from, int to) {
        glyphs.clear();
        pen = 0;
        int simple = from;
        while (simple < to && text.charAt(simple) < Typeface.SIMPLE_LIMIT) {
            simple++;
        }
        if (simple == to) {
            addSimple(text, from, to);
        } else {
            addShaped(text, from, to);
        }
        return glyphs.size() == 0 ? 0 : pen - spacing;
    }

    void place(float x, float baseline, TextLayout.GlyphSink sink) {
        float[] all = glyphs.array();
        for (int at = 0; at < glyphs.size(); at += 4) {
            sink.place(chain[(int) all[at]], (int) all[at + 1], x + all[at + 2], baseline + all[at + 3]);
        }
    }

    /** The first in the chain that has a character. */
    private int faceOf(int character) {
        for (int face = 0; face < chainLength; face++) {
            if (chain[face].glyph(character).index() != 0) {
                return face;
            }
        }
        return 0;
    }

    private void add(int face, int glyph, float x, float y, float advance) {
        int at = glyphs.size();
        float[] all = glyphs.reserve(4);
        all[at] = (float) face;
        all[at + 1] = (float) glyph;
        all[at + 2] = pen + x * em;
        all[at + 3] = -y * em;
        pen += advance * em + (advance == 0 ? 0 : spacing);
    }

    /** Latin text takes its kerning from a table, with no garbage and no native call. */
    private void addSimple(CharSequence text, int from, int to) {
        char last = 0;
        int lastFace = -1;
        for (int i = from; i < to; i++) {
            char given = text.charAt(i);
            char character = given == '\t' ? ' ' : given;
            if (character < ' ' || character == '\u00AD') {
                continue;
            }
            int face = 0;
            Typeface.Glyph glyph = chain[0].glyph(character);
            if (glyph.index() == 0) {
                face = faceOf(character);
                glyph = chain[face].glyph(character);
            }
            if (face == lastFace) {
                pen += chain[face].kerning(last, character) * em;
            }
            lastFace = face;
            add(face, glyph.index(), 0, 0, glyph.advance() * (given == '\t' ? SPACES_PER_TAB : 1));
            last = character;
        }
    }

    private void addShaped(CharSequence text, int from, int to) {
        float[] shaped = known.find(text, from, to, chain, chainLength);
        if (shaped == null) {
            String line = text.subSequence(from, to).toString();
            shaped = shape(line);
            known.keep(line, Arrays.copyOf(chain, chainLength), shaped);
        }
        for (int at = 0; at < shaped.length; at += 5) {
            add((int) shaped[at], (int) shaped[at + 1], shaped[at + 2], shaped[at + 3], shaped[at + 4]);
        }
    }

    /** Returns the arguments of {@link #add} for each glyph. */
    private float[] shape(String given) {
        Floats shaped = new Floats();
        String text = given.replace("\t", " ".repeat(SPACES_PER_TAB)).replaceAll("[\\x00-\\x1F]", "");
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Runnable> runs = new ArrayList<>();
        ByteArrayOutputStream levels = new ByteArrayOutputStream();
        for (int start = 0, end; start < text.length(); start = end) {
            int face = faceOf(text.codePointAt(start));
            end = runEnd(text, start, face, bidi);
            String run = text.substring(start, end);
            int level = bidi.getLevelAt(start);
            levels.write(level);
            runs.add(() -> chain[face].shape(
                    run,
                    level % 2 == 1,
                    (glyph, x, y, advance) -> shaped.add((float) face)
                            .add((float) glyph)
                            .add(x)
                            .add(y)
                            .add(advance)));
        }
        Runnable[] inOrder = runs.toArray(Runnable[]::new);
        Bidi.reorderVisually(levels.toByteArray(), 0, inOrder, 0, inOrder.length);
        Arrays.stream(inOrder).forEach(Runnable::run);
        return shaped.toArray();
    }

    /** A run has one direction, one script and one typeface. Marks and joiners stay with what they follow. */
    private int runEnd(String text, int start, int face, Bidi bidi) {
        Character.UnicodeScript script = Character.UnicodeScript.COMMON;
        int at = start;
        while (at < text.length() && bidi.getLevelAt(at) == bidi.getLevelAt(start)) {
            int character = text.codePointAt(at);
            Character.UnicodeScript own = Character.UnicodeScript.of(character);
            boolean follows = own == Character.UnicodeScript.INHERITED;
            boolean neutral = follows || own == Character.UnicodeScript.COMMON;
            if (at > start
                    && !follows
                    && (faceOf(character) != face
                            || (!neutral && script != Character.UnicodeScript.COMMON && own != script))) {
                break;
            }
            script = neutral ? script : own;
            at += Character.charCount(character);
        }
        return at;
    }
}
