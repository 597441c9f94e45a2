package dev.rille.runtime.pick;

import dev.rille.runtime.error.internal.Check;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/** A ray in 3D, with a greatest distance. It can be set again and again. */
public final class Ray {
    private final Vector3d origin = new Vector3d();
    private final Vector3d direction = new Vector3d();
    private double maxDistance;

    /** Creates one that hits nothing. */
    public Ray() {}

    /**
     * Sets it, and returns it.
     *
     * @param dx with dy and dz, a direction of any length; a ray with none hits nothing
     * @param maxDistance in world units, or infinity
     */
    public Ray set(double x, double y, double z, double dx, double dy, double dz, double maxDistance) {
        origin.set(Shape3d.coordinate("x", x), Shape3d.coordinate("y", y), Shape3d.coordinate("z", z));
        direction.set(Shape3d.coordinate("dx", dx), Shape3d.coordinate("dy", dy), Shape3d.coordinate("dz", dz));
        if (!direction.normalize().isFinite()) {
            direction.zero();
        }
        Check.range("max_distance", maxDistance, 0, Double.POSITIVE_INFINITY);
        this.maxDistance = Math.min(maxDistance, Float.MAX_VALUE);
        return this;
    }

    /** Where it starts. */
    public Vector3dc origin() {
        return origin;
    }

    /** Its direction, with a length of 1 or 0. */
    public Vector3dc direction() {
        return direction;
    }

    /** How far it reaches. */
    public double maxDistance() {
        return maxDistance;
    }

    /** Finds where it meets the endless level plane at a height, from above or below. The hit's handle is 0. */
    public Optional<Hit> castAtGround(double height) {
        double distance = (Shape3d.coordinate("height", height) - origin.y) / direction.y + 0.0;
        if (!(distance >= 0 && distance <= maxDistance)) {
            return Optional.empty();
        }
        Vector3f point = pointAt(distance).setComponent(1, (float) height);
        return Optional.of(new Hit(0, (float) distance, point, new Vector3f(0, direction.y < 0 ? 1 : -1, 0)));
    }

    /** Returns the point at a distance along it, in a new vector. */
    public Vector3f pointAt(double distance) {
        return new Vector3f()
                .set(
                        origin.x + distance * direction.x,
                        origin.y + distance * direction.y,
                        origin.z + distance * direction.z);
    }
}
