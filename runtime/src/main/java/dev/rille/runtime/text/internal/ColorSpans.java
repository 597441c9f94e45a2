package dev.rille.runtime.text.internal;

import dev.rille.runtime.geometry.internal.Floats;

/** The colours of a text as a command carries them: for each span its start, and the two halves of its colour. */
public final class ColorSpans {
    private static final int NUMBERS = 3;
    private static final int WHITE = 0xFFFFFFFF;

    private final Floats numbers = new Floats();

    public void clear() {
        numbers.clear();
    }

    /** Spans are added in the order of their starts. */
    void add(int start, int rgba) {
        numbers.add((float) start).add((float) (rgba >>> 16)).add((float) (rgba & 0xFFFF));
    }

    public void set(float[] given, int length) {
        numbers.clear();
        System.arraycopy(given, 0, numbers.reserve(length), 0, length);
    }

    float[] numbers() {
        return numbers.array();
    }

    public int length() {
        return numbers.size();
    }

    /** The colour of the character at an index, multiplied by a tint. */
    public int colorAt(int index, int tint) {
        int begun = 0;
        for (int later = length() / NUMBERS; begun < later; ) {
            int middle = (begun + later) >>> 1;
            if (numbers.get(NUMBERS * middle) <= index) {
                begun = middle + 1;
            } else {
                later = middle;
            }
        }
        if (begun == 0) {
            return tint;
        }
        int own = (int) numbers.get(NUMBERS * begun - 2) << 16 | (int) numbers.get(NUMBERS * begun - 1);
        return tint == WHITE ? own : product(own, tint);
    }

    private static int product(int first, int second) {
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int channel = ((first >>> shift & 0xFF) * (second >>> shift & 0xFF) + 127) / 255;
            product |= channel << shift;
        }
        return product;
    }
}
