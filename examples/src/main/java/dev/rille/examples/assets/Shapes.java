package dev.rille.examples.assets;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.copySign;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import dev.rille.examples.assets.Mesh.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The basic solids that the models are assembled from, centred on the origin. */
final class Shapes {
    /** Maps the unit square to a surface whose outside is seen with u running right and v running up. */
    interface Surface {
        Vec3 at(double u, double v);
    }

    private Shapes() {}

    static Mesh tessellate(int columns, int rows, Surface surface) {
        List<Triangle> triangles = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double bottom = (double) row / rows;
            double top = (row + 1.0) / rows;
            for (int column = 0; column < columns; column++) {
                double left = (double) column / columns;
                double right = (column + 1.0) / columns;
                Vec3 first = surface.at(left, bottom);
                Vec3 opposite = surface.at(right, top);
                triangles.add(new Triangle(first, surface.at(right, bottom), opposite));
                triangles.add(new Triangle(first, opposite, surface.at(left, top)));
            }
        }
        // Half of each quad collapses at a pole.
        return new Mesh(triangles.stream()
                .filter(face -> face.areaNormal().length() > 1e-7)
                .toList());
    }

    static Mesh ball(double radius, int segments) {
        return pillow(1, 1, segments).scaled(radius, radius, radius);
    }

    /** Returns a superellipsoid of radius 1. Seen from the side or from above, a roundness of 1 is a circle. */
    static Mesh pillow(double sideRoundness, double topRoundness, int segments) {
        return tessellate(segments, segments / 2, (u, v) -> {
            Vec3 side = squircle((v - 0.5) / 2, sideRoundness);
            Vec3 top = squircle(u, topRoundness);
            return new Vec3(side.x() * top.y(), side.y(), side.x() * top.x());
        });
    }

    /** Returns a torus around the y axis. */
    static Mesh ring(double radius, double thickness, int segments) {
        return tube(turn -> squircle(turn, 1).times(radius), thickness, segments)
                .rotated(Vec3.X, PI / 2);
    }

    /** Returns an open-ended tube along a path in the xy plane, which is sampled from 0 to 1. */
    static Mesh tube(DoubleFunction<Vec3> path, double radius, int segments) {
        return tessellate(segments, 6, (u, v) -> {
            Vec3 tangent = path.apply(u + 0.001).minus(path.apply(u - 0.001)).unit();
            return path.apply(u).plus(Vec3.Z.rotated(tangent, -2 * PI * v).times(radius));
        });
    }

    /** Returns the point a fraction of a turn around a unit outline: a circle at roundness 1, a square near 0. */
    static Vec3 squircle(double turn, double roundness) {
        return new Vec3(signedPower(cos(2 * PI * turn), roundness), signedPower(sin(2 * PI * turn), roundness), 0);
    }

    private static double signedPower(double value, double exponent) {
        // A small exponent would blow the rounding error of sin(PI) up into a visible seam.
        return abs(value) < 1e-9 ? 0 : copySign(pow(abs(value), exponent), value);
    }
}
