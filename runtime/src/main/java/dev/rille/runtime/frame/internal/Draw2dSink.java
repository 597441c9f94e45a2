package dev.rille.runtime.frame.internal;

/** Takes the 2D commands that paint. See {@link CommandBuffer} for what the parameters of a sink mean. */
public interface Draw2dSink {
    void drawTexture(long texture, float x, float y, float scale, float rotation, int color);

    void drawSprite2d(long sprite, float x, float y, float scale, float rotation, int color);

    /** Draws the source {@code sx, sy, sw, sh}, which a negative size flips, turned about the origin {@code ox, oy}. */
    void drawTexturePart(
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
            int color);

    void drawSprite2dPart(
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
            int color);

    /** {@code wrap} is a width, or 0. {@code align} is the share of the spare width that goes before a line. */
    void drawText(
            long font,
            CharSequence text,
            float x,
            float y,
            float size,
            float spacing,
            float wrap,
            float align,
            int color);

    void drawRectangle(float x, float y, float width, float height, int color);

    void drawRoundedRectangle(float x, float y, float width, float height, float radius, float thickness, int color);

    /** {@code secondColor} is a colour handle that carries its value. */
    void drawGradient(float x, float y, float width, float height, boolean horizontal, int color, long secondColor);

    void drawCircle(float x, float y, float radius, int color);

    void drawArc(float x, float y, float radiusX, float radiusY, float from, float to, float thickness, int color);

    void drawTriangle(float x1, float y1, float x2, float y2, float x3, float y3, int color);

    void drawLine(float x1, float y1, float x2, float y2, float thickness, int color);

    void drawPolygon(float[] xy, int length, int color);

    void drawPolyline(float[] xy, int length, float thickness, boolean closed, int color);

    void clearCanvas(long canvas, int color);

    /** A negative layer means all visible layers. */
    void drawTilemap(long tilemap, int layer, float x, float y, boolean parallax, int color);

    void drawTile(long tilemap, double cell, float x, float y, int color);

    void drawMesh2d(long mesh, int version, float x, float y, float scale, float rotation, int color);

    void drawParticles(long particles, float x, float y, int color);

    /** Gives the next text its coloured spans, and an outline of this width and colour. */
    void styleText(float[] spans, int length, float outline, int color);
}
