package dev.rille.examples.assets;

import java.util.List;
import java.util.function.UnaryOperator;

/** An immutable list of triangles, wound counter-clockwise as seen from outside. */
record Mesh(List<Triangle> triangles) {
    record Triangle(Vec3 a, Vec3 b, Vec3 c) {
        List<Vec3> corners() {
            return List.of(a, b, c);
        }

        /** Returns the outward normal, with a length proportional to the area. */
        Vec3 areaNormal() {
            return b.minus(a).cross(c.minus(a));
        }
    }

    Mesh map(UnaryOperator<Vec3> move) {
        return new Mesh(triangles.stream()
                .map(face -> new Triangle(move.apply(face.a()), move.apply(face.b()), move.apply(face.c())))
                .toList());
    }

    Mesh at(double x, double y, double z) {
        return map(point -> point.plus(new Vec3(x, y, z)));
    }

    Mesh scaled(double x, double y, double z) {
        return map(point -> new Vec3(point.x() * x, point.y() * y, point.z() * z));
    }

    Mesh rotated(Vec3 unitAxis, double angle) {
        return map(point -> point.rotated(unitAxis, angle));
    }
}
