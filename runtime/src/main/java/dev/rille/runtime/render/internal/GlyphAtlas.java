package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.text.internal.Typeface;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/** Glyphs rasterised on demand and packed in rows. When the atlas is full it starts again. */
final class GlyphAtlas {

    static final int SIZE = 2048;
    /** Sizes, and positions within a pixel, go in this many steps to the pixel. */
    static final int STEPS = 4;

    private final Batch2d batch;
    private final IdentityHashMap<Typeface, Map<Key, Cell>> cells = new IdentityHashMap<>();
    private final Key probe = new Key();
    private int texture;
    private int penX;
    private int penY;
    private int rowHeight;

    /** Where a glyph is in the atlas, and its offset from the pen. */
    record Cell(int x, int y, int width, int height, int left, int top) {}

    /** Mutable, so that a look-up makes no garbage. */
    private static final class Key {
        long value;

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && key.value == value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value * 0x9E3779B97F4A7C15L);
        }
    }

    GlyphAtlas(Batch2d batch) {
        this.batch = batch;
    }

    Cell cell(Typeface face, int glyph, int emSteps, int shift) {
        probe.value = (long) glyph << 32 | (long) emSteps * STEPS + shift;
        Cell cell = cellsOf(face).get(probe);
        if (cell == null) {
            cell = add(face.rasterise(glyph, (float) emSteps / STEPS, (float) shift / STEPS));
            Key key = new Key();
            key.value = probe.value;
            cellsOf(face).put(key, cell);
        }
        return cell;
    }

    private Map<Key, Cell> cellsOf(Typeface face) {
        Map<Key, Cell> known = cells.get(face);
        return known != null ? known : cells.computeIfAbsent(face, unused -> new HashMap<>());
    }

    void discard(Typeface face) {
        cells.remove(face);
    }

    private Cell add(Typeface.Bitmap bitmap) {
        if (bitmap.address() == 0 || Math.max(bitmap.width(), bitmap.height()) > SIZE - 2) {
            return new Cell(0, 0, 0, 0, 0, 0);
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
        Cell cell = new Cell(penX, penY, bitmap.width(), bitmap.height(), bitmap.left(), bitmap.top());
        glPixelStorei(GL_UNPACK_ROW_LENGTH, bitmap.pitch());
        glTexSubImage2D(
                GL_TEXTURE_2D, 0, penX, penY, cell.width(), cell.height(), GL_RED, GL_UNSIGNED_BYTE, bitmap.address());
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
        glActiveTexture(GL_TEXTURE0);
        penX += cell.width() + 1;
        rowHeight = Math.max(rowHeight, cell.height());
        return cell;
    }

    private void restart() {
        batch.flush();
        cells.clear();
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
