package dev.rille.runtime.model.internal;

import dev.rille.runtime.model.TerrainSettings;
import dev.rille.runtime.model.Terrains;
import dev.rille.runtime.texture.internal.Image;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.joml.Vector3d;

/** The points of a terrain in its local space. Each cell is split from its top right to its bottom left corner. */
final class HeightGrid {
    final int columns;
    final int rows;
    final double cellWidth;
    final double cellLength;
    final float lowest;
    final float highest;
    private final float[] heights;

    /** Takes over the heights, and scales them. */
    HeightGrid(float[] heights, int columns, TerrainSettings settings) {
        this.heights = heights;
        this.columns = columns;
        rows = heights.length / columns;
        cellWidth = cellSize(settings.width(), columns, settings.length(), rows);
        cellLength = cellSize(settings.length(), rows, settings.width(), columns);
        float least = Float.POSITIVE_INFINITY;
        float greatest = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < heights.length; i++) {
            heights[i] *= settings.height();
            least = Math.min(least, heights[i]);
            greatest = Math.max(greatest, heights[i]);
        }
        lowest = least;
        highest = greatest;
    }

    /** A side with no size of its own gets the other side's cells. */
    private static double cellSize(double size, int points, double otherSize, int otherPoints) {
        return size > 0 ? size / (points - 1) : otherSize > 0 ? otherSize / (otherPoints - 1) : 1;
    }

    /** Where a column or a row lies along its axis. */
    static double place(int point, int points, double cellSize) {
        return (point - (points - 1) / 2.0) * cellSize;
    }

    static float[] sample(DoubleBinaryOperator function, int columns, int rows, TerrainSettings settings) {
        double width = cellSize(settings.width(), columns, settings.length(), rows);
        double length = cellSize(settings.length(), rows, settings.width(), columns);
        float[] heights = new float[columns * rows];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (float)
                    function.applyAsDouble(place(i % columns, columns, width), place(i / columns, rows, length));
        }
        return heights;
    }

    static HeightGrid of(Image image, TerrainSettings settings) {
        double shrunk = Math.min(1, (Terrains.MAX_POINTS - 1.0) / (Math.max(image.width(), image.height()) - 1));
        int columns = Math.max(2, 1 + (int) Math.round((image.width() - 1) * shrunk));
        int rows = Math.max(2, 1 + (int) Math.round((image.height() - 1) * shrunk));
        float[] heights = new float[columns * rows];
        for (int row = 0; row < rows; row++) {
            double y = row * (image.height() - 1.0) / (rows - 1);
            for (int column = 0; column < columns; column++) {
                heights[row * columns + column] = brightness(image, column * (image.width() - 1.0) / (columns - 1), y);
            }
        }
        // The default size is a unit for each pixel, also where points are left out.
        boolean hasSize = settings.width() > 0 || settings.length() > 0;
        return new HeightGrid(
                heights,
                columns,
                hasSize || shrunk == 1
                        ? settings
                        : new TerrainSettings(
                                image.width() - 1, image.height() - 1, settings.height(), settings.uvScale()));
    }

    private static float brightness(Image image, double x, double y) {
        double upper = brightnessInRow(image, x, (int) y);
        return (float)
                (y == (int) y ? upper : upper + (y - (int) y) * (brightnessInRow(image, x, (int) y + 1) - upper));
    }

    private static double brightnessInRow(Image image, double x, int y) {
        double left = image.brightness((int) x, y);
        return x == (int) x ? left : left + (x - (int) x) * (image.brightness((int) x + 1, y) - left);
    }

    float height(int column, int row) {
        return heights[row * columns + column];
    }

    /** The smooth normal at a point. It looks across the pieces' borders, so that they do not show. */
    Vector3d normal(int column, int row, Vector3d out) {
        int left = Math.max(column - 1, 0);
        int right = Math.min(column + 1, columns - 1);
        int above = Math.max(row - 1, 0);
        int below = Math.min(row + 1, rows - 1);
        return out.set(
                        (height(left, row) - height(right, row)) / ((right - left) * cellWidth),
                        1,
                        (height(column, above) - height(column, below)) / ((below - above) * cellLength))
                .normalize();
    }

    /** Tells whether another grid of the same terrain has the same heights in a rectangle, which may reach outside. */
    boolean isSameIn(HeightGrid other, int left, int top, int right, int bottom) {
        boolean same = columns == other.columns && rows == other.rows;
        for (int row = Math.max(top, 0); same && row <= Math.min(bottom, rows - 1); row++) {
            int from = row * columns + Math.max(left, 0);
            int to = row * columns + Math.min(right + 1, columns);
            same = Arrays.equals(heights, from, to, other.heights, from, to);
        }
        return same;
    }
}
