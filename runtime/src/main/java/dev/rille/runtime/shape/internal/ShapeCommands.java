package dev.rille.runtime.shape.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.shape.Shapes;

public final class ShapeCommands implements Shapes {
    private final CommandBuffer commands;

    public ShapeCommands(CommandBuffer commands) {
        this.commands = commands;
    }

    @Override
    public void drawRectangle(float x, float y, float width, float height, long color) {
        commands.in2d().drawRectangle(x, y, width, height, commands.rgba(color));
    }

    @Override
    public void drawCircle(float x, float y, float radius, long color) {
        commands.in2d().drawCircle(x, y, radius, commands.rgba(color));
    }

    @Override
    public void drawTriangle(float x1, float y1, float x2, float y2, float x3, float y3, long color) {
        commands.in2d().drawTriangle(x1, y1, x2, y2, x3, y3, commands.rgba(color));
    }

    @Override
    public void drawCube(float x, float y, float z, float width, float height, float length, long color) {
        commands.in3d().drawCube(x, y, z, width, height, length, commands.rgba(color));
    }

    @Override
    public void drawSphere(float x, float y, float z, float radius, long color) {
        commands.in3d().drawSphere(x, y, z, radius, commands.rgba(color));
    }

    @Override
    public void drawLine3d(float x1, float y1, float z1, float x2, float y2, float z2, long color) {
        commands.in3d().drawLine3d(x1, y1, z1, x2, y2, z2, commands.rgba(color));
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
        commands.in2d().drawRoundedRectangle(x, y, width, height, radius, thickness, commands.rgba(color));
    }

    @Override
    public void drawGradient(float x, float y, float width, float height, long from, long to, boolean horizontal) {
        long second = HandleBits.colorValue(commands.rgba(to));
        commands.in2d().drawGradient(x, y, width, height, horizontal, commands.rgba(from), second);
    }

    @Override
    public void drawArc(
            float x, float y, float radiusX, float radiusY, float from, float to, float thickness, long color) {
        commands.in2d().drawArc(x, y, radiusX, radiusY, from, to, thickness, commands.rgba(color));
    }

    @Override
    public void drawLine(float x1, float y1, float x2, float y2, float thickness, long color) {
        commands.in2d().drawLine(x1, y1, x2, y2, thickness, commands.rgba(color));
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
        commands.in2d().drawPolygon(points, checked(points, count, Polygons.MAX_CORNERS), commands.rgba(color));
    }

    @Override
    public void drawPolyline(float[] points, int count, float thickness, boolean closed, long color) {
        commands.in2d().drawPolyline(points, checked(points, count, 500_000), thickness, closed, commands.rgba(color));
    }
}
