package dev.rille.runtime.pick.internal;

import dev.rille.runtime.model.internal.Model;
import dev.rille.runtime.model.internal.ModelStore;
import dev.rille.runtime.model.internal.data.Box;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Pose;
import dev.rille.runtime.model.internal.data.Solids;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Goes through the parts of models, and says where each stands. Space is measured from an origin near the query, so a
 * query is as exact far from the world's origin as near it.
 */
final class PlacedParts {
    /** How far a box of floats may be off, as a share of its coordinates. */
    private static final float ROUNDING = 1e-5f;
    /** A radius that lies within the flat sides of the built-in sphere and cylinder. */
    private static final double INNER_RADIUS = 0.495;

    final Matrix4d toWorld = new Matrix4d();
    /** Not finite if the part is scaled flat. */
    final Matrix4d toLocal = new Matrix4d();

    private final ModelStore models;
    private final TriangleTrees trees;
    private final Matrix4f modelPlacement = new Matrix4f();
    private final Matrix4d placement = new Matrix4d();
    private final Box box = new Box();
    private final Vector3d min = new Vector3d();
    private final Vector3d max = new Vector3d();
    private final Vector3d local = new Vector3d();
    private final Vector3d localLow = new Vector3d();
    private final Vector3d localHigh = new Vector3d();

    interface Visitor {
        /** Tells whether the part within a box matters. */
        boolean reaches(Vector3dc min, Vector3dc max);

        void visit(long model, Part part, TriangleTree tree);
    }

    PlacedParts(ModelStore models, TriangleTrees trees) {
        this.models = models;
        this.trees = trees;
    }

    void visit(long[] handles, Vector3dc origin, Visitor visitor) {
        for (long handle : handles) {
            Model model = models.get(handle);
            Pose pose = models.pose(model);
            place(model, origin);
            List<Part> parts = model.data().parts();
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                pose.addLooseBounds(part, box.clear());
                if (part.mesh().corners() < 3 || box.isEmpty()) {
                    continue;
                }
                placeBox();
                if (visitor.reaches(min, max)) {
                    placement.mulAffine(toLocal.set(pose.transform(part)), toWorld);
                    toWorld.invertAffine(toLocal);
                    visitor.visit(handle, part, trees.of(part, pose));
                }
            }
        }
    }

    private void place(Model model, Vector3dc origin) {
        placement.set(model.placement(modelPlacement));
        placement.setTranslation(placement.getTranslation(min).sub(origin));
    }

    private void placeBox() {
        double margin = ROUNDING * (box.min.length() + box.max.length());
        min.set(box.min).sub(margin, margin, margin);
        max.set(box.max).add(margin, margin, margin);
        placement.transformAab(min, max, min, max);
    }

    boolean isDoubleSided(long model, Part part) {
        return models.get(model).isDoubleSided(part);
    }

    /** Reports the current part's triangles in a box, and some near it. */
    void collect(TriangleTree tree, Vector3dc low, Vector3dc high, TriangleTree.Collector collector) {
        toLocal.transformAab(low, high, localLow, localHigh);
        if (localLow.isFinite() && localHigh.isFinite()) {
            tree.collect(localLow, localHigh, collector);
        } else {
            collectAll(tree, collector);
        }
    }

    void collectAll(TriangleTree tree, TriangleTree.Collector collector) {
        tree.collect(localLow.set(Double.NEGATIVE_INFINITY), localHigh.set(Double.POSITIVE_INFINITY), collector);
    }

    /** Tells whether the current part is a built-in cube, sphere or cylinder with a point inside it. */
    boolean encloses(Part part, Vector3dc point) {
        toLocal.transformPosition(point, local).absolute();
        return local.x < 0.5
                && local.y < 0.5
                && local.z < 0.5
                && (is(part, Solids.Kind.CUBE)
                        || (local.length() < INNER_RADIUS && is(part, Solids.Kind.SPHERE))
                        || (Vector3d.length(local.x, 0, local.z) < INNER_RADIUS && is(part, Solids.Kind.CYLINDER)));
    }

    private boolean is(Part part, Solids.Kind kind) {
        return part.mesh() == models.solids().get(kind).mesh();
    }
}
