package dev.rille.runtime.frame.internal;

import static dev.rille.runtime.frame.internal.CommandBuffer.NO_COLOR;

import dev.rille.runtime.frame.CommandType;

/** Writes 2D commands into a buffer, and reads them back into sinks. */
public final class Draw2dCommandCodec implements Draw2dSink, State2dSink, Canvas3dSink {
    private final CommandBuffer buffer;

    Draw2dCommandCodec(CommandBuffer buffer) {
        this.buffer = buffer;
    }

    /** Has only the commands that come by the thousand, so that it stays small enough for the JVM to inline. */
    public static void read(CommandCursor c, Draw2dSink sink, State2dSink state) {
        switch (c.type()) {
            case DRAW_TEXTURE -> sink.drawTexture(c.handle(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_SPRITE2D ->
                sink.drawSprite2d(c.taggedHandle(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_TEXT ->
                sink.drawText(
                        c.handle(), c.text(), c.take(), c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_RECTANGLE -> sink.drawRectangle(c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_CIRCLE -> sink.drawCircle(c.take(), c.take(), c.take(), c.color());
            case DRAW_TEXTURE_PART -> readTexturePart(c, sink);
            case DRAW_SPRITE2D_PART -> readSprite2dPart(c, sink);
            case SET_TRANSFORM -> readTransform(c, state);
            default -> readRarer(c, sink, state);
        }
    }

    private static void readTexturePart(CommandCursor c, Draw2dSink sink) {
        sink.drawTexturePart(
                c.handle(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.color());
    }

    private static void readSprite2dPart(CommandCursor c, Draw2dSink sink) {
        sink.drawSprite2dPart(
                c.taggedHandle(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.take(),
                c.color());
    }

    private static void readTransform(CommandCursor c, State2dSink state) {
        state.setTransform(c.take(), c.take(), c.take(), c.take(), c.take(), c.take());
    }

    private static void readRarer(CommandCursor c, Draw2dSink sink, State2dSink state) {
        switch (c.type()) {
            case DRAW_ROUNDED_RECTANGLE ->
                sink.drawRoundedRectangle(c.take(), c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_GRADIENT ->
                sink.drawGradient(c.take(), c.take(), c.take(), c.take(), c.takeBoolean(), c.color(), c.handle());
            case DRAW_ARC ->
                sink.drawArc(c.take(), c.take(), c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_TRIANGLE ->
                sink.drawTriangle(c.take(), c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_LINE -> sink.drawLine(c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_POLYGON -> sink.drawPolygon(c.array(), c.arrayLength(), c.color());
            case DRAW_POLYLINE -> sink.drawPolyline(c.array(), c.arrayLength(), c.take(), c.takeBoolean(), c.color());
            case DRAW_TILEMAP ->
                sink.drawTilemap(c.handle(), c.takeInt(), c.take(), c.take(), c.takeBoolean(), c.color());
            case DRAW_TILE -> sink.drawTile(c.handle(), c.takeDouble(), c.take(), c.take(), c.color());
            case DRAW_MESH2D ->
                sink.drawMesh2d(c.handle(), c.takeInt(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_PARTICLES -> sink.drawParticles(c.handle(), c.take(), c.take(), c.color());
            case STYLE_TEXT -> sink.styleText(c.array(), c.arrayLength(), c.take(), c.color());
            case CLEAR_CANVAS -> sink.clearCanvas(c.handle(), c.color());
            default -> {
                if (!readIfState(c, state)) {
                    throw c.unexpected();
                }
            }
        }
    }

    /** Tells whether a command is one of those for a {@link Draw2dSink}. */
    public static boolean paints(CommandType type) {
        return switch (type) {
            case SET_TRANSFORM,
                    SET_SCISSOR,
                    SET_BLEND_MODE,
                    SET_CANVAS,
                    BEGIN_MASK,
                    INTERSECT_MASK,
                    SET_MASK,
                    SET_SMOOTH_SHAPES,
                    SET_SHADER,
                    NAME_UNIFORM,
                    SET_UNIFORM,
                    BEGIN_CANVAS3D,
                    END_CANVAS3D -> false;
            default -> true;
        };
    }

    public static void readCanvas3d(CommandCursor c, Canvas3dSink sink) {
        switch (c.type()) {
            case BEGIN_CANVAS3D -> sink.beginCanvas3d(c.takeInt());
            case END_CANVAS3D -> sink.endCanvas3d(c.takeInt());
            default -> throw c.unexpected();
        }
    }

    /** Reads a command if it changes the state, and tells whether it did. */
    public static boolean readIfState(CommandCursor c, State2dSink state) {
        switch (c.type()) {
            case SET_TRANSFORM -> readTransform(c, state);
            case SET_SCISSOR -> state.setScissor(c.take(), c.take(), c.take(), c.take());
            case SET_BLEND_MODE -> state.setBlendMode(c.takeInt());
            case SET_CANVAS -> state.setCanvas(c.handle());
            case BEGIN_MASK -> state.beginMask(c.takeInt(), c.takeBoolean());
            case INTERSECT_MASK -> state.intersectMask(c.takeInt());
            case SET_MASK -> state.setMask(c.takeInt(), c.takeInt());
            case SET_SMOOTH_SHAPES -> state.setSmoothShapes(c.takeBoolean());
            case SET_SHADER -> state.setShader(c.handle());
            case NAME_UNIFORM -> state.nameUniform(c.handle(), c.text());
            case SET_UNIFORM -> state.setUniform(c.handle(), c.array(), c.arrayLength());
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public void drawTexture(long texture, float x, float y, float scale, float rotation, int color) {
        buffer.append(CommandType.DRAW_TEXTURE, texture, color)
                .put(x)
                .put(y)
                .put(scale)
                .put(rotation);
    }

    @Override
    public void drawSprite2d(long sprite, float x, float y, float scale, float rotation, int color) {
        buffer.append(CommandType.DRAW_SPRITE2D, sprite, color)
                .put(x)
                .put(y)
                .put(scale)
                .put(rotation);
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
        buffer.append(CommandType.DRAW_TEXTURE_PART, texture, color)
                .put(sx)
                .put(sy)
                .put(sw)
                .put(sh)
                .put(x)
                .put(y)
                .put(width)
                .put(height)
                .put(ox)
                .put(oy)
                .put(rotation);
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
        buffer.append(CommandType.DRAW_SPRITE2D_PART, sprite, color)
                .put(sx)
                .put(sy)
                .put(sw)
                .put(sh)
                .put(x)
                .put(y)
                .put(width)
                .put(height)
                .put(ox)
                .put(oy)
                .put(rotation);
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
        buffer.append(CommandType.DRAW_TEXT, font, color, text.length())
                .put(x)
                .put(y)
                .put(size)
                .put(spacing)
                .put(wrap)
                .put(align)
                .putText(text);
    }

    @Override
    public void drawRectangle(float x, float y, float width, float height, int color) {
        buffer.append(CommandType.DRAW_RECTANGLE, 0, color)
                .put(x)
                .put(y)
                .put(width)
                .put(height);
    }

    @Override
    public void drawRoundedRectangle(
            float x, float y, float width, float height, float radius, float thickness, int color) {
        buffer.append(CommandType.DRAW_ROUNDED_RECTANGLE, 0, color)
                .put(x)
                .put(y)
                .put(width)
                .put(height)
                .put(radius)
                .put(thickness);
    }

    @Override
    public void drawGradient(
            float x, float y, float width, float height, boolean horizontal, int color, long secondColor) {
        buffer.append(CommandType.DRAW_GRADIENT, secondColor, color)
                .put(x)
                .put(y)
                .put(width)
                .put(height)
                .putBoolean(horizontal);
    }

    @Override
    public void drawCircle(float x, float y, float radius, int color) {
        buffer.append(CommandType.DRAW_CIRCLE, 0, color).put(x).put(y).put(radius);
    }

    @Override
    public void drawArc(
            float x, float y, float radiusX, float radiusY, float from, float to, float thickness, int color) {
        buffer.append(CommandType.DRAW_ARC, 0, color)
                .put(x)
                .put(y)
                .put(radiusX)
                .put(radiusY)
                .put(from)
                .put(to)
                .put(thickness);
    }

    @Override
    public void drawTriangle(float x1, float y1, float x2, float y2, float x3, float y3, int color) {
        buffer.append(CommandType.DRAW_TRIANGLE, 0, color)
                .put(x1)
                .put(y1)
                .put(x2)
                .put(y2)
                .put(x3)
                .put(y3);
    }

    @Override
    public void drawLine(float x1, float y1, float x2, float y2, float thickness, int color) {
        buffer.append(CommandType.DRAW_LINE, 0, color)
                .put(x1)
                .put(y1)
                .put(x2)
                .put(y2)
                .put(thickness);
    }

    @Override
    public void drawPolygon(float[] xy, int length, int color) {
        buffer.append(CommandType.DRAW_POLYGON, 0, color, length).putAll(xy, length);
    }

    @Override
    public void drawPolyline(float[] xy, int length, float thickness, boolean closed, int color) {
        buffer.append(CommandType.DRAW_POLYLINE, 0, color, length)
                .put(thickness)
                .putBoolean(closed)
                .putAll(xy, length);
    }

    @Override
    public void drawTilemap(long tilemap, int layer, float x, float y, boolean parallax, int color) {
        buffer.append(CommandType.DRAW_TILEMAP, tilemap, color)
                .putInt(layer)
                .put(x)
                .put(y)
                .putBoolean(parallax);
    }

    @Override
    public void drawTile(long tilemap, double cell, float x, float y, int color) {
        buffer.append(CommandType.DRAW_TILE, tilemap, color)
                .putDouble(cell)
                .put(x)
                .put(y);
    }

    @Override
    public void drawMesh2d(long mesh, int version, float x, float y, float scale, float rotation, int color) {
        buffer.append(CommandType.DRAW_MESH2D, mesh, color)
                .putInt(version)
                .put(x)
                .put(y)
                .put(scale)
                .put(rotation);
    }

    @Override
    public void drawParticles(long particles, float x, float y, int color) {
        buffer.append(CommandType.DRAW_PARTICLES, particles, color).put(x).put(y);
    }

    @Override
    public void styleText(float[] spans, int length, float outline, int color) {
        buffer.append(CommandType.STYLE_TEXT, 0, color, length).put(outline).putAll(spans, length);
    }

    @Override
    public void clearCanvas(long canvas, int color) {
        buffer.append(CommandType.CLEAR_CANVAS, canvas, color);
    }

    @Override
    public void setTransform(float xx, float xy, float yx, float yy, float x, float y) {
        buffer.append(CommandType.SET_TRANSFORM, 0, NO_COLOR)
                .put(xx)
                .put(xy)
                .put(yx)
                .put(yy)
                .put(x)
                .put(y);
    }

    @Override
    public void setScissor(float x, float y, float width, float height) {
        buffer.append(CommandType.SET_SCISSOR, 0, NO_COLOR)
                .put(x)
                .put(y)
                .put(width)
                .put(height);
    }

    @Override
    public void setBlendMode(int mode) {
        buffer.append(CommandType.SET_BLEND_MODE, 0, NO_COLOR).putInt(mode);
    }

    @Override
    public void setCanvas(long canvas) {
        buffer.append(CommandType.SET_CANVAS, canvas, NO_COLOR);
    }

    @Override
    public void beginMask(int depth, boolean inverted) {
        buffer.append(CommandType.BEGIN_MASK, 0, NO_COLOR).putInt(depth).putBoolean(inverted);
    }

    @Override
    public void intersectMask(int outerDepth) {
        buffer.append(CommandType.INTERSECT_MASK, 0, NO_COLOR).putInt(outerDepth);
    }

    @Override
    public void setMask(int depth, int use) {
        buffer.append(CommandType.SET_MASK, 0, NO_COLOR).putInt(depth).putInt(use);
    }

    @Override
    public void setSmoothShapes(boolean smooth) {
        buffer.append(CommandType.SET_SMOOTH_SHAPES, 0, NO_COLOR).putBoolean(smooth);
    }

    @Override
    public void setShader(long shader) {
        buffer.append(CommandType.SET_SHADER, shader, NO_COLOR);
    }

    @Override
    public void nameUniform(long shader, CharSequence name) {
        buffer.append(CommandType.NAME_UNIFORM, shader, NO_COLOR, name.length()).putText(name);
    }

    @Override
    public void setUniform(long texture, float[] values, int length) {
        buffer.append(CommandType.SET_UNIFORM, texture, NO_COLOR, length).putAll(values, length);
    }

    @Override
    public void beginCanvas3d(int view) {
        buffer.append(CommandType.BEGIN_CANVAS3D, 0, CommandBuffer.NO_COLOR).putInt(view);
    }

    @Override
    public void endCanvas3d(int view) {
        buffer.append(CommandType.END_CANVAS3D, 0, CommandBuffer.NO_COLOR).putInt(view);
    }
}
