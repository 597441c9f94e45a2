package dev.rille.runtime.text.internal.bitmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Glyphs that are rectangles of images. Lengths are in the images' pixels. */
public final class BitmapFont {
    /** In place of a character: the glyph for those that the font lacks. */
    static final int MISSING = -1;

    private final int lineHeight;
    private final int base;
    /** The first is the glyph for missing characters. */
    private final List<@Nullable Cell> cells = new ArrayList<>();

    private final Map<Integer, Integer> glyphs = new HashMap<>();
    private final Map<Long, Integer> kerning;
    private final boolean smooth;

    /** The offsets lead from the pen and the top of the line to the rectangle's top left corner. */
    record Cell(GlyphSheet sheet, int x, int y, int width, int height, int offsetX, int offsetY, int advance) {}

    /** The cells are by character, and the kerning by {@link #pair}. */
    BitmapFont(int lineHeight, int base, Map<Integer, Cell> byCharacter, Map<Long, Integer> kerning) {
        this.lineHeight = lineHeight;
        this.base = base;
        this.kerning = kerning;
        cells.add(byCharacter.get(MISSING));
        byCharacter.forEach((character, cell) -> {
            glyphs.put(character, cells.size());
            cells.add(cell);
        });
        smooth = byCharacter.values().stream().map(Cell::sheet).distinct().anyMatch(GlyphSheet::hasPartialAlpha);
    }

    static long pair(int left, int right) {
        return (long) left * (Character.MAX_CODE_POINT + 2) + right;
    }

    public int lineHeight() {
        return lineHeight;
    }

    /** The distance from the top of a line to its baseline. */
    public int base() {
        return base;
    }

    public boolean isSmooth() {
        return smooth;
    }

    /** Returns 0 if the font lacks the character. */
    public int glyphOf(int character) {
        return glyphs.getOrDefault(character, 0);
    }

    public int advance(int glyph) {
        Cell cell = cells.get(glyph);
        return cell == null ? 0 : cell.advance;
    }

    public int kerning(int left, int right) {
        return kerning.getOrDefault(pair(left, right), 0);
    }

    public GlyphPicture picture(int glyph) {
        Cell cell = cells.get(glyph);
        if (cell == null) {
            return GlyphPicture.BLANK;
        }
        GlyphPicture picture = new GlyphPicture(cell.offsetX, base - cell.offsetY, cell.width, cell.height);
        Arrays.setAll(picture.rgba, i -> cell.sheet.pixel(cell.x + i % cell.width, cell.y + i / cell.width));
        return picture;
    }
}
