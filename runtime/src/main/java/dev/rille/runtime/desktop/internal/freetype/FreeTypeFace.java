package dev.rille.runtime.desktop.internal.freetype;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.freetype.FreeType.*;

import dev.rille.runtime.text.internal.device.FontFace;
import dev.rille.runtime.text.internal.device.GlyphBitmap;
import dev.rille.runtime.text.internal.device.UnusableFontException;
import dev.rille.runtime.text.internal.device.UnusableFontException.Reason;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.CLongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;

/** A font that FreeType has opened. stb_truetype would not do: it trusts its input, and a damaged file would crash it. */
public final class FreeTypeFace implements FontFace {
    private static final int CHARACTERS_TRIED = 256;

    private final ByteBuffer file;
    private final @Nullable ByteBuffer unpacked;
    private final long library;
    private final FT_Face face;
    private final HarfBuzzShaper shaper;
    private final FreeTypeRasteriser rasteriser;

    public FreeTypeFace(byte[] bytes) throws UnusableFontException {
        file = MemoryUtil.memAlloc(bytes.length + 1).put(0, bytes).limit(bytes.length);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer created = stack.callocPointer(1);
            // A library of its own lets any thread open a face.
            FT_Init_FreeType(created);
            library = created.get(0);
            if (FT_New_Memory_Face(library, file, 0, created) != 0) {
                throw refused(Reason.UNREADABLE, null);
            }
            face = FT_Face.create(created.get(0));
        }
        requireOutlines();
        unpacked = unpack(face, file);
        shaper = new HarfBuzzShaper(unpacked == null ? file : unpacked, unitsPerEm());
        rasteriser = new FreeTypeRasteriser(library, face);
    }

    private void requireOutlines() throws UnusableFontException {
        if (!FT_IS_SFNT(face)) {
            throw refused(Reason.OTHER_FORMAT, FT_Get_Font_Format(face));
        }
        if (FT_HAS_COLOR(face) && (!FT_IS_SCALABLE(face) || isMostlyBlank(face))) {
            throw refused(Reason.ONLY_COLOR_PICTURES, null);
        }
        if (!FT_IS_SCALABLE(face) && FT_HAS_FIXED_SIZES(face)) {
            throw refused(Reason.ONLY_BITMAPS, null);
        }
        if (!FT_IS_SCALABLE(face) || face.ascender() <= face.descender() || face.units_per_EM() <= 0) {
            throw refused(Reason.DAMAGED, null);
        }
    }

    private UnusableFontException refused(Reason reason, @Nullable String format) {
        FT_Done_FreeType(library);
        MemoryUtil.memFree(file);
        return new UnusableFontException(reason, format);
    }

    /** A font of coloured layers or SVG pictures may leave the characters' own outlines empty. */
    private static boolean isMostlyBlank(FT_Face face) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer glyph = stack.callocInt(1);
            long character = FT_Get_First_Char(face, glyph);
            int tried = 0;
            int blank = 0;
            for (; glyph.get(0) != 0 && tried < CHARACTERS_TRIED; tried++) {
                boolean loaded = FT_Load_Glyph(face, glyph.get(0), FT_LOAD_NO_SCALE) == 0;
                blank += loaded && requireNonNull(face.glyph()).metrics().width() > 0 ? 0 : 1;
                character = FT_Get_Next_Char(face, character, glyph);
            }
            return 2 * blank > tried;
        }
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

    @Override
    public float lineHeight() {
        return (face.ascender() - face.descender()) / unitsPerEm();
    }

    @Override
    public float ascent() {
        return face.ascender() / unitsPerEm();
    }

    @Override
    public int glyphOf(int codePoint) {
        return FT_Get_Char_Index(face, codePoint);
    }

    @Override
    public float advance(int glyph) {
        return FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) == 0
                ? slot().metrics().horiAdvance() / unitsPerEm()
                : 0;
    }

    @Override
    public void shape(String run, boolean rightToLeft, ShapeSink sink) {
        shaper.shape(run, rightToLeft, sink);
    }

    @Override
    public GlyphBitmap rasterise(int glyph, float emPixels, float shift) {
        return rasteriser.smooth(glyph, emPixels, shift);
    }

    @Override
    public GlyphBitmap stroke(int glyph, float emPixels, float shift, float radius) {
        return rasteriser.stroke(glyph, emPixels, shift, radius);
    }

    @Override
    public PixelMetrics pixelMetrics(int emPixels) {
        return rasteriser.pixelMetrics(emPixels);
    }

    @Override
    public int pixelAdvance(int glyph, int emPixels) {
        return rasteriser.pixelAdvance(glyph, emPixels);
    }

    @Override
    public GlyphBitmap rasterisePixels(int glyph, int emPixels) {
        return rasteriser.pixels(glyph, emPixels);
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
