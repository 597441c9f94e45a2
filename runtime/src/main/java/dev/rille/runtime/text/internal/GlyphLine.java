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

    final List<Typeface> faces = new ArrayList<>();
    /** For each glyph: its index, and its x and y from the start of the baseline. */
    final Floats glyphs = new Floats();

    private List<Typeface> chain = List.of();
    private float em;
    private float spacing;
    private float pen;

    /** The chain is a font and its fallbacks. */
    void use(List<Typeface> chain, float em, float spacing) {
        this.chain = chain;
        this.em = em;
        this.spacing = spacing;
    }

    /** Sets a range of text, and returns its width. */
    float set(CharSequence text, int from, int to) {
        faces.clear();
        glyphs.clear();
        pen = 0;
        int simple = from;
        while (simple < to && text.charAt(simple) < Typeface.SIMPLE_LIMIT) {
            simple++;
        }
        if (simple == to) {
            addSimple(text, from, to);
        } else {
            addShaped(text.subSequence(from, to).toString());
        }
        return faces.isEmpty() ? 0 : pen - spacing;
    }

    private Typeface faceOf(int character) {
        for (int i = 0; i < chain.size(); i++) {
            if (chain.get(i).glyph(character).index() != 0) {
                return chain.get(i);
            }
        }
        return chain.get(0);
    }

    private void add(Typeface face, int glyph, float x, float y, float advance) {
        faces.add(face);
        glyphs.add((float) glyph).add(pen + x * em).add(-y * em);
        pen += advance * em + (advance == 0 ? 0 : spacing);
    }

    /** Latin text takes its kerning from a table, with no garbage and no native call. */
    private void addSimple(CharSequence text, int from, int to) {
        char last = 0;
        for (int i = from; i < to; i++) {
            char given = text.charAt(i);
            char character = given == '\t' ? ' ' : given;
            if (character < ' ' || character == '\u00AD') {
                continue;
            }
            Typeface face = faceOf(character);
            if (last != 0 && faces.get(faces.size() - 1) == face) {
                pen += face.kerning(last, character) * em;
            }
            Typeface.Glyph glyph = face.glyph(character);
            add(face, glyph.index(), 0, 0, glyph.advance() * (given == '\t' ? SPACES_PER_TAB : 1));
            last = character;
        }
    }

    private void addShaped(String given) {
        String text = given.replace("\t", " ".repeat(SPACES_PER_TAB)).replaceAll("[\\x00-\\x1F]", "");
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Runnable> runs = new ArrayList<>();
        ByteArrayOutputStream levels = new ByteArrayOutputStream();
        for (int start = 0, end; start < text.length(); start = end) {
            Typeface face = faceOf(text.codePointAt(start));
            end = runEnd(text, start, face, bidi);
            String run = text.substring(start, end);
            int level = bidi.getLevelAt(start);
            levels.write(level);
            runs.add(() -> face.shaper()
                    .shape(run, level % 2 == 1, (glyph, x, y, advance) -> add(face, glyph, x, y, advance)));
        }
        Runnable[] inOrder = runs.toArray(Runnable[]::new);
        Bidi.reorderVisually(levels.toByteArray(), 0, inOrder, 0, inOrder.length);
        Arrays.stream(inOrder).forEach(Runnable::run);
    }

    /** A run has one direction, one script and one typeface. Marks and joiners stay with what they follow. */
    private int runEnd(String text, int start, Typeface face, Bidi bidi) {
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
