package dev.rille.runtime.desktop.internal.freetype;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.freetype.FreeType.*;

import dev.rille.runtime.text.internal.device.FontFace.PixelMetrics;
import dev.rille.runtime.text.internal.device.GlyphBitmap;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_BitmapGlyph;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_Glyph;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Size_Metrics;
import org.lwjgl.util.freetype.FT_Vector;

/** Turns the outlines of a face into pixels. FreeType counts in 64ths of a pixel. */
final class FreeTypeRasteriser {
    private static final int LIGHT_HINTING = FT_LOAD_NO_BITMAP | FT_RENDER_MODE_LIGHT << 16;
    private static final int MONO_HINTING = FT_RENDER_MODE_MONO << 16;
    /** No atlas holds a larger glyph. */
    private static final int LARGEST = 2048;

    private final long library;
    private final FT_Face face;

    FreeTypeRasteriser(long library, FT_Face face) {
        this.library = library;
        this.face = face;
    }

    private void setSize(float emPixels, float shift) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_Set_Char_Size(face, 0, Math.round(64 * emPixels), 72, 72);
            FT_Set_Transform(face, null, FT_Vector.malloc(stack).set(Math.round(64 * shift), 0));
        }
    }

    private FT_GlyphSlot slot() {
        return requireNonNull(face.glyph());
    }

    GlyphBitmap smooth(int glyph, float emPixels, float shift) {
        setSize(emPixels, shift);
        if (FT_Load_Glyph(face, glyph, FT_LOAD_RENDER | LIGHT_HINTING) != 0) {
            return GlyphBitmap.BLANK;
        }
        FT_GlyphSlot slot = slot();
        FT_Bitmap bitmap = slot.bitmap();
        ByteBuffer coverage = bitmap.buffer(bitmap.rows() * bitmap.pitch());
        return coverage == null
                ? GlyphBitmap.BLANK
                : new GlyphBitmap(
                        slot.bitmap_left(), slot.bitmap_top(), bitmap.width(), bitmap.rows(), bitmap.pitch(), coverage);
    }

    GlyphBitmap stroke(int glyph, float emPixels, float shift, float radius) {
        setSize(emPixels, shift);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer shape = stack.callocPointer(1);
            if (FT_Load_Glyph(face, glyph, LIGHT_HINTING) != 0 || FT_Get_Glyph(slot(), shape) != 0) {
                return GlyphBitmap.BLANK;
            }
            PointerBuffer stroker = stack.callocPointer(1);
            GlyphBitmap stroked = GlyphBitmap.BLANK;
            if (FT_Stroker_New(library, stroker) == 0) {
                FT_Stroker_Set(
                        stroker.get(0),
                        Math.round(64 * radius),
                        FT_STROKER_LINECAP_ROUND,
                        FT_STROKER_LINEJOIN_ROUND,
                        0);
                if (FT_Glyph_StrokeBorder(shape, stroker.get(0), false, true) == 0
                        && FT_Glyph_To_Bitmap(shape, FT_RENDER_MODE_NORMAL, null, true) == 0) {
                    FT_BitmapGlyph picture = FT_BitmapGlyph.create(shape.get(0));
                    stroked = copyOf(picture.bitmap(), picture.left(), picture.top());
                }
                FT_Stroker_Done(stroker.get(0));
            }
            FT_Done_Glyph(FT_Glyph.createSafe(shape.get(0)));
            return stroked;
        }
    }

    PixelMetrics pixelMetrics(int emPixels) {
        setSize((float) emPixels, 0);
        FT_Size_Metrics metrics = requireNonNull(face.size()).metrics();
        return new PixelMetrics(
                Math.max(1, whole(metrics.height())), whole(metrics.ascender()), whole(-metrics.descender()));
    }

    private static int whole(long length) {
        return (int) ((length + 32) >> 6);
    }

    /** A font's own bitmap for a size is taken if it has hard pixels. */
    private boolean loadPixels(int glyph, int emPixels) {
        setSize((float) emPixels, 0);
        return (FT_Load_Glyph(face, glyph, MONO_HINTING) == 0
                        && (slot().format() == FT_GLYPH_FORMAT_OUTLINE
                                || slot().bitmap().pixel_mode() == FT_PIXEL_MODE_MONO))
                || FT_Load_Glyph(face, glyph, MONO_HINTING | FT_LOAD_NO_BITMAP) == 0;
    }

    int pixelAdvance(int glyph, int emPixels) {
        return loadPixels(glyph, emPixels) ? whole(slot().advance().x()) : 0;
    }

    GlyphBitmap pixels(int glyph, int emPixels) {
        return loadPixels(glyph, emPixels) && FT_Render_Glyph(slot(), FT_RENDER_MODE_MONO) == 0
                ? copyOf(slot().bitmap(), slot().bitmap_left(), slot().bitmap_top())
                : GlyphBitmap.BLANK;
    }

    /** Gives each pixel a byte, also where FreeType has given it a bit. */
    private static GlyphBitmap copyOf(FT_Bitmap bitmap, int left, int top) {
        int width = bitmap.width();
        int height = bitmap.rows();
        int pitch = bitmap.pitch();
        ByteBuffer given = Math.max(width, height) > LARGEST || pitch <= 0 ? null : bitmap.buffer(height * pitch);
        if (given == null) {
            return GlyphBitmap.BLANK;
        }
        boolean hasBits = bitmap.pixel_mode() == FT_PIXEL_MODE_MONO;
        byte[] coverage = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                coverage[y * width + x] =
                        hasBits ? (byte) -(given.get(y * pitch + x / 8) >> (7 - x % 8) & 1) : given.get(y * pitch + x);
            }
        }
        return new GlyphBitmap(left, top, width, height, width, ByteBuffer.wrap(coverage));
    }
}
