package dev.rille.runtime.text.internal.bitmap;

import dev.rille.loader.LoadException;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.text.internal.bitmap.BitmapFont.Cell;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** How the glyphs of an image font lie in its image: in a strip with separators, or in a grid. */
public final class ImageFontLayout {
    private static final int MOST_CHARACTERS = 1 << 16;
    private static final int OPAQUE_BLACK = 0xFF;
    /** Characters that stand on the baseline in nearly every design. */
    private static final String ON_THE_BASELINE = "HEALhxa10";

    private final String characters;
    /** Both are 0 for a strip. */
    private final int cellWidth;

    private final int cellHeight;

    private ImageFontLayout(String characters, int cellWidth, int cellHeight) {
        int count = characters.codePointCount(0, characters.length());
        if (count < 1 || count > MOST_CHARACTERS) {
            throw new ArgumentException("characters", "1 to " + MOST_CHARACTERS + " characters expected, got " + count);
        }
        this.characters = characters;
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
    }

    public static ImageFontLayout strip(String characters) {
        return new ImageFontLayout(characters, 0, 0);
    }

    public static ImageFontLayout grid(String characters, int cellWidth, int cellHeight) {
        Check.range("cell_width", cellWidth, 1, GlyphPicture.LARGEST);
        Check.range("cell_height", cellHeight, 1, GlyphPicture.LARGEST);
        return new ImageFontLayout(characters, cellWidth, cellHeight);
    }

    /** Differs for any two layouts that differ. */
    public String key() {
        return "image " + cellWidth + " " + cellHeight + " " + characters.length() + " " + characters;
    }

    /** The font reads the image's pixels for as long as it is used. */
    public BitmapFont cut(String path, Image image, Consumer<String> warn) {
        List<Cell> cells = cellWidth == 0 ? stripCells(path, image) : gridCells(path, image);
        int[] wanted = characters.codePoints().toArray();
        if (cells.size() < wanted.length) {
            warn.accept(path + ": the image has " + cells.size() + " glyphs for " + wanted.length
                    + " characters, so those from '" + Character.toString(wanted[cells.size()]) + "' on are missing");
        }
        Map<Integer, Cell> byCharacter = new HashMap<>();
        for (int i = 0; i < Math.min(wanted.length, cells.size()); i++) {
            byCharacter.put(wanted[i], cells.get(i));
        }
        int height = cells.get(0).height();
        return new BitmapFont(height, baseline(byCharacter, height), byCharacter, Map.of());
    }

    private static List<Cell> stripCells(String path, Image image) {
        int separator = image.pixel(0, 0);
        GlyphSheet sheet = new GlyphSheet(image, without(separator));
        List<Cell> cells = new ArrayList<>();
        for (int start = 0, x = 0; x <= image.width(); x++) {
            if (x < image.width() && image.pixel(x, 0) != separator) {
                continue;
            }
            if (x > start) {
                if (Math.max(x - start, image.height()) > GlyphPicture.LARGEST) {
                    throw new LoadException(
                            path, "a glyph is wider or higher than the limit of " + GlyphPicture.LARGEST + " pixels");
                }
                cells.add(new Cell(sheet, start, 0, x - start, image.height(), 0, 0, x - start));
            }
            start = x + 1;
        }
        if (cells.isEmpty()) {
            throw new LoadException(
                    path,
                    "the image has no glyphs, because its whole top row has the colour of its first pixel,"
                            + " which separates them; for glyphs in a grid, give the size of a cell");
        }
        return cells;
    }

    private List<Cell> gridCells(String path, Image image) {
        int columns = image.width() / cellWidth;
        int count = Math.min(MOST_CHARACTERS, columns * (image.height() / cellHeight));
        if (count == 0) {
            throw new LoadException(
                    path,
                    "the image is " + image.width() + " by " + image.height() + " pixels, which is less than a cell of "
                            + cellWidth + " by " + cellHeight);
        }
        GlyphSheet sheet = new GlyphSheet(image, gridInk(image));
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            cells.add(new Cell(
                    sheet, i % columns * cellWidth, i / columns * cellHeight, cellWidth, cellHeight, 0, 0, cellWidth));
        }
        return cells;
    }

    /** An image with no transparency has a background colour. */
    private static IntUnaryOperator gridInk(Image image) {
        if (image.alpha() != Image.Alpha.OPAQUE) {
            return IntUnaryOperator.identity();
        }
        int background = commonestColor(image);
        return background == OPAQUE_BLACK && GlyphSheet.isGrey(image, 0xFF) ? GlyphSheet.GREY : without(background);
    }

    /** Boyer and Moore's vote, which finds the colour that more than half of the pixels have. */
    private static int commonestColor(Image image) {
        int leader = 0;
        int lead = 0;
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                leader = lead == 0 ? image.pixel(x, y) : leader;
                lead += image.pixel(x, y) == leader ? 1 : -1;
            }
        }
        return leader;
    }

    private static IntUnaryOperator without(int color) {
        return rgba -> rgba == color ? 0 : rgba;
    }

    /** An image does not say where its baseline is, and fallback fonts must stand on it. */
    private static int baseline(Map<Integer, Cell> byCharacter, int height) {
        for (int i = 0; i < ON_THE_BASELINE.length(); i++) {
            Cell cell = byCharacter.get((int) ON_THE_BASELINE.charAt(i));
            for (int y = height - 1; cell != null && y >= 0; y--) {
                for (int x = 0; x < cell.width(); x++) {
                    if ((cell.sheet().pixel(cell.x() + x, cell.y() + y) & 0xFF) >= 0x80) {
                        return y + 1;
                    }
                }
            }
        }
        return height;
    }
}
