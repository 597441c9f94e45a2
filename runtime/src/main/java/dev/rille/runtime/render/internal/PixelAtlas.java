package dev.rille.runtime.render.internal;

import dev.rille.runtime.text.internal.GridTypeface;
import dev.rille.runtime.text.internal.Typeface;
import dev.rille.runtime.text.internal.bitmap.GlyphPicture;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of pixel and bitmap fonts, and their outlines, packed on demand into images. Unlike {@link GlyphAtlas} it
 * has colours and hard pixels. When it is full it starts again.
 */
final class PixelAtlas {
    /** A changed page is uploaded whole, so pages are small unless a glyph needs more. */
    private static final int USUAL_SIZE = 512;

    private static final int LARGEST_SIZE = 2048;
    private static final int MOST_PIXELS = 1 << 24;

    private final Batch2d batch;
    private final List<Page> pages = new ArrayList<>();
    private final List<Strike> strikes = new ArrayList<>();
    private @Nullable Strike last;
    private boolean changed;

    /** A glyph's top left corner from the pen, in its own pixels, and its place on a page. */
    record Cell(@Nullable Image page, int left, int top, int width, int height, int x, int y) {
        static final Cell EMPTY = new Cell(null, 0, 0, 0, 0, 0, 0);
    }

    /** The cells of a typeface by glyph: the glyphs themselves if the radius is 0, and else their outlines. */
    private static final class Strike {
        final GridTypeface face;
        final int radius;
        final boolean hollow;
        final TextureFilter filter;

        @Nullable
        Cell[] cells = new Cell[0];

        Strike(GridTypeface face, int radius, boolean hollow, TextureFilter filter) {
            this.face = face;
            this.radius = radius;
            this.hollow = hollow;
            this.filter = filter;
        }

        boolean is(GridTypeface face, int radius, boolean hollow, TextureFilter filter) {
            return this.face == face && this.radius == radius && this.hollow == hollow && this.filter == filter;
        }
    }

    private static final class Page {
        final Image image;
        final Shelves shelves;

        Page(int size, TextureFilter filter) {
            image = new Image(size, size, new byte[4 * size * size]);
            image.setFilter(filter);
            shelves = new Shelves(size);
        }
    }

    PixelAtlas(Batch2d batch) {
        this.batch = batch;
    }

    Cell cell(GridTypeface face, int glyph, int radius, boolean hollow, TextureFilter filter) {
        Strike strike = strike(face, radius, hollow, filter);
        Cell cell = glyph < strike.cells.length ? strike.cells[glyph] : null;
        if (cell == null) {
            cell = add(radius == 0 ? face.picture(glyph) : face.outline(glyph, radius, hollow), filter);
            // Adding may have started the atlas again.
            strike = strike(face, radius, hollow, filter);
            if (glyph >= strike.cells.length) {
                strike.cells = Arrays.copyOf(strike.cells, 2 * glyph + 1);
            }
            strike.cells[glyph] = cell;
        }
        return cell;
    }

    /** Readies the batch for quads from a page. */
    void use(Image page) {
        if (changed) {
            changed = false;
            batch.interrupt();
        }
        batch.useImage(page);
    }

    void discard(Typeface loaded) {
        strikes.removeIf(strike -> strike.face.comesFrom(loaded));
        last = null;
    }

    private Strike strike(GridTypeface face, int radius, boolean hollow, TextureFilter filter) {
        for (int i = 0; last == null || !last.is(face, radius, hollow, filter); i++) {
            if (i == strikes.size()) {
                strikes.add(new Strike(face, radius, hollow, filter));
            }
            last = strikes.get(i);
        }
        return last;
    }

    private Cell add(GlyphPicture picture, TextureFilter filter) {
        int side = Math.max(picture.width, picture.height) + 2;
        if (side > LARGEST_SIZE || Arrays.stream(picture.rgba).allMatch(pixel -> (pixel & 0xFF) == 0)) {
            return Cell.EMPTY;
        }
        Page page = reserve(picture, filter);
        if (page == null && pixels() >= MOST_PIXELS) {
            restart();
            page = reserve(picture, filter);
        }
        if (page == null) {
            page = new Page(side <= USUAL_SIZE ? USUAL_SIZE : LARGEST_SIZE, filter);
            page.shelves.reserve(picture.width, picture.height);
            pages.add(page);
        }
        int x = page.shelves.x();
        int y = page.shelves.y();
        for (int i = 0; i < picture.rgba.length; i++) {
            int at = (y + i / picture.width) * page.image.width() + x + i % picture.width;
            page.image.pixels().putInt(4 * at, picture.rgba[i]);
        }
        page.image.changed();
        changed = true;
        return new Cell(page.image, picture.left, -picture.top, picture.width, picture.height, x, y);
    }

    private @Nullable Page reserve(GlyphPicture picture, TextureFilter filter) {
        for (Page page : pages) {
            if (page.image.filter() == filter && page.shelves.reserve(picture.width, picture.height)) {
                return page;
            }
        }
        return null;
    }

    private int pixels() {
        return pages.stream()
                .mapToInt(page -> page.image.width() * page.image.height())
                .sum();
    }

    private void restart() {
        batch.flush();
        strikes.clear();
        last = null;
        for (Page page : pages) {
            Arrays.fill(page.image.pixels().array(), (byte) 0);
            page.shelves.clear();
        }
    }
}
