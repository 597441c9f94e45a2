package dev.rille.runtime.frame.internal;

import dev.rille.runtime.frame.CommandType;

/** Writes 3D commands into a buffer, and reads them back into a sink. */
public final class Draw3dCommandCodec implements Draw3dSink {
    private final CommandBuffer buffer;

    Draw3dCommandCodec(CommandBuffer buffer) {
        this.buffer = buffer;
    }

    public static void read(CommandCursor c, Draw3dSink sink) {
        switch (c.type()) {
            case DRAW_MODEL ->
                sink.drawModel(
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
                        c.takeInt(),
                        c.take(),
                        c.takeInt(),
                        c.take(),
                        c.take(),
                        c.color());
            case DRAW_SPRITE3D ->
                sink.drawSprite3d(c.taggedHandle(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_CUBE -> sink.drawCube(c.take(), c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_SPHERE -> sink.drawSphere(c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_LINE3D -> sink.drawLine3d(c.take(), c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_GROUND_TEXTURE ->
                sink.drawGroundTexture(c.handle(), c.take(), c.take(), c.take(), c.take(), c.take(), c.color());
            case DRAW_MODEL_MATRIX -> readModelMatrix(c, sink);
            default -> readRarer(c, sink);
        }
    }

    private static void readRarer(CommandCursor c, Draw3dSink sink) {
        switch (c.type()) {
            case DRAW_SPRITE3D_PART ->
                sink.drawSprite3dPart(
                        c.taggedHandle(),
                        c.take(),
                        c.take(),
                        c.take(),
                        c.take(),
                        c.take(),
                        c.take(),
                        c.take(),
                        c.take(),
                        c.takeBoolean(),
                        c.color());
            case DRAW_PARTICLES3D -> sink.drawParticles3d(c.handle(), c.take(), c.take(), c.take(), c.color());
            case SHADE_NEXT_DRAW -> sink.shadeNextDraw(c.handle(), c.takeInt());
            default -> throw c.unexpected();
        }
    }

    private static void readModelMatrix(CommandCursor c, Draw3dSink sink) {
        sink.drawModelMatrix(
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
                c.take(),
                c.takeInt(),
                c.take(),
                c.takeInt(),
                c.take(),
                c.take(),
                c.color());
    }

    @Override
    public void drawModel(
            long model,
            float x,
            float y,
            float z,
            float rx,
            float ry,
            float rz,
            float sx,
            float sy,
            float sz,
            int clip,
            float time,
            int fadingClip,
            float fadingTime,
            float fadingShare,
            int color) {
        buffer.append(CommandType.DRAW_MODEL, model, color)
                .put(x)
                .put(y)
                .put(z)
                .put(rx)
                .put(ry)
                .put(rz)
                .put(sx)
                .put(sy)
                .put(sz)
                .putInt(clip)
                .put(time)
                .putInt(fadingClip)
                .put(fadingTime)
                .put(fadingShare);
    }

    @Override
    public void drawModelMatrix(
            long model,
            float xx,
            float xy,
            float xz,
            float yx,
            float yy,
            float yz,
            float zx,
            float zy,
            float zz,
            float x,
            float y,
            float z,
            int clip,
            float time,
            int fadingClip,
            float fadingTime,
            float fadingShare,
            int color) {
        buffer.append(CommandType.DRAW_MODEL_MATRIX, model, color)
                .put(xx)
                .put(xy)
                .put(xz)
                .put(yx)
                .put(yy)
                .put(yz)
                .put(zx)
                .put(zy)
                .put(zz)
                .put(x)
                .put(y)
                .put(z)
                .putInt(clip)
                .put(time)
                .putInt(fadingClip)
                .put(fadingTime)
                .put(fadingShare);
    }

    @Override
    public void drawSprite3d(long sprite, float x, float y, float z, float size, int color) {
        buffer.append(CommandType.DRAW_SPRITE3D, sprite, color)
                .put(x)
                .put(y)
                .put(z)
                .put(size);
    }

    @Override
    public void drawCube(float x, float y, float z, float width, float height, float length, int color) {
        buffer.append(CommandType.DRAW_CUBE, 0, color)
                .put(x)
                .put(y)
                .put(z)
                .put(width)
                .put(height)
                .put(length);
    }

    @Override
    public void drawSphere(float x, float y, float z, float radius, int color) {
        buffer.append(CommandType.DRAW_SPHERE, 0, color).put(x).put(y).put(z).put(radius);
    }

    @Override
    public void drawLine3d(float x1, float y1, float z1, float x2, float y2, float z2, int color) {
        buffer.append(CommandType.DRAW_LINE3D, 0, color)
                .put(x1)
                .put(y1)
                .put(z1)
                .put(x2)
                .put(y2)
                .put(z2);
    }

    @Override
    public void drawGroundTexture(long texture, float x, float y, float z, float width, float length, int color) {
        buffer.append(CommandType.DRAW_GROUND_TEXTURE, texture, color)
                .put(x)
                .put(y)
                .put(z)
                .put(width)
                .put(length);
    }

    @Override
    public void drawSprite3dPart(
            long sprite,
            float sx,
            float sy,
            float sw,
            float sh,
            float x,
            float y,
            float z,
            float size,
            boolean upright,
            int color) {
        buffer.append(CommandType.DRAW_SPRITE3D_PART, sprite, color)
                .put(sx)
                .put(sy)
                .put(sw)
                .put(sh)
                .put(x)
                .put(y)
                .put(z)
                .put(size)
                .putBoolean(upright);
    }

    @Override
    public void drawParticles3d(long particles, float x, float y, float z, int color) {
        buffer.append(CommandType.DRAW_PARTICLES3D, particles, color)
                .put(x)
                .put(y)
                .put(z);
    }

    @Override
    public void shadeNextDraw(long shader, int use) {
        buffer.append(CommandType.SHADE_NEXT_DRAW, shader, CommandBuffer.NO_COLOR)
                .putInt(use);
    }
}
