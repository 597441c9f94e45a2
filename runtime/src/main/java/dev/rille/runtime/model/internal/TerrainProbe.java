package dev.rille.runtime.model.internal;

import org.joml.Matrix4d;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;

/**
 * Finds the highest point where an upright line of the world meets a terrain. The line slants through the grid if the
 * terrain is tilted. Its gap to the surface is linear between the triangles' edges, so it is followed from edge to edge.
 */
final class TerrainProbe {
    /** A point this many cells outside is still on the border, where rounding has put it. */
    private static final double MARGIN = 1e-3;

    /** From the world to columns, heights and rows. */
    private final Matrix4d toGrid = new Matrix4d();

    /** The line is at {@code origin + depth * down} where the world's y is {@code -depth}. */
    private final Vector3d origin = new Vector3d();

    private final Vector3d down = new Vector3d();
    private final Vector3d normal = new Vector3d();
    private double depth;
    private double lastDepth;

    /** The rise for each column and row, of the triangle that was looked at last. */
    private double slopeX;

    private double slopeZ;

    /** Returns the world's y, or NaN. */
    double height(HeightGrid grid, Matrix4fc placement, double x, double z) {
        toGrid.set(placement)
                .scale(grid.cellWidth, 1, grid.cellLength)
                .translate(-(grid.columns - 1) / 2.0, 0, -(grid.rows - 1) / 2.0)
                .invertAffine();
        toGrid.transformPosition(x, 0, z, origin);
        toGrid.transformDirection(0, -1, 0, down);
        depth = Double.NEGATIVE_INFINITY;
        lastDepth = Double.POSITIVE_INFINITY;
        boolean meetsBox = origin.isFinite()
                && down.isFinite()
                && clip(origin.x, down.x, -MARGIN, grid.columns - 1 + MARGIN)
                && clip(origin.z, down.z, -MARGIN, grid.rows - 1 + MARGIN)
                && clip(origin.y, down.y, grid.lowest - 1.0, grid.highest + 1.0);
        return meetsBox ? 0 - follow(grid) : Double.NaN;
    }

    private boolean clip(double start, double step, double least, double greatest) {
        if (step == 0) {
            return start >= least && start <= greatest;
        }
        depth = Math.max(depth, ((step > 0 ? least : greatest) - start) / step);
        lastDepth = Math.min(lastDepth, ((step > 0 ? greatest : least) - start) / step);
        return depth <= lastDepth;
    }

    private double follow(HeightGrid grid) {
        double gap = gapAt(grid, depth);
        // No line crosses more edges than this, however its numbers are rounded.
        for (int edges = 2 * (grid.columns + grid.rows) + 4; edges > 0 && depth < lastDepth; edges--) {
            double next = Math.min(
                    Math.min(lastDepth, nextEdge(origin.x + origin.z, down.x + down.z)),
                    Math.min(nextEdge(origin.x, down.x), nextEdge(origin.z, down.z)));
            double nextGap = gapAt(grid, next);
            if (gap * nextGap <= 0) {
                double met = gap == 0 ? depth : depth + (next - depth) * gap / (gap - nextGap);
                gapAt(grid, met);
                return met;
            }
            depth = next;
            gap = nextGap;
        }
        return Double.NaN;
    }

    /** The depth at which a coordinate is next a whole number. */
    private double nextEdge(double start, double step) {
        double ahead = Math.signum(step) * (start + depth * step);
        return step == 0 ? lastDepth : depth + (Math.floor(ahead + 1e-9) + 1 - ahead) / Math.abs(step);
    }

    /** How far the line is above the surface. */
    private double gapAt(HeightGrid grid, double at) {
        double x = Math.max(0, Math.min(origin.x + at * down.x, grid.columns - 1));
        double z = Math.max(0, Math.min(origin.z + at * down.z, grid.rows - 1));
        int column = Math.min((int) x, grid.columns - 2);
        int row = Math.min((int) z, grid.rows - 2);
        // The triangle's right angle is at the cell's first corner, or at the opposite one.
        int far = x - column + z - row > 1 ? 1 : 0;
        slopeX = (double) grid.height(column + 1, row + far) - grid.height(column, row + far);
        slopeZ = (double) grid.height(column + far, row + 1) - grid.height(column + far, row);
        double surface = grid.height(column + far, row + far) + slopeX * (x - column - far) + slopeZ * (z - row - far);
        return origin.y + at * down.y - surface;
    }

    /** Writes the world's upward normal at the point that was found last. */
    void normal(Vector3f out) {
        normal.set(
                toGrid.m01() - slopeX * toGrid.m00() - slopeZ * toGrid.m02(),
                toGrid.m11() - slopeX * toGrid.m10() - slopeZ * toGrid.m12(),
                toGrid.m21() - slopeX * toGrid.m20() - slopeZ * toGrid.m22());
        out.set(normal.normalize(normal.y < 0 ? -1 : 1));
    }
}
