package dev.rille.runtime.text.internal;

import dev.rille.runtime.text.internal.bitmap.BitmapFont;
import dev.rille.runtime.text.internal.bitmap.GlyphPicture;
import dev.rille.runtime.text.internal.device.FontFace;

/** A BMFont or an image font. It has one glyph for each character, so it does not join letters. */
final class BitmapTypeface extends GridTypeface {
    private final BitmapFont font;

    BitmapTypeface(BitmapFont font) {
        super(font.lineHeight(), font.base(), font.lineHeight() - font.base());
        this.font = font;
    }

    @Override
    Glyph findGlyph(int codePoint) {
        int index = font.glyphOf(codePoint);
        return new Glyph(index, (float) font.advance(index));
    }

    @Override
    float findKerning(char left, char right) {
        return (float) font.kerning(left, right);
    }

    @Override
    void shape(String run, boolean rightToLeft, FontFace.ShapeSink sink) {
        int last = -1;
        for (int done = 0; done < run.length(); ) {
            int character = rightToLeft ? run.codePointBefore(run.length() - done) : run.codePointAt(done);
            int source = rightToLeft ? run.length() - done - Character.charCount(character) : done;
            Glyph glyph = glyph(character);
            boolean unseen = glyph.index() == 0 && Graphemes.takesNoRoom(character);
            if (!unseen) {
                float kerning = (float) font.kerning(last, character);
                sink.take(glyph.index(), source, kerning, 0, kerning + glyph.advance());
                last = character;
            }
            done += Character.charCount(character);
        }
    }

    @Override
    public GlyphPicture picture(int glyph) {
        return font.picture(glyph);
    }

    @Override
    public boolean isSmooth() {
        return font.isSmooth();
    }

    @Override
    public boolean comesFrom(Typeface loaded) {
        return loaded == this;
    }
}
