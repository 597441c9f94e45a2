package dev.rille.runtime.text.internal.bitmap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.CodePages;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.text.internal.bitmap.BitmapFont.Cell;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a font from the entries of a BMFont file, and from the images that are its pages. */
public final class BmFontReader {
    private static final int MOST_FILE_BYTES = 32 << 20;
    private static final int MOST_PAGES = 256;
    private static final int MOST_PIXELS = 1 << 27;
    private static final int MOST_CHARS = 1 << 17;
    private static final int LONGEST = Textures.MAX_SIZE;
    private static final int HEAD_BYTES = 2048;

    private static final Pattern TEXT = Pattern.compile("(?m)^\\s*+(info\\s++\\w++\\s*+=|common\\s++lineHeight)");
    private static final Pattern XML = Pattern.compile("(?s)\\s*+(<[?!].*)?<font[\\s>]");

    /** What a channel of the pages holds, as the common entry says. */
    private static final int GLYPH_AND_OUTLINE = 2;

    private static final int ZERO = 3;
    /** In the order of the bits of a char's chnl. */
    private static final List<String> CHANNELS = List.of("blueChnl", "greenChnl", "redChnl", "alphaChnl");

    private final String path;
    private final AssetReader files;
    private final ImageDecoder decoder;
    private final Map<Integer, String> pageNames = new HashMap<>();
    private final Map<Integer, Image> pages = new HashMap<>();
    /** By page and channel. */
    private final Map<List<Integer>, GlyphSheet> sheets = new HashMap<>();

    private final List<BmFontEntry> chars = new ArrayList<>();
    private final Map<Long, Integer> kerning = new HashMap<>();
    private @Nullable BmFontEntry common;
    private long pixels;
    /** How many chars are announced, until a later section shows that the file goes on past them. */
    private int charsDue;

    public BmFontReader(String path, AssetReader files, ImageDecoder decoder) {
        this.path = path;
        this.files = files;
        this.decoder = decoder;
    }

    /** Tells whether a file begins like one of the three forms. */
    public static boolean matches(byte[] file) {
        boolean isTrueType = file.length > 0 && file[0] == 0 && file.length > 1 && file[1] == 1;
        return BmFontBinary.matches(file)
                || (!isTrueType && (isXml(file) || TEXT.matcher(head(file)).find()));
    }

    private static boolean isXml(byte[] file) {
        return XML.matcher(head(file)).lookingAt();
    }

    private static String head(byte[] file) {
        return new String(TextFiles.toUtf8(Arrays.copyOf(file, Math.min(file.length, HEAD_BYTES))), ISO_8859_1);
    }

    public BitmapFont read(byte[] file) {
        if (file.length > MOST_FILE_BYTES) {
            throw new LoadException(path, "a BMFont file is limited to " + (MOST_FILE_BYTES >> 20) + " MB");
        }
        if (BmFontBinary.matches(file)) {
            new BmFontBinary(path, file, this::take).read();
        } else if (isXml(file)) {
            BmFontXml.read(path, CodePages.likeliest(TextFiles.toUtf8(file)), this::take);
        } else {
            BmFontText.read(path, CodePages.likeliest(TextFiles.toUtf8(file)), this::take);
        }
        BmFontEntry settings = common;
        if (settings == null || chars.isEmpty()) {
            throw new LoadException(path, "the font has no " + (settings == null ? "common" : "char") + " entry");
        }
        // Some tools miscount by one.
        if (chars.size() < charsDue - 1) {
            files.report(new LoadException(
                    path, "the file ends after " + chars.size() + " chars, though its count is " + charsDue));
        }
        int lineHeight = settings.number("lineHeight", 1, LONGEST);
        int base = settings.number("base", -LONGEST, LONGEST, lineHeight);
        Map<Integer, Cell> cells = new HashMap<>();
        chars.forEach(entry -> cells.put(entry.character("id"), cell(entry, settings)));
        return new BitmapFont(lineHeight, base, cells, kerning);
    }

    private void take(BmFontEntry entry) {
        switch (entry.kind()) {
            case "common" -> common = entry;
            case "chars" -> charsDue = entry.number("count", 0, Integer.MAX_VALUE, 0);
            case "kernings" -> charsDue = 0;
            case "page" -> {
                if (pageNames.size() == MOST_PAGES) {
                    throw entry.fault("a font is limited to " + MOST_PAGES + " pages");
                }
                pageNames.put(entry.number("id", 0, MOST_PAGES - 1, pageNames.size()), entry.text("file"));
            }
            case "char" -> {
                if (chars.size() == MOST_CHARS) {
                    throw entry.fault("a font is limited to " + MOST_CHARS + " characters");
                }
                chars.add(entry);
            }
            case "kerning" ->
                kerning.put(
                        BitmapFont.pair(entry.character("first"), entry.character("second")),
                        entry.number("amount", -LONGEST, LONGEST));
            case "distanceField" ->
                throw entry.fault("distance field fonts are not supported; load the TTF font that it was made from");
            default -> {}
        }
    }

    private Cell cell(BmFontEntry entry, BmFontEntry settings) {
        Cell cell = new Cell(
                sheet(entry, settings),
                entry.number("x", -LONGEST, LONGEST),
                entry.number("y", -LONGEST, LONGEST),
                entry.number("width", 0, GlyphPicture.LARGEST),
                entry.number("height", 0, GlyphPicture.LARGEST),
                entry.number("xoffset", -LONGEST, LONGEST),
                entry.number("yoffset", -LONGEST, LONGEST),
                entry.number("xadvance", -LONGEST, LONGEST));
        Image page = cell.sheet().image();
        // Padding may take a glyph a little past the edge.
        if (cell.width() * cell.height() > 0 && (cell.x() >= page.width() || cell.y() >= page.height())) {
            throw entry.fault("the glyph at " + cell.x() + ", " + cell.y() + " lies outside its page, which is "
                    + page.width() + " by " + page.height() + " pixels");
        }
        return cell;
    }

    private GlyphSheet sheet(BmFontEntry entry, BmFontEntry settings) {
        int number = entry.number("page", 0, MOST_PAGES - 1, 0);
        String name = pageNames.get(number);
        if (name == null) {
            throw entry.fault("the font has no page " + number);
        }
        Image page = pages.computeIfAbsent(number, first -> readPage(name));
        int bits = entry.number("chnl", 0, 255, 15) & 15;
        int channel = Integer.bitCount(bits) == 1 ? Integer.numberOfTrailingZeros(bits) : -1;
        return sheets.computeIfAbsent(
                List.of(number, channel),
                first -> new GlyphSheet(page, channel < 0 ? wholeInk(page, settings) : packedInk(channel, settings)));
    }

    private Image readPage(String name) {
        String file = AssetPaths.sibling(path, name);
        Image page = decoder.decode(file, files.read(file));
        pixels += (long) page.width() * page.height();
        if (pixels > MOST_PIXELS) {
            throw new LoadException(path, "the pages are limited to " + MOST_PIXELS + " pixels together");
        }
        return page;
    }

    /** The image says more than the settings do, since most tools write the same settings for any image. */
    private static IntUnaryOperator wholeInk(Image page, BmFontEntry settings) {
        boolean hasNoAlpha = settings.number("alphaChnl", 0, 255, 0) == ZERO && GlyphSheet.isGrey(page, 0);
        return hasNoAlpha || GlyphSheet.isGrey(page, 0xFF) ? GlyphSheet.GREY : IntUnaryOperator.identity();
    }

    private static IntUnaryOperator packedInk(int channel, BmFontEntry settings) {
        int shift = (8 * channel + 8) % 32;
        if (settings.number(CHANNELS.get(channel), 0, 255, 0) != GLYPH_AND_OUTLINE) {
            return rgba -> GlyphPicture.white(rgba >>> shift & 0xFF);
        }
        // The lower half of the values is the coverage of a black outline, and the upper half that of the glyph on it.
        return rgba -> {
            int value = rgba >>> shift & 0xFF;
            return value < 0x80 ? value * 0xFF / 0x7F : (2 * value - 0xFF) * 0x01010100 | 0xFF;
        };
    }
}
