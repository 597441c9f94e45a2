package dev.rille.runtime.model.internal;

import dev.rille.runtime.rotation.internal.Rotations;
import org.joml.Matrix3f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Finds the angles of a rotation from where its axes should point. */
final class Axes {
    /** Two directions whose angle has a smaller sine than this are taken as parallel. */
    private static final float PARALLEL = 1e-5f;

    private final Vector3f x = new Vector3f();
    private final Vector3f y = new Vector3f();
    private final Vector3f z = new Vector3f();
    private final Matrix3f basis = new Matrix3f();
    private final Quaternionf rotation = new Quaternionf();

    /** Changes the angles so that z is along the front, and y is as near to up as it can be. A front of 0 changes nothing. */
    void aim(Vector3fc front, Vector3fc up, Vector3f degrees) {
        if (!front.normalize(z).isFinite()) {
            return;
        }
        if (!(up.normalize(y).cross(z, x).length() > PARALLEL)) {
            // Up says nothing of the heading now, so the present one stays.
            Rotations.toQuaternion(degrees, rotation).transformPositiveX(x);
            if (!(x.fma(-x.dot(z), z).length() > PARALLEL)) {
                rotation.transformPositiveZ(x);
            }
        }
        z.cross(x, y).normalize().cross(z, x);
        if (x.isFinite()) {
            Rotations.toAngles(rotation.setFromNormalized(basis.set(x, y, z)), degrees);
        }
    }

    /** Takes a matrix apart. If it is sheared, the front keeps its direction. A mirror image gets a negative x scale. */
    void split(Matrix4fc matrix, Vector3f position, Vector3f degrees, Vector3f scale) {
        matrix.getTranslation(position);
        matrix.getScale(scale);
        scale.x *= matrix.determinant3x3() < 0 ? -1 : 1;
        aim(matrix.getColumn(2, z), matrix.getColumn(1, y), degrees);
    }
}
