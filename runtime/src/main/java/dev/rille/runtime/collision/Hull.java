package dev.rille.runtime.collision;

import java.util.Arrays;

/** The one form of all shapes: corners, and a radius around them. Only a single corner has a radius. */
final class Hull {
    /** What rounding may leave of a gap or an overlap that should be 0. */
    static final double TOLERANCE = 1e-9;

    double[] xs = new double[4];
    double[] ys = new double[4];
    int corners;
    double radius;
    boolean hasArea;
    boolean isBox;
    /** If not, only an {@link Outline} can test it. */
    boolean isConvex;

    /** Unit directions. A point outside the corners' hull lies beyond it along one of them. */
    double[] axisXs = new double[4];

    double[] axisYs = new double[4];
    int axes;

    Hull begin(double around) {
        corners = 0;
        radius = around;
        isBox = false;
        isConvex = true;
        return this;
    }

    Hull add(double x, double y) {
        if (corners == xs.length) {
            xs = Arrays.copyOf(xs, 2 * corners);
            ys = Arrays.copyOf(ys, 2 * corners);
            axisXs = new double[2 * corners];
            axisYs = new double[2 * corners];
        }
        xs[corners] = x;
        ys[corners++] = y;
        return this;
    }

    void finish() {
        axes = 0;
        for (int i = 0, last = corners - 1; i < corners; last = i++) {
            double x = ys[i] - ys[last];
            double y = xs[last] - xs[i];
            double length = Math.sqrt(x * x + y * y);
            if (length > 0) {
                addAxis(x / length, y / length);
            }
        }
        if (axes == 0) {
            addAxis(0, 1);
        }
        boolean isFlat = most(axisXs[0], axisYs[0]) - least(axisXs[0], axisYs[0]) <= TOLERANCE;
        if (isFlat) {
            axes = 1;
            addAxis(axisYs[0], -axisXs[0]);
        }
        hasArea = !isFlat || radius > 0;
    }

    private void addAxis(double x, double y) {
        axisXs[axes] = x;
        axisYs[axes++] = y;
    }

    /** How far the corners reach along a direction. */
    double most(double x, double y) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < corners; i++) {
            double along = xs[i] * x + ys[i] * y;
            most = along > most ? along : most;
        }
        return most;
    }

    double least(double x, double y) {
        return -most(-x, -y);
    }
}
