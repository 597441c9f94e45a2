package dev.rille.runtime.text.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.freetype.FreeType.FT_Done_Face;
import static org.lwjgl.util.freetype.FreeType.FT_Done_FreeType;
import static org.lwjgl.util.freetype.FreeType.FT_Get_Char_Index;
import static org.lwjgl.util.freetype.FreeType.FT_Init_FreeType;
import static org.lwjgl.util.freetype.FreeType.FT_Load_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_New_Memory_Face;
import static org.lwjgl.util.freetype.FreeType.FT_Set_Char_Size;
import static org.lwjgl.util.freetype.FreeType.FT_Set_Transform;

import dev.rille.loader.LoadException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Vector;
import org.lwjgl.util.freetype.FreeType;

/** An open font file. It uses FreeType, because stb_truetype trusts its input and a damaged file would crash it. */
public final class Typeface implements AutoCloseable {
    private static final int PAGE_BITS = 8;

    private final ByteBuffer file;
    private final long library;
    private final FT_Face face;
    private final float unitsPerLine;
    private final @Nullable Glyph[] @Nullable [] pages = new Glyph[(Character.MAX_CODE_POINT >> PAGE_BITS) + 1][];

    /**
     * A character's shape.
     *
     * @param advance how far it moves the pen, as a share of the line's height
     */
    public record Glyph(int index, float advance) {}

    /**
     * A glyph's coverage, which is valid until the next one is rasterised.
     *
     * @param top the distance from the baseline up to the first row
     */
    public record Bitmap(int left, int top, int width, int height, int pitch, long address) {}

    Typeface(String path, byte[] bytes) {
        file = MemoryUtil.memAlloc(bytes.length + 1).put(0, bytes).limit(bytes.length);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer created = stack.callocPointer(1);
            // A library of its own lets any thread open a face.
            FT_Init_FreeType(created);
            library = created.get(0);
            if (FT_New_Memory_Face(library, file, 0, created) != 0 || !isScalable(FT_Face.create(created.get(0)))) {
                FT_Done_FreeType(library);
                MemoryUtil.memFree(file);
                throw new LoadException(path, "not a TTF or OTF font, or a damaged one");
            }
            face = FT_Face.create(created.get(0));
        }
        unitsPerLine = face.ascender() - face.descender();
    }

    private static boolean isScalable(FT_Face face) {
        return FreeType.FT_IS_SCALABLE(face) && face.ascender() > face.descender();
    }

    /** The distance from the top of a line to its baseline, as a share of the line's height. */
    public float ascent() {
        return face.ascender() / unitsPerLine;
    }

    public Glyph glyph(int codePoint) {
        @Nullable Glyph[] page = pages[codePoint >> PAGE_BITS];
        if (page == null) {
            page = new Glyph[1 << PAGE_BITS];
            pages[codePoint >> PAGE_BITS] = page;
        }
        int inPage = codePoint & ((1 << PAGE_BITS) - 1);
        Glyph glyph = page[inPage];
        if (glyph == null) {
            int index = FT_Get_Char_Index(face, codePoint);
            boolean loaded = FT_Load_Glyph(face, index, FreeType.FT_LOAD_NO_SCALE) == 0;
            glyph = new Glyph(index, loaded ? slot().metrics().horiAdvance() / unitsPerLine : 0);
            page[inPage] = glyph;
        }
        return glyph;
    }

    /** Rasterises a glyph for lines that are {@code pixels} high, moved right by a fraction of a pixel. */
    public Bitmap rasterise(int glyph, float pixels, float shift) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            FT_Set_Char_Size(face, 0, Math.round(64 * pixels * face.units_per_EM() / unitsPerLine), 72, 72);
            FT_Set_Transform(face, null, FT_Vector.malloc(stack).set(Math.round(64 * shift), 0));
        }
        int lightHinting = FreeType.FT_RENDER_MODE_LIGHT << 16;
        if (FT_Load_Glyph(face, glyph, FreeType.FT_LOAD_RENDER | FreeType.FT_LOAD_NO_BITMAP | lightHinting) != 0) {
            return new Bitmap(0, 0, 0, 0, 0, 0);
        }
        FT_GlyphSlot slot = slot();
        FT_Bitmap bitmap = slot.bitmap();
        long address = MemoryUtil.memGetAddress(bitmap.address() + FT_Bitmap.BUFFER);
        return new Bitmap(
                slot.bitmap_left(), slot.bitmap_top(), bitmap.width(), bitmap.rows(), bitmap.pitch(), address);
    }

    private FT_GlyphSlot slot() {
        return requireNonNull(face.glyph());
    }

    @Override
    public void close() {
        FT_Done_Face(face);
        FT_Done_FreeType(library);
        MemoryUtil.memFree(file);
    }
}
