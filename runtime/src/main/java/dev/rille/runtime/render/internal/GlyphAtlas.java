package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.Sampling;
import dev.rille.runtime.render.internal.device.Texture;
import dev.rille.runtime.text.internal.OutlineTypeface;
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

    private static final int PAGE_BITS = 8;
    private static final int STRIP_ROWS = 64;

    private static final Sampling SMOOTH = Sampling.of(TextureFilter.BILINEAR, TextureWrap.REPEAT, TextureWrap.REPEAT);

    private final GraphicsDevice device;
    private final Batch2d batch;
    private final IdentityHashMap<Typeface, @Nullable Strike[]> strikes = new IdentityHashMap<>();
    private final Shelves shelves = new Shelves(SIZE);
    private final PixelAtlas pixelAtlas;
    private @Nullable Strike last;
    private @Nullable Texture texture;
    private int channels = 1;

    /** A glyph's edges from the pen, in its own pixels, and its place in the atlas. */
    record Cell(float left, float top, float right, float bottom, float u0, float v0, float u1, float v1) {
        static final Cell EMPTY = new Cell(0, 0, 0, 0, 0, 0, 0, 0);
    }

    /** The cells of one typeface at one size, by glyph and shift. Pages keep it small for a font of many glyphs. */
    private static final class Strike {
        final OutlineTypeface face;
        final int emSteps;
        final int outline;
        /** Another strike of that size, with another outline. */
        final @Nullable Strike sibling;

        @Nullable
        Cell[] @Nullable [] pages = new Cell[0][];

        Strike(OutlineTypeface face, int emSteps, int outline, @Nullable Strike sibling) {
            this.face = face;
            this.emSteps = emSteps;
            this.outline = outline;
            this.sibling = sibling;
        }
    }

    GlyphAtlas(GraphicsDevice device, Batch2d batch) {
        this.device = device;
        this.batch = batch;
        pixelAtlas = new PixelAtlas(batch);
    }

    /** Where the glyphs of pixel and bitmap fonts are kept. */
    PixelAtlas pixelAtlas() {
        return pixelAtlas;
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

    /** The outline is its radius in steps, negative for a hollow one, or 0 for the glyph itself. */
    Cell cell(OutlineTypeface face, int glyph, int emSteps, int outline, int shift) {
        int index = glyph * STEPS + shift;
        @Nullable Cell[] @Nullable [] pages = strike(face, emSteps, outline).pages;
        @Nullable Cell[] page = index >> PAGE_BITS < pages.length ? pages[index >> PAGE_BITS] : null;
        Cell cell = page == null ? null : page[index & ((1 << PAGE_BITS) - 1)];
        return cell != null ? cell : rasterise(face, index, emSteps, outline);
    }

    private Strike strike(OutlineTypeface face, int emSteps, int outline) {
        Strike strike = last;
        return strike != null && strike.face == face && strike.emSteps == emSteps && strike.outline == outline
                ? strike
                : switchStrike(face, emSteps, outline);
    }

    private Strike switchStrike(OutlineTypeface face, int emSteps, int outline) {
        @Nullable
        Strike[] sizes = strikes.computeIfAbsent(face, first -> new Strike[OutlineTypeface.MAX_EM_PIXELS * STEPS + 1]);
        Strike strike = sizes[emSteps];
        while (strike != null && strike.outline != outline) {
            strike = strike.sibling;
        }
        if (strike == null) {
            strike = new Strike(face, emSteps, outline, sizes[emSteps]);
            sizes[emSteps] = strike;
        }
        last = strike;
        return strike;
    }

    private Cell rasterise(OutlineTypeface face, int index, int emSteps, int outline) {
        float em = (float) emSteps / STEPS;
        float shift = (float) (index % STEPS) / STEPS;
        Cell cell = add(
                outline == 0
                        ? face.rasterise(index / STEPS, em, shift)
                        : face.outline(index / STEPS, em, shift, (float) Math.abs(outline) / STEPS, outline < 0));
        // Adding may have started the atlas again.
        Strike strike = strike(face, emSteps, outline);
        int number = index >> PAGE_BITS;
        strike.pages = Arrays.copyOf(strike.pages, Math.max(strike.pages.length, number + 1));
        @Nullable Cell[] page = Objects.requireNonNullElseGet(strike.pages[number], () -> new Cell[1 << PAGE_BITS]);
        strike.pages[number] = page;
        page[index & ((1 << PAGE_BITS) - 1)] = cell;
        return cell;
    }

    void discard(Typeface face) {
        pixelAtlas.discard(face);
        strikes.remove(face);
        last = null;
    }

    private Cell add(GlyphBitmap bitmap) {
        if (bitmap.coverage().capacity() == 0 || Math.max(bitmap.width(), bitmap.height()) > SIZE - 2) {
            return Cell.EMPTY;
        }
        while (texture == null || !shelves.reserve(bitmap.width(), bitmap.height())) {
            restart();
        }
        float width = (float) bitmap.width();
        float height = (float) bitmap.height();
        Cell cell = new Cell(
                (float) bitmap.left(),
                (float) -bitmap.top(),
                bitmap.left() + width,
                height - bitmap.top(),
                (float) shelves.x() / SIZE,
                (float) shelves.y() / SIZE,
                (shelves.x() + width) / SIZE,
                (shelves.y() + height) / SIZE);
        write(bitmap);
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
        requireNonNull(texture).write(shelves.x(), shelves.y(), bitmap.width(), bitmap.height(), pixels);
        device.memory().free(pixels);
    }

    private void restart() {
        batch.flush();
        strikes.clear();
        last = null;
        shelves.clear();
        if (texture == null) {
            Texture made = device.newTexture(channels == 1 ? Texture.Format.RED : Texture.Format.RGBA, SIZE, SIZE);
            made.bind(TextureUnit.GLYPHS, SMOOTH);
            batch.setGlyphBinder(() -> made.bind(TextureUnit.IMAGE, SMOOTH));
            texture = made;
        }
        // A small strip is used again and again, because fresh memory for the whole is slow to touch.
        ByteBuffer empty = device.memory().allocateZeroed(channels * SIZE * STRIP_ROWS);
        for (int y = 0; y < SIZE; y += STRIP_ROWS) {
            texture.write(0, y, SIZE, STRIP_ROWS, empty);
        }
        device.memory().free(empty);
    }
}
