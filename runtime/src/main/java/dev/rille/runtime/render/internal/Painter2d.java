package dev.rille.runtime.render.internal;

import dev.rille.runtime.frame.internal.Draw2dSink;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import org.jspecify.annotations.Nullable;

/** Paints 2D commands into the batch: images here, and the rest through their own painters. */
final class Painter2d implements Draw2dSink {
    private final Drawables drawables;
    private final Batch2d batch;
    private final State2d state;
    private final ShapePainter shapes;
    private final PathPainter paths;
    private final TextPainter glyphs;
    private final MeshPainter meshes;
    private final TilemapPainter tilemaps;
    private final ParticlePainter particles;

    private long lastTexture;
    private @Nullable Image lastImage;

    Painter2d(GraphicsDevice device, Drawables drawables, Batch2d batch, State2d state) {
        this.drawables = drawables;
        this.batch = batch;
        this.state = state;
        shapes = new ShapePainter(batch, state);
        paths = new PathPainter(batch, state);
        meshes = new MeshPainter(batch, state);
        GlyphAtlas atlas = new GlyphAtlas(device, batch);
        drawables.fonts().typefaces().onDiscard(atlas::discard);
        glyphs = new TextPainter(batch, atlas, state);
        tilemaps = new TilemapPainter(drawables.tilemaps(), batch, state);
        particles = new ParticlePainter(drawables.particles(), batch, state);
    }

    /** Call it whenever a texture may have been given other pixels since the last command. */
    void forgetTexture() {
        lastImage = null;
    }

    private Image imageOf(long texture) {
        if (lastImage == null || texture != lastTexture) {
            lastTexture = texture;
            lastImage = drawables.textures().pinned(texture);
        }
        return lastImage;
    }

    @Override
    public void drawTexture(long texture, float x, float y, float scale, float rotation, int color) {
        whole(imageOf(texture), x, y, scale, rotation, color);
    }

    @Override
    public void drawSprite2d(long sprite, float x, float y, float scale, float rotation, int color) {
        whole(drawables.sprites2d().pinned(sprite), x, y, scale, rotation, color);
    }

    @Override
    public void drawTexturePart(
            long texture,
            float sx,
            float sy,
            float sw,
            float sh,
            float x,
            float y,
            float width,
            float height,
            float ox,
            float oy,
            float rotation,
            int color) {
        part(imageOf(texture), sx, sy, sw, sh, x, y, width, height, ox, oy, rotation, color);
    }

    @Override
    public void drawSprite2dPart(
            long sprite,
            float sx,
            float sy,
            float sw,
            float sh,
            float x,
            float y,
            float width,
            float height,
            float ox,
            float oy,
            float rotation,
            int color) {
        part(drawables.sprites2d().pinned(sprite), sx, sy, sw, sh, x, y, width, height, ox, oy, rotation, color);
    }

    @Override
    public void drawText(
            long font,
            CharSequence text,
            float x,
            float y,
            float size,
            float spacing,
            float wrap,
            float align,
            int color) {
        glyphs.paint(drawables.fonts().pinnedLayout(font, size, spacing), text, x, y, wrap, align, color);
    }

    @Override
    public void drawRectangle(float x, float y, float width, float height, int color) {
        shapes.rectangle(x, y, x + width, y + height, color);
    }

    @Override
    public void drawRoundedRectangle(
            float x, float y, float width, float height, float radius, float thickness, int color) {
        shapes.roundedRectangle(x, y, width, height, radius, thickness, color);
    }

    @Override
    public void drawGradient(
            float x, float y, float width, float height, boolean horizontal, int color, long secondColor) {
        shapes.gradient(x, y, x + width, y + height, color, (int) secondColor, horizontal);
    }

    @Override
    public void drawCircle(float x, float y, float radius, int color) {
        shapes.circle(x, y, radius, color);
    }

    @Override
    public void drawArc(
            float x, float y, float radiusX, float radiusY, float from, float to, float thickness, int color) {
        shapes.arc(x, y, radiusX, radiusY, from, to, thickness, color);
    }

    @Override
    public void drawTriangle(float x1, float y1, float x2, float y2, float x3, float y3, int color) {
        shapes.triangle(x1, y1, x2, y2, x3, y3, color);
    }

    @Override
    public void drawLine(float x1, float y1, float x2, float y2, float thickness, int color) {
        shapes.line(x1, y1, x2, y2, thickness, color);
    }

    @Override
    public void drawPolygon(float[] xy, int length, int color) {
        paths.polygon(xy, length / 2, color);
    }

    @Override
    public void drawPolyline(float[] xy, int length, float thickness, boolean closed, int color) {
        paths.polyline(xy, length / 2, thickness, closed, color);
    }

    @Override
    public void drawTilemap(long tilemap, int layer, float x, float y, boolean parallax, int color) {
        tilemaps.paint(tilemap, layer, x, y, parallax, color);
    }

    @Override
    public void drawTile(long tilemap, double cell, float x, float y, int color) {
        tilemaps.paintTile(tilemap, (int) cell, x, y, color);
    }

    @Override
    public void drawMesh2d(long mesh, int version, float x, float y, float scale, float rotation, int color) {
        meshes.paint(drawables.meshes2d().pinned(mesh, version), x, y, scale, rotation, color);
    }

    @Override
    public void drawParticles(long particles, float x, float y, int color) {
        this.particles.paint(particles, x, y, color);
    }

    @Override
    public void styleText(float[] spans, int length, float outline, int color) {
        glyphs.style(spans, length, outline, color);
    }

    @Override
    public void clearCanvas(long canvas, int color) {
        state.clearTarget(color);
    }

    private void whole(Image image, float x, float y, float scale, float rotation, int color) {
        quad(
                image,
                PartBounds.NONE,
                color,
                x,
                y,
                0,
                0,
                image.width() * scale,
                image.height() * scale,
                rotation,
                0,
                0,
                1,
                1);
    }

    /** A negative width or height of the source flips it in place. */
    private void part(
            Image image,
            float sx,
            float sy,
            float sw,
            float sh,
            float x,
            float y,
            float width,
            float height,
            float ox,
            float oy,
            float rotation,
            int color) {
        float left = sx - Math.min(0, sw);
        float top = sy - Math.min(0, sh);
        quad(
                image,
                PartBounds.of(image, sx, sy, Math.abs(sw), Math.abs(sh)),
                color,
                x,
                y,
                ox,
                oy,
                width,
                height,
                rotation,
                left / image.width(),
                top / image.height(),
                (left + sw) / image.width(),
                (top + sh) / image.height());
    }

    private void quad(
            Image image,
            long bounds,
            int tint,
            float x,
            float y,
            float originX,
            float originY,
            float width,
            float height,
            float rotation,
            float u0,
            float v0,
            float u1,
            float v1) {
        if (state.isTarget(image)) {
            return;
        }
        batch.useImage(image);
        batch.quad(Batch2d.IMAGE, tint).confine(bounds);
        if (rotation == 0) {
            batch.rectangle(x - originX, y - originY, x - originX + width, y - originY + height, u0, v0, u1, v1);
            return;
        }
        float cos = (float) Math.cos(Math.toRadians(rotation));
        float sin = (float) Math.sin(Math.toRadians(rotation));
        float left = x - originX * cos + originY * sin;
        float top = y - originX * sin - originY * cos;
        batch.vertex(left, top, u0, v0)
                .vertex(left + width * cos, top + width * sin, u1, v0)
                .vertex(left + width * cos - height * sin, top + width * sin + height * cos, u1, v1)
                .vertex(left - height * sin, top + height * cos, u0, v1);
    }
}
