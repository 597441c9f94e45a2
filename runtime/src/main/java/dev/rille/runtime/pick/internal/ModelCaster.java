package dev.rille.runtime.pick.internal;

import dev.rille.runtime.model.internal.Model;
import dev.rille.runtime.model.internal.data.Box;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Pose;
import dev.rille.runtime.pick.Hit;
import org.joml.Intersectionf;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Casts a ray, in a model's local space, at the model in a pose. */
final class ModelCaster {
    private final TriangleTrees trees;
    private final TriangleTree.Cast cast = new TriangleTree.Cast();
    private final Matrix4f inverse = new Matrix4f();
    private final Box box = new Box();

    ModelCaster(TriangleTrees trees) {
        this.trees = trees;
    }

    boolean meetsBox(ModelData model, Pose pose, Vector3fc origin, Vector3fc direction) {
        box.clear();
        model.parts().forEach(part -> pose.addLooseBounds(part, box));
        return meetsBox(origin, direction);
    }

    private boolean meetsBox(Vector3fc origin, Vector3fc direction) {
        // The margin keeps a flat model's box from having no inside.
        float margin = box.min.distance(box.max) * 1e-4f;
        return !box.isEmpty()
                && Intersectionf.testRayAab(
                        origin, direction, box.min.sub(margin, margin, margin), box.max.add(margin, margin, margin));
    }

    @Nullable
    Hit cast(long handle, Model model, Pose pose, Vector3fc origin, Vector3fc direction, float near, float far) {
        Hit nearest = null;
        cast.least = near;
        cast.distance = far;
        for (Part part : model.data().parts()) {
            pose.addLooseBounds(part, box.clear());
            if (part.mesh().corners() < 3 || !meetsBox(origin, direction)) {
                continue;
            }
            Matrix4fc transform = pose.transform(part);
            transform.invertAffine(inverse);
            inverse.transformPosition(origin, cast.origin);
            inverse.transformDirection(direction, cast.direction);
            cast.twoSided = model.isDoubleSided(part);
            cast.mirrored = pose.hasMirroredJoint(part) ? vertex -> pose.isMirrored(part, vertex) : vertex -> false;
            cast.triangle = -1;
            TriangleTree tree = trees.of(part, pose);
            if (cast.origin.isFinite() && cast.direction.isFinite()) {
                tree.cast(cast);
            }
            if (cast.triangle >= 0) {
                nearest = new Hit(
                        handle,
                        cast.distance,
                        new Vector3f(origin).fma(cast.distance, direction),
                        normal(tree, transform, direction));
            }
        }
        return nearest;
    }

    private Vector3f normal(TriangleTree tree, Matrix4fc transform, Vector3fc direction) {
        Vector3f first = tree.corner(cast.triangle, 0);
        Vector3f normal = tree.corner(cast.triangle, 1)
                .sub(first)
                .mulDirection(transform)
                .normalize()
                .cross(tree.corner(cast.triangle, 2)
                        .sub(first)
                        .mulDirection(transform)
                        .normalize())
                .normalize();
        return normal.dot(direction) > 0 ? normal.negate() : normal;
    }
}
