package dev.rille.runtime.pick;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/** A sphere, an upright capsule or a box along the axes. It can be set again and again, so tests make no garbage. */
public final class Shape3d {
    private static final double MAX_COORDINATE = 1e12;

    // Each shape is all that lies within the radius of a core, which is a point, an upright segment or a box.
    private final Vector3d position = new Vector3d();
    private final Vector3d halfCore = new Vector3d();
    private double centreHeight;
    private double radius;

    private final Vector3d scratch = new Vector3d();

    /** Creates a point at the origin. */
    public Shape3d() {}

    /** Makes it a sphere around a centre, and returns it. A radius of 0 gives a point. */
    public Shape3d setSphere(double x, double y, double z, double radius) {
        this.radius = size("radius", radius);
        halfCore.zero();
        centreHeight = 0;
        return setPosition(x, y, z);
    }

    /** Makes it a capsule whose lowest point is x, y, z, and returns it. The height includes both round ends. */
    public Shape3d setCapsule(double x, double y, double z, double radius, double height) {
        if (size("height", height) < 2 * size("radius", radius)) {
            throw new ArgumentException("height", "must be at least twice the radius");
        }
        this.radius = radius;
        halfCore.set(0, height / 2 - radius, 0);
        centreHeight = height / 2;
        return setPosition(x, y, z);
    }

    /** Makes it a box around a centre, and returns it. Its sizes are along x, y and z. */
    public Shape3d setBox(double x, double y, double z, double width, double height, double length) {
        halfCore.set(size("width", width), size("height", height), size("length", length))
                .mul(0.5);
        radius = 0;
        centreHeight = 0;
        return setPosition(x, y, z);
    }

    /** Moves it, and returns it. */
    public Shape3d setPosition(double x, double y, double z) {
        position.set(coordinate("x", x), coordinate("y", y), coordinate("z", z));
        return this;
    }

    static double coordinate(String name, double value) {
        Check.range(name, value, -MAX_COORDINATE, MAX_COORDINATE);
        return value;
    }

    private static double size(String name, double value) {
        Check.range(name, value, 0, MAX_COORDINATE);
        return value;
    }

    /** The lowest point of a capsule, or the centre of another shape. */
    public Vector3dc position() {
        return position;
    }

    /** Puts its centre in {@code out}, and returns that. */
    public Vector3d centre(Vector3d out) {
        return out.set(position).add(0, centreHeight, 0);
    }

    /** Puts its whole size along each axis in {@code out}, and returns that. */
    public Vector3d size(Vector3d out) {
        return out.set(halfCore).add(radius, radius, radius).mul(2);
    }

    /** The radius, which is 0 for a box. */
    public double radius() {
        return radius;
    }

    /** Tells whether two shapes overlap. Shapes that only touch do not. */
    public boolean overlaps(Shape3d other) {
        return separation(other, scratch) > 0;
    }

    /**
     * Finds the shortest way to move this shape out of another.
     *
     * @param normal gets the direction, with a length of 1
     * @return how far to move, which is 0 or less if they do not overlap
     */
    public double separation(Shape3d other, Vector3d normal) {
        centre(normal).sub(other.position).sub(0, other.centreHeight, 0);
        return radius
                + other.radius
                - distanceFromBox(
                        normal,
                        halfCore.x + other.halfCore.x,
                        halfCore.y + other.halfCore.y,
                        halfCore.z + other.halfCore.z);
    }

    /** Replaces a point by the way out of a box around the origin. The distance is negative inside the box. */
    private static double distanceFromBox(Vector3d point, double halfX, double halfY, double halfZ) {
        double x = Math.abs(point.x) - halfX;
        double y = Math.abs(point.y) - halfY;
        double z = Math.abs(point.z) - halfZ;
        double distance = Vector3d.length(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0));
        if (distance > 0) {
            point.set(outwards(x, point.x), outwards(y, point.y), outwards(z, point.z))
                    .div(distance);
            return distance;
        }
        int axis = y >= x && y >= z ? 1 : x >= z ? 0 : 2;
        double side = point.get(axis) < 0 ? -1 : 1;
        point.zero().setComponent(axis, side);
        return Math.max(x, Math.max(y, z));
    }

    private static double outwards(double gap, double side) {
        return gap > 0 ? Math.copySign(gap, side) : 0;
    }

    /** Finds where a ray enters it. A ray that starts inside hits at its start, with a normal of 0. The handle is 0. */
    public Optional<Hit> raycast(Ray ray) {
        Vector3d normal = scratch;
        double travelled = 0;
        // The shape is convex, so a step to the plane that touches its nearest point never passes it.
        for (int step = 0; step < 100 && travelled <= ray.maxDistance(); step++) {
            normal.set(ray.origin()).sub(position).sub(0, centreHeight, 0).fma(travelled, ray.direction());
            double gap = distanceFromBox(normal, halfCore.x, halfCore.y, halfCore.z) - radius;
            if (gap < 0 || (gap == 0 && step > 0) || gap < 1e-12 * travelled) {
                Vector3f facing = step == 0 ? new Vector3f() : new Vector3f().set(normal);
                return Optional.of(new Hit(0, (float) travelled, ray.pointAt(travelled), facing));
            }
            double closing = -normal.dot(ray.direction());
            if (closing <= 0) {
                break;
            }
            travelled += gap / closing;
        }
        return Optional.empty();
    }
}
