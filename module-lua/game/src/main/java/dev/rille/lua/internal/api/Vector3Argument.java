package dev.rille.lua.internal.api;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Three number parameters in a row. */
public final class Vector3Argument {
    private final NumberArgument x;
    private final NumberArgument y;
    private final NumberArgument z;
    private final Vector3f vector = new Vector3f();

    Vector3Argument(NumberArgument x, NumberArgument y, NumberArgument z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    public Vector3Argument orElse(double each) {
        x.orElse(each);
        y.orElse(each);
        z.orElse(each);
        return this;
    }

    /** The next call overwrites the vector. */
    public Vector3fc get() {
        return vector.set(x(), y(), z());
    }

    public float x() {
        return x.get();
    }

    public float y() {
        return y.get();
    }

    public float z() {
        return z.get();
    }
}
