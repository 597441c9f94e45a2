package dev.rille.runtime.pick.internal;

import org.joml.Vector3d;

/** A surface that a capsule has met. */
final class Touch {
    final Vector3d normal = new Vector3d();
    /** Or 0 for none. */
    long model;
    /** The y of the place. */
    double height;

    boolean exists() {
        return model != 0;
    }

    void clear() {
        model = 0;
        normal.zero();
    }

    void set(long newModel, Vector3d newNormal, double newHeight) {
        model = newModel;
        normal.set(newNormal);
        height = newHeight;
    }

    void set(Touch other) {
        set(other.model, other.normal, other.height);
    }
}
