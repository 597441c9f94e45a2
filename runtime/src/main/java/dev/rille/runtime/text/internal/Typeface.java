package dev.rille.runtime.text.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.freetype.FreeType.*;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.CLongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Vector;

/** An open font file. It uses FreeType, because stb_truetype trusts its input and a damaged file would crash it. */
public final class Typeface implements AutoCloseable {
    /** Below this, text needs nothing more than pair kerning. */
    static final int SIMPLE_LIMIT = 0x250;

    private static final int PAGE_BITS = 8;

    private final ByteBuffer file;
    private final @Nullable ByteBuffer unpacked;
    private final long library;
    private final FT_Face face;
    private final Shaper shaper;
    private final float lineHeight;
    private final float ascent;
    private final @Nullable Glyph[] @Nullable [] pages = new Glyph[(Character.MAX_CODE_POINT >> PAGE_BITS) + 1][];
    private final float[] @Nullable [] kerning = new float[SIMPLE_LIMIT][];

    /** A character's shape, and how far it moves the pen in ems. The index 0 means that the font lacks it. */
    record Glyph(int index, float advance) {}

    /**
     * A glyph's coverage, which is valid until the next one is rasterised.
     *
     * @param top the distance from the baseline up to the first row
     */
    public record Bitmap(int left, int top, int width, int height, int pitch, ByteBuffer coverage) {}

    Typeface(String path, byte[] bytes) {
        if (UnsupportedFonts.unpacksPastTheLimit(ByteBuffer.wrap(bytes))) {
            throw new LoadException(
                    path,
                    "unpacked, the font is larger than the limit of " + (AssetFiles.MAX_FILE_BYTES >> 20) + " MB");
        }
        file = MemoryUtil.memAlloc(bytes.length + 1).put(0, bytes).limit(bytes.length);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer created = stack.callocPointer(1);
            // A library of its own lets any thread open a face.
            FT_Init_FreeType(created);
            library = created.get(0);
            Optional<String> refusal = FT_New_Memory_Face(library, file, 0, created) == 0
                    ? UnsupportedFonts.refusal(FT_Face.create(created.get(0)), file)
                    : Optional.of(UnsupportedFonts.unopened(file));
            if (refusal.isPresent()) {
                FT_Done_FreeType(library);
                MemoryUtil.memFree(file);
                throw new LoadException(path, refusal.get());
            }
            face = FT_Face.create(created.get(0));
        }
        lineHeight = (face.ascender() - face.descender()) / unitsPerEm();
        ascent = face.ascender() / unitsPerEm();
        unpacked = unpack(face, file);
        shaper = new Shaper(unpacked == null ? file : unpacked, unitsPerEm());
    }

    /** FreeType takes a font out of a wrapper such as WOFF, and HarfBuzz does not. Returns null if there is no wrapper. */
    private static @Nullable ByteBuffer unpack(FT_Face face, ByteBuffer file) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            // The tag 0 stands for the whole font.
            CLongBuffer length = stack.callocCLong(1).put(0, Integer.BYTES);
            ByteBuffer start = stack.calloc(Integer.BYTES);
            FT_Load_Sfnt_Table(face, 0, 0, start, length);
            if (start.getInt(0) == file.getInt(0)) {
                return null;
            }
            FT_Load_Sfnt_Table(face, 0, 0, null, length.put(0, 0));
            ByteBuffer font = MemoryUtil.memCalloc((int) length.get(0));
            FT_Load_Sfnt_Table(face, 0, 0, font, length);
            return font;
        }
    }

    private float unitsPerEm() {
        return face.units_per_EM();
    }

    /** In ems. */
    float lineHeight() {
        return lineHeight;
    }

    /** The distance from the top of a line to its baseline, in ems. */
    float ascent() {
        return ascent;
    }

    Shaper shaper() {
        return shaper;
    }

    Glyph glyph(int codePoint) {
        @Nullable Glyph[] page = pages[codePoint >> PAGE_BITS];
        Glyph known = page == null ? null : page[codePoint & ((1 << PAGE_BITS) - 1)];
        return known != null ? known : lookUp(codePoint);
    }

    private Glyph lookUp(int codePoint) {
        @Nullable Glyph[] page = pages[codePoint >> PAGE_BITS];
        if (page == null) {
            page = new Glyph[1 << PAGE_BITS];
            pages[codePoint >> PAGE_BITS] = page;
        }
        int index = FT_Get_Char_Index(face, codePoint);
        boolean loaded = FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) == 0;
        Glyph glyph = new Glyph(index, loaded ? slot().metrics().horiAdvance() / unitsPerEm() : 0);
        page[codePoint & ((1 << PAGE_BITS) - 1)] = glyph;
        return glyph;
    }

    /** How much nearer or farther two simple characters stand than their advance says, in ems. */
    float kerning(char left, char right) {
        float[] row = kerning[left];
        return row == null || Float.isNaN(row[right]) ? measureKerning(left, right) : row[right];
    }

    private float measureKerning(char left, char right) {
        float[] row = kerning[left];
        if (row == null) {
            row = new float[SIMPLE_LIMIT];
            Arrays.fill(row, Float.NaN);
            kerning[left] = row;
        }
        float[] width = {0};
        shaper.shape(new String(new char[] {left, right}), false, (glyph, x, y, advance) -> width[0] += advance);
        row[right] = width[0] - glyph(left).advance() - glyph(right).advance();
        return row[right];
    }

    /** Rasterises a glyph at so many pixels to the em, moved right by a fraction of a pixel. */
    public Bitmap rasterise(int glyph, float emPixels, float shift) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_Set_Char_Size(face, 0, Math.round(64 * emPixels), 72, 72);
            FT_Set_Transform(face, null, FT_Vector.malloc(stack).set(Math.round(64 * shift), 0));
        }
        int lightHinting = FT_RENDER_MODE_LIGHT << 16;
        if (FT_Load_Glyph(face, glyph, FT_LOAD_RENDER | FT_LOAD_NO_BITMAP | lightHinting) != 0) {
            return new Bitmap(0, 0, 0, 0, 0, ByteBuffer.allocate(0));
        }
        FT_GlyphSlot slot = slot();
        FT_Bitmap bitmap = slot.bitmap();
        ByteBuffer coverage = Objects.requireNonNullElseGet(
                bitmap.buffer(bitmap.rows() * bitmap.pitch()), () -> ByteBuffer.allocate(0));
        return new Bitmap(
                slot.bitmap_left(), slot.bitmap_top(), bitmap.width(), bitmap.rows(), bitmap.pitch(), coverage);
    }

    private FT_GlyphSlot slot() {
        return requireNonNull(face.glyph());
    }

    @Override
    public void close() {
        shaper.close();
        FT_Done_Face(face);
        FT_Done_FreeType(library);
        MemoryUtil.memFree(file);
        MemoryUtil.memFree(unpacked);
    }
}
