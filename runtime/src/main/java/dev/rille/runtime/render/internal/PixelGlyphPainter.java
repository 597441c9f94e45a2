package dev.rille.runtime.render.internal;

import dev.rille.runtime.text.internal.GridTypeface;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Matrix3x2f;

/** Turns the glyphs of pixel and bitmap fonts into quads that start and end on the device's pixels. */
final class PixelGlyphPainter {
    private static final float TINY = 1e-3f;

    private final Batch2d batch;
    private final PixelAtlas atlas;
    private float density;
    /** The device's pixels for each of the layout's. */
    private float zoom;
    /** False if the text is turned by other than right angles, so that its pixels cannot be the device's. */
    private boolean snaps;

    private float originX;
    private float originY;
    private float outline;

    PixelGlyphPainter(Batch2d batch, PixelAtlas atlas) {
        this.batch = batch;
        this.atlas = atlas;
    }

    /** Starts a text at a position. It paints outlines of a thickness, or with 0 the glyphs. */
    void begin(float x, float y, float density, float outline) {
        Matrix3x2f m = batch.transform;
        this.density = density;
        this.outline = outline;
        zoom = batch.scale() * density;
        snaps = Math.abs(m.m00 * m.m01) + Math.abs(m.m10 * m.m11) <= 1e-5f * batch.scale() * batch.scale();
        originX = snapped(m.m00 * x + m.m10 * y + m.m20);
        originY = snapped(m.m01 * x + m.m11 * y + m.m21);
    }

    private float snapped(float position) {
        return snaps ? (float) Math.floor(position * density + 0.5f) / density : position;
    }

    PixelAtlas.Cell cell(GridTypeface face, int glyph, float scale, boolean hollow) {
        float enlarged = scale * zoom;
        boolean filters = face.isSmooth() && (!snaps || Math.abs(enlarged - Math.round(enlarged)) > TINY);
        int radius = outline == 0 ? 0 : Math.max(1, Math.min(GridTypeface.WIDEST_OUTLINE, Math.round(outline / scale)));
        return atlas.cell(face, glyph, radius, hollow, filters ? TextureFilter.BILINEAR : TextureFilter.POINT);
    }

    /** The pen is relative to the text's position, and the scale is the layout's pixels for each of the cell's. */
    void paint(PixelAtlas.Cell cell, float penX, float penY, float scale, int color) {
        Image page = cell.page();
        if (page == null) {
            return;
        }
        Matrix3x2f m = batch.transform;
        float left = penX + cell.left() * scale;
        float top = penY + cell.top() * scale;
        float x = originX + snapped(m.m00 * left + m.m10 * top);
        float y = originY + snapped(m.m01 * left + m.m11 * top);
        float acrossX = snapped(m.m00 * cell.width() * scale);
        float acrossY = snapped(m.m01 * cell.width() * scale);
        float downX = snapped(m.m10 * cell.height() * scale);
        float downY = snapped(m.m11 * cell.height() * scale);
        float u0 = (float) cell.x() / page.width();
        float v0 = (float) cell.y() / page.height();
        float u1 = (float) (cell.x() + cell.width()) / page.width();
        float v1 = (float) (cell.y() + cell.height()) / page.height();
        atlas.use(page);
        batch.quad(Batch2d.IMAGE, color)
                .placedVertex(x, y, u0, v0)
                .placedVertex(x + acrossX, y + acrossY, u1, v0)
                .placedVertex(x + acrossX + downX, y + acrossY + downY, u1, v1)
                .placedVertex(x + downX, y + downY, u0, v1);
    }
}
