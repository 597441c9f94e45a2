package dev.rille.runtime.model.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.handle.internal.Resource;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** One instance of a model file. */
public final class Model implements Resource {
    private final Asset<ModelData> file;
    final Vector3f position = new Vector3f();
    final Vector3f rotation = new Vector3f();
    final Vector3f scale = new Vector3f(1);

    Model(Asset<ModelData> file) {
        this.file = file;
    }

    /** Builds the matrix that scales, turns about X, then Y, then Z by degrees, and moves. */
    public static Matrix4f placement(Vector3fc position, Vector3fc rotation, Vector3fc scale, Matrix4f out) {
        return out.translation(position)
                .rotateZYX(radians(rotation.z()), radians(rotation.y()), radians(rotation.x()))
                .scale(scale);
    }

    public Matrix4f placement(Matrix4f out) {
        return placement(position, rotation, scale, out);
    }

    private static float radians(float degrees) {
        return (float) Math.toRadians(degrees % 360);
    }

    public ModelData data() {
        return file.data();
    }

    @Override
    public boolean isStandIn() {
        return file.isStandIn();
    }

    @Override
    public Runnable saveState() {
        Matrix3f saved = new Matrix3f(position, rotation, scale);
        return () -> {
            saved.getColumn(0, position);
            saved.getColumn(1, rotation);
            saved.getColumn(2, scale);
        };
    }

    @Override
    public void release() {
        file.release();
    }
}
