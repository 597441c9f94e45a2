package dev.rille.examples.assets;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.copySign;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

/** Signed distances, negative inside a shape, and the curves that turn them into coverage. */
final class Fields {
    private Fields() {}

    static double mix(double from, double to, double amount) {
        return from + (to - from) * amount;
    }

    /** Eases from 0 at {@code start} to 1 at {@code end}, which may be in either order. */
    static double ramp(double start, double end, double value) {
        double along = saturate((value - start) / (end - start));
        return along * along * (3 - 2 * along);
    }

    static double bell(double offset, double width) {
        return exp(-offset * offset / (width * width));
    }

    static double inside(double distance) {
        return distance < 0 ? 1 : 0;
    }

    static double length(double x, double y) {
        return sqrt(x * x + y * y);
    }

    /** Returns the unsigned distance to circular arcs that wind along the x axis; more slack flattens them. */
    static double meander(double x, double y, double bendLength, double slack) {
        int bend = (int) Math.floor(x / bendLength);
        double nearest = Double.MAX_VALUE;
        for (int arc = bend - 1; arc <= bend + 1; arc++) {
            double across = abs(x - (arc + 0.5) * bendLength);
            double up = (arc % 2 == 0 ? -y : y) + slack;
            if (up * bendLength / 2 >= across * slack) {
                nearest = min(nearest, abs(length(across, up) - length(bendLength / 2, slack)));
            }
        }
        return nearest;
    }

    /** Returns the distance to an upright five-pointed star. */
    static double star(double x, double y, double tipRadius, double notchRadius) {
        // By symmetry, only the edge from the top tip to the next notch matters.
        double angle = abs(StrictMath.IEEEremainder(atan2(x, y), 2 * PI / 5));
        double pointX = length(x, y) * sin(angle);
        double pointY = length(x, y) * cos(angle) - tipRadius;
        double edgeX = notchRadius * sin(PI / 5);
        double edgeY = notchRadius * cos(PI / 5) - tipRadius;
        double along = saturate((pointX * edgeX + pointY * edgeY) / (edgeX * edgeX + edgeY * edgeY));
        return copySign(length(pointX - along * edgeX, pointY - along * edgeY), edgeX * pointY - edgeY * pointX);
    }

    private static double saturate(double value) {
        return max(0, min(1, value));
    }
}
