package dev.rille.runtime.shape.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.shape.Shapes;

public final class ShapeCommands implements Shapes {
    private final CommandBuffer commands;

    public ShapeCommands(CommandBuffer commands) {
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
}
