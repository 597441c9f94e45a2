package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.internal.data.ObjectData;
import java.util.stream.DoubleStream;

/** The outlines of objects as x, y pairs, in their own coordinates. */
public final class ObjectOutlines {
    private ObjectOutlines() {}

    public static double[] of(ObjectData object, double width, double height) {
        return switch (object.shape()) {
            case RECTANGLE, TILE, TEXT -> rectangle(width, height);
            case ELLIPSE -> rounded(width / 2, height / 2, 0, 0);
            case CAPSULE -> {
                double across = Math.min(width, height);
                yield rounded(across / 2, across / 2, width - across, height - across);
            }
            case POLYGON, POLYLINE ->
                object.points().stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray();
            case POINT -> new double[2];
        };
    }

    /** A turn leaves a rounding error, which would keep level edges from being level. */
    public static double snap(double coordinate) {
        return Math.rint(coordinate * 0x1p20) / 0x1p20 + 0.0;
    }

    public static double[] rectangle(double width, double height) {
        return new double[] {0, 0, width, 0, width, height, 0, height};
    }

    /**
     * An ellipse whose quarters are pulled apart by straight sides. It has a corner at each end of a quarter, and enough
     * corners to stay within a quarter of a pixel of the curve.
     */
    private static double[] rounded(double radiusX, double radiusY, double straightX, double straightY) {
        double needed = Math.PI * Math.sqrt(2 * Math.max(Math.abs(radiusX), Math.abs(radiusY)));
        int steps = (int) Math.max(2, Math.min(64, Math.ceil(needed / 4)));
        DoubleStream.Builder points = DoubleStream.builder();
        for (int quarter = 0; quarter < 4; quarter++) {
            boolean endsInSide = (quarter % 2 == 0 ? straightX : straightY) > 0;
            for (int i = 0; i < steps + (endsInSide ? 1 : 0); i++) {
                double angle = 2 * Math.PI * (quarter * steps + i) / (4 * steps);
                points.add(radiusX * (1 + StrictMath.cos(angle)) + (quarter == 0 || quarter == 3 ? straightX : 0));
                points.add(radiusY * (1 + StrictMath.sin(angle)) + (quarter < 2 ? straightY : 0));
            }
        }
        return points.build().toArray();
    }
}
