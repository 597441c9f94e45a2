package dev.rille.runtime.text.internal;

import java.util.Arrays;

/** A font and its fallbacks at one size: the typefaces to ask for a glyph, in order. One object serves text after text. */
final class FontChain {
    /** A bitmap font has no em, so it is taken to have the usual share of its line. */
    private static final float EMS_PER_LINE = 1.17f;

    Typeface[] faces = {};
    /** For each typeface, the pixels to one of its units. */
    float[] scales = {};

    int length;
    /** The pixels to the em, which the smooth typefaces share. */
    float em;

    float lineHeight;
    /** Whether the first font has hard edges. Then its fallbacks have them too. */
    private boolean crisp;
    /** How much the first font is enlarged from the size that it was loaded with. */
    private float zoom;

    void start(Font font, float size) {
        length = 0;
        Typeface face = font.typeface();
        zoom = size / font.size();
        lineHeight = size;
        if (font.isPixelated() && face instanceof OutlineTypeface outlines) {
            crisp = true;
            em = size;
            addPixelated(outlines, size);
            lineHeight = faces[0].lineHeight() * scales[0];
        } else if (face instanceof GridTypeface grid) {
            crisp = !grid.isSmooth();
            em = size / EMS_PER_LINE;
            add(face, size / face.lineHeight());
        } else {
            crisp = false;
            em = size / face.lineHeight();
            add(face, em);
        }
    }

    /** A pixel or bitmap font looks right only at its own size, so it keeps that. Any other takes the first font's em. */
    void addFallback(Font font) {
        Typeface face = font.typeface();
        if (!(face instanceof OutlineTypeface outlines)) {
            add(face, zoom * font.size() / face.lineHeight());
        } else if (font.isPixelated()) {
            addPixelated(outlines, zoom * font.size());
        } else if (crisp) {
            addPixelated(outlines, em);
        } else {
            add(face, em);
        }
    }

    private void addPixelated(OutlineTypeface face, float size) {
        float scale = (float) Math.ceil(size / OutlineTypeface.MAX_EM_PIXELS);
        add(face.pixelated(Math.max(1, Math.round(size / scale))), scale);
    }

    private void add(Typeface face, float scale) {
        if (length == faces.length) {
            faces = Arrays.copyOf(faces, length + 4);
            scales = Arrays.copyOf(scales, length + 4);
        }
        faces[length] = face;
        scales[length++] = scale;
    }

    /** The first typeface that has a character. */
    int faceOf(int character) {
        for (int face = 0; face < length; face++) {
            if (faces[face].glyph(character).index() != 0) {
                return face;
            }
        }
        return 0;
    }

    float ascent() {
        return faces[0].ascent() * scales[0];
    }

    float descent() {
        return faces[0].descent() * scales[0];
    }

    boolean isOnGrid() {
        return faces[0] instanceof GridTypeface;
    }
}
