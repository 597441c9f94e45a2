package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.render.internal.device.Texture;
import dev.rille.runtime.text.internal.Typeface;
import dev.rille.runtime.text.internal.device.GlyphBitmap;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Glyphs rasterised on demand and packed in rows. When the atlas is full it starts again. */
final class GlyphAtlas {

    static final int SIZE = 2048;
    /** Sizes, and positions within a pixel, go in this many steps to the pixel. */
    static final int STEPS = 4;

    /** Larger text is scaled up from this size. */
    static final int MAX_EM_PIXELS = 512;

    private static final int PAGE_BITS = 8;

    private static final Sampling SMOOTH = Sampling.of(TextureFilter.BILINEAR, TextureWrap.REPEAT, TextureWrap.REPEAT);

    private final GraphicsDevice device;
    private final Batch2d batch;
    private final IdentityHashMap<Typeface, @Nullable Strike[]> strikes = new IdentityHashMap<>();
    private @Nullable Strike last;
    private @Nullable Texture texture;
    private int channels = 1;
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

    GlyphAtlas(GraphicsDevice device, Batch2d batch) {
        this.device = device;
        this.batch = batch;
    }

    /**
     * Keeps coverage in all four channels from now on, where a game's shader reads it as premultiplied white. WebGL 2
     * cannot swizzle one channel into four, and other games need not pay for four.
     */
    void useAllChannels() {
        if (channels == 1) {
            channels = 4;
            if (texture != null) {
                batch.flush();
                texture.delete();
                texture = null;
                restart();
            }
        }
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

    private Cell add(GlyphBitmap bitmap) {
        if (bitmap.coverage().capacity() == 0 || Math.max(bitmap.width(), bitmap.height()) > SIZE - 2) {
            return Cell.EMPTY;
        }
        // Each glyph has an empty pixel around it, so that filtering does not reach its neighbours.
        if (penX + bitmap.width() + 1 > SIZE) {
            penX = 1;
            penY += rowHeight + 1;
            rowHeight = 0;
        }
        if (texture == null || penY + bitmap.height() + 1 > SIZE) {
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
        write(bitmap);
        penX += bitmap.width() + 1;
        rowHeight = Math.max(rowHeight, bitmap.height());
        return cell;
    }

    private void write(GlyphBitmap bitmap) {
        int row = channels * bitmap.width();
        ByteBuffer pixels = device.memory().allocate(row * bitmap.height());
        for (int y = 0; y < bitmap.height(); y++) {
            if (channels == 1) {
                pixels.put(y * row, bitmap.coverage(), y * bitmap.pitch(), row);
            } else {
                for (int x = 0; x < bitmap.width(); x++) {
                    pixels.putInt(y * row + 4 * x, (bitmap.coverage().get(y * bitmap.pitch() + x) & 0xFF) * 0x01010101);
                }
            }
        }
        requireNonNull(texture).write(penX, penY, bitmap.width(), bitmap.height(), pixels);
        device.memory().free(pixels);
    }

    private void restart() {
        batch.flush();
        strikes.clear();
        last = null;
        penX = 1;
        penY = 1;
        rowHeight = 0;
        if (texture == null) {
            Texture made = device.newTexture(channels == 1 ? Texture.Format.RED : Texture.Format.RGBA, SIZE, SIZE);
            made.bind(TextureUnit.GLYPHS, SMOOTH);
            batch.setGlyphBinder(() -> made.bind(TextureUnit.IMAGE, SMOOTH));
            texture = made;
        }
        ByteBuffer empty = device.memory().allocateZeroed(channels * SIZE * SIZE);
        texture.write(0, 0, SIZE, SIZE, empty);
        device.memory().free(empty);
    }
}
