package dev.rille.runtime.shape.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.shape.Shapes;

public final class ShapeCommands implements Shapes {
    private final CommandBuffer commands;

    private final Colors colors;

    public ShapeCommands(CommandBuffer commands, Colors colors) {
        this.colors = colors;
        this.commands = commands;
    }

    @Override
    public void drawRectangle(float x, float y, float width, float height, long color) {
        commands.append(CommandType.DRAW_RECTANGLE, 0, color)
                .put(x)
                .put(y)
                .put(width)
                .put(height);
    }

    @Override
    public void drawCircle(float x, float y, float radius, long color) {
        commands.append(CommandType.DRAW_CIRCLE, 0, color).put(x).put(y).put(radius);
    }

    @Override
    public void drawTriangle(float x1, float y1, float x2, float y2, float x3, float y3, long color) {
        commands.append(CommandType.DRAW_TRIANGLE, 0, color)
                .put(x1)
                .put(y1)
                .put(x2)
                .put(y2)
                .put(x3)
                .put(y3);
    }

    @Override
    public void drawCube(float x, float y, float z, float width, float height, float length, long color) {
        commands.append(CommandType.DRAW_CUBE, 0, color)
                .put(x)
                .put(y)
                .put(z)
                .put(width)
                .put(height)
                .put(length);
    }

    @Override
    public void drawSphere(float x, float y, float z, float radius, long color) {
        commands.append(CommandType.DRAW_SPHERE, 0, color).put(x).put(y).put(z).put(radius);
    }

    @Override
    public void drawLine3d(float x1, float y1, float z1, float x2, float y2, float z2, long color) {
        commands.append(CommandType.DRAW_LINE3D, 0, color)
                .put(x1)
                .put(y1)
                .put(z1)
                .put(x2)
                .put(y2)
                .put(z2);
    }

    @Override
    public void drawGrid(int slices, float spacing, long color) {
        float half = Check.range("slices", slices, 1, 10_000) * spacing / 2;
        for (int i = 0; i <= slices; i++) {
            float at = i * spacing - half;
            drawLine3d(at, 0, -half, at, 0, half, color);
            drawLine3d(-half, 0, at, half, 0, at, color);
        }
    }

    @Override
    public void drawRoundedRectangle(
            float x, float y, float width, float height, float radius, float thickness, long color) {
        commands.append(CommandType.DRAW_ROUNDED_RECTANGLE, 0, color)
                .put(x)
                .put(y)
                .put(width)
                .put(height)
                .put(radius)
                .put(thickness);
    }

    @Override
    public void drawGradient(float x, float y, float width, float height, long from, long to, boolean horizontal) {
        commands.append(CommandType.DRAW_GRADIENT, HandleBits.colorValue(colors.packed(to)), from)
                .put(x)
                .put(y)
                .put(width)
                .put(height)
                .put(horizontal ? 1 : 0);
    }

    @Override
    public void drawArc(
            float x, float y, float radiusX, float radiusY, float from, float to, float thickness, long color) {
        commands.append(CommandType.DRAW_ARC, 0, color)
                .put(x)
                .put(y)
                .put(radiusX)
                .put(radiusY)
                .put(from)
                .put(to)
                .put(thickness);
    }

    @Override
    public void drawLine(float x1, float y1, float x2, float y2, float thickness, long color) {
        commands.append(CommandType.DRAW_LINE, 0, color)
                .put(x1)
                .put(y1)
                .put(x2)
                .put(y2)
                .put(thickness);
    }

    /** Returns the count of numbers. */
    private static int checked(float[] points, int count, int most) {
        if (count < 0 || count > Math.min(most, points.length / 2)) {
            throw new ArgumentException(
                    "points", "an x and a y for each of up to " + most + " points expected, got " + count + " points");
        }
        return 2 * count;
    }

    @Override
    public void drawPolygon(float[] points, int count, long color) {
        commands.append(CommandType.DRAW_POLYGON, 0, color, checked(points, count, Polygons.MAX_CORNERS))
                .putAll(points, 2 * count);
    }

    @Override
    public void drawPolyline(float[] points, int count, float thickness, boolean closed, long color) {
        commands.append(CommandType.DRAW_POLYLINE, 0, color, checked(points, count, 500_000))
                .put(thickness)
                .put(closed ? 1 : 0)
                .putAll(points, 2 * count);
    }
}
