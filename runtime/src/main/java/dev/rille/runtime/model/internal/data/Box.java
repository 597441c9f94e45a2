package dev.rille.runtime.model.internal.data;

import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A box along the axes. It starts empty. */
public final class Box {
    public final Vector3f min = new Vector3f();
    public final Vector3f max = new Vector3f();

    public Box() {
        clear();
    }

    public Box clear() {
        min.set(Float.POSITIVE_INFINITY);
        max.set(Float.NEGATIVE_INFINITY);
        return this;
    }

    public boolean isEmpty() {
        return min.x > max.x;
    }

    public void add(Vector3fc point) {
        min.min(point);
        max.max(point);
    }

    /** Adds the box around another box that has been grown by a margin and then transformed. */
    public void add(Box other, float margin, Matrix4fc transform) {
        for (int axis = 0; axis < 3 && !other.isEmpty(); axis++) {
            float centre = transform.get(3, axis);
            float reach = 0;
            for (int from = 0; from < 3; from++) {
                centre += transform.get(from, axis) * (other.min.get(from) + other.max.get(from)) / 2;
                reach += Math.abs(transform.get(from, axis))
                        * ((other.max.get(from) - other.min.get(from)) / 2 + margin);
            }
            min.setComponent(axis, Math.min(min.get(axis), centre - reach));
            max.setComponent(axis, Math.max(max.get(axis), centre + reach));
        }
    }
}
