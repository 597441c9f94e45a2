package dev.rille.runtime.text.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lines that were shaped lately, since a game draws the same ones in each frame. Each has one place, by its hash. */
final class ShapedLines {
    private static final int LONGEST = 500;

    private final @Nullable Line[] lines = new Line[4096];

    private static final class Line {
        final String text;
        final Typeface[] chain;
        final float[] glyphs;

        Line(String text, Typeface[] chain, float[] glyphs) {
            this.text = text;
            this.chain = chain;
            this.glyphs = glyphs;
        }
    }

    private int placeOf(CharSequence text, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + text.charAt(i);
        }
        return (hash ^ (hash >>> 12)) & (lines.length - 1);
    }

    /** Lets go of the typefaces, one of which has been closed. */
    void clear() {
        Arrays.fill(lines, null);
    }

    float @Nullable [] find(CharSequence text, int from, int to, Typeface[] chain, int chainLength) {
        Line line = lines[placeOf(text, from, to)];
        if (line == null
                || line.text.length() != to - from
                || !Arrays.equals(line.chain, 0, line.chain.length, chain, 0, chainLength)) {
            return null;
        }
        for (int i = from; i < to; i++) {
            if (line.text.charAt(i - from) != text.charAt(i)) {
                return null;
            }
        }
        return line.glyphs;
    }

    void keep(String text, Typeface[] chain, float[] glyphs) {
        if (text.length() <= LONGEST) {
            lines[placeOf(text, 0, text.length())] = new Line(text, chain, glyphs);
        }
    }
}
