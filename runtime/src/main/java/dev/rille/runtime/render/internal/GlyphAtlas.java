package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.text.internal.Typeface;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Glyphs rasterised on demand and packed in rows. When the atlas is full it starts again. */
final class GlyphAtlas {

    static final int SIZE = 2048;
    /** Sizes, and positions within a pixel, go in this many steps to the pixel. */
    static final int STEPS = 4;

    /** Larger text is scaled up from this size. */
    static final int MAX_EM_PIXELS = 512;

    private static final int PAGE_BITS = 8;

    private final Batch2d batch;
    private final IdentityHashMap<Typeface, @Nullable Strike[]> strikes = new IdentityHashMap<>();
    private @Nullable Strike last;
    private int texture;
    private int penX;
    private int penY;
    private int rowHeight;

    /** A glyph's edges from the pen, in its own pixels, and its place in the atlas. */
    record Cell(float left, float top, float right, float bottom, float u0, float v0, float u1, float v1) {
        static final Cell EMPTY = new Cell(0, 0, 0, 0, 0, 0, 0, 0);
    }

    /** The cells of one typeface at one size, by glyph and shift. Pages keep it small for a font of many glyphs. */
    private static final class Strike {
        final Typeface face;
        final int emSteps;

        @Nullable
        Cell[] @Nullable [] pages = new Cell[0][];

        Strike(Typeface face, int emSteps) {
            this.face = face;
            this.emSteps = emSteps;
        }
    }

    GlyphAtlas(Batch2d batch) {
        this.batch = batch;
    }

    Cell cell(Typeface face, int glyph, int emSteps, int shift) {
        int index = glyph * STEPS + shift;
        @Nullable Cell[] @Nullable [] pages = strike(face, emSteps).pages;
        @Nullable Cell[] page = index >> PAGE_BITS < pages.length ? pages[index >> PAGE_BITS] : null;
        Cell cell = page == null ? null : page[index & ((1 << PAGE_BITS) - 1)];
        return cell != null ? cell : rasterise(face, index, emSteps);
    }

    private Strike strike(Typeface face, int emSteps) {
        Strike strike = last;
        if (strike == null || strike.face != face || strike.emSteps != emSteps) {
            @Nullable Strike[] sizes = strikes.computeIfAbsent(face, first -> new Strike[MAX_EM_PIXELS * STEPS + 1]);
            strike = sizes[emSteps];
            if (strike == null) {
                strike = new Strike(face, emSteps);
                sizes[emSteps] = strike;
            }
            last = strike;
        }
        return strike;
    }

    private Cell rasterise(Typeface face, int index, int emSteps) {
        Cell cell = add(face.rasterise(index / STEPS, (float) emSteps / STEPS, (float) (index % STEPS) / STEPS));
        // Adding may have started the atlas again.
        Strike strike = strike(face, emSteps);
        int number = index >> PAGE_BITS;
        strike.pages = Arrays.copyOf(strike.pages, Math.max(strike.pages.length, number + 1));
        @Nullable Cell[] page = Objects.requireNonNullElseGet(strike.pages[number], () -> new Cell[1 << PAGE_BITS]);
        strike.pages[number] = page;
        page[index & ((1 << PAGE_BITS) - 1)] = cell;
        return cell;
    }

    void discard(Typeface face) {
        strikes.remove(face);
        last = null;
    }

    private Cell add(Typeface.Bitmap bitmap) {
        if (bitmap.address() == 0 || Math.max(bitmap.width(), bitmap.height()) > SIZE - 2) {
            return Cell.EMPTY;
        }
        glActiveTexture(GL_TEXTURE0 + TextureUnit.GLYPHS);
        // Each glyph has an empty pixel around it, so that filtering does not reach its neighbours.
        if (penX + bitmap.width() + 1 > SIZE) {
            penX = 1;
            penY += rowHeight + 1;
            rowHeight = 0;
        }
        if (texture == 0 || penY + bitmap.height() + 1 > SIZE) {
            restart();
        }
        float width = (float) bitmap.width();
        float height = (float) bitmap.height();
        Cell cell = new Cell(
                (float) bitmap.left(),
                (float) -bitmap.top(),
                bitmap.left() + width,
                height - bitmap.top(),
                (float) penX / SIZE,
                (float) penY / SIZE,
                (penX + width) / SIZE,
                (penY + height) / SIZE);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, bitmap.pitch());
        glTexSubImage2D(
                GL_TEXTURE_2D,
                0,
                penX,
                penY,
                bitmap.width(),
                bitmap.height(),
                GL_RED,
                GL_UNSIGNED_BYTE,
                bitmap.address());
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
        glActiveTexture(GL_TEXTURE0);
        penX += bitmap.width() + 1;
        rowHeight = Math.max(rowHeight, bitmap.height());
        return cell;
    }

    private void restart() {
        batch.flush();
        strikes.clear();
        last = null;
        penX = 1;
        penY = 1;
        rowHeight = 0;
        if (texture == 0) {
            texture = glGenTextures();
            glBindTexture(GL_TEXTURE_2D, texture);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            // To a game's shader, coverage then reads as premultiplied white.
            glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, new int[] {GL_RED, GL_RED, GL_RED, GL_RED});
            batch.setGlyphTexture(texture);
        }
        ByteBuffer empty = MemoryUtil.memCalloc(SIZE * SIZE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, SIZE, SIZE, 0, GL_RED, GL_UNSIGNED_BYTE, empty);
        MemoryUtil.memFree(empty);
    }
}
