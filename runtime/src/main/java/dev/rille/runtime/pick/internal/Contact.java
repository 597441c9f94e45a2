package dev.rille.runtime.pick.internal;

import org.joml.Vector3d;

/** Where a triangle is nearest to a capsule's axis. */
final class Contact {
    final Vector3d point = new Vector3d();
    /** From the point towards the axis. It is 0 if the axis passes through the triangle. */
    final Vector3d normal = new Vector3d();

    double distance;

    void set(Contact other) {
        point.set(other.point);
        normal.set(other.normal);
        distance = other.distance;
    }
}
