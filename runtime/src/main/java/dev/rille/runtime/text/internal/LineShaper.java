package dev.rille.runtime.text.internal;

import dev.rille.runtime.geometry.internal.Floats;
import java.io.ByteArrayOutputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shapes a line that has more than Latin letters: it splits the line into runs, and puts those in the order they are seen. */
final class LineShaper {
    /** For each glyph: its typeface's place in the chain, its index, its source, its x, its y and its advance. */
    static final int NUMBERS = 6;

    private final FontChain chain;
    private final Floats shaped = new Floats();
    /** For each character of the text, its index in the line as it was given. */
    private final Floats sources = new Floats();

    private final String text;
    private final Bidi bidi;

    LineShaper(FontChain chain, String line) {
        this.chain = chain;
        StringBuilder printable = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char given = line.charAt(i);
            for (int copies = given == '\t' ? GlyphLine.SPACES_PER_TAB : given < ' ' ? 0 : 1; copies > 0; copies--) {
                printable.append(given == '\t' ? ' ' : given);
                sources.add((float) i);
            }
        }
        text = printable.toString();
        bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    }

    float[] shape() {
        List<Runnable> runs = new ArrayList<>();
        ByteArrayOutputStream levels = new ByteArrayOutputStream();
        for (int next = 0; next < text.length(); ) {
            int start = next;
            int face = chain.faceOf(text.codePointAt(start));
            int end = runEnd(start, face);
            levels.write(bidi.getLevelAt(start));
            runs.add(() -> shapeRun(start, end, face));
            next = end;
        }
        Runnable[] inOrder = runs.toArray(Runnable[]::new);
        Bidi.reorderVisually(levels.toByteArray(), 0, inOrder, 0, inOrder.length);
        Arrays.stream(inOrder).forEach(Runnable::run);
        return shaped.toArray();
    }

    private void shapeRun(int start, int end, int face) {
        boolean rightToLeft = bidi.getLevelAt(start) % 2 == 1;
        chain.faces[face].shape(text.substring(start, end), rightToLeft, (glyph, inRun, x, y, advance) -> {
            int source = (int) sources.get(start + inRun);
            shaped.add((float) face).add((float) glyph).add((float) (rightToLeft ? ~source : source));
            shaped.add(x).add(y).add(advance);
        });
    }

    /** A run has one direction, one script and one typeface. Marks and joiners stay with what they follow. */
    private int runEnd(int start, int face) {
        Character.UnicodeScript script = Character.UnicodeScript.COMMON;
        int at = start;
        while (at < text.length() && bidi.getLevelAt(at) == bidi.getLevelAt(start)) {
            int character = text.codePointAt(at);
            Character.UnicodeScript own = Character.UnicodeScript.of(character);
            boolean follows = own == Character.UnicodeScript.INHERITED;
            boolean neutral = follows || own == Character.UnicodeScript.COMMON;
            if (at > start
                    && !follows
                    && (chain.faceOf(character) != face
                            || (!neutral && script != Character.UnicodeScript.COMMON && own != script))) {
                break;
            }
            script = neutral ? script : own;
            at += Character.charCount(character);
        }
        return at;
    }
}
