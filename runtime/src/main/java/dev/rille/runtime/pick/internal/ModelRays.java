package dev.rille.runtime.pick.internal;

import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.pick.Hit;
import dev.rille.runtime.pick.Ray;
import java.util.Optional;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/** Casts a ray in the world at both sides of the triangles of models. */
final class ModelRays implements PlacedParts.Visitor, TriangleTree.Collector {
    private static final Vector3dc ORIGIN = new Vector3d();

    private final PlacedParts parts;
    private final TriangleTree.Cast cast = new TriangleTree.Cast();
    private final Triangle nearest = new Triangle();
    private final Triangle flat = new Triangle();
    private final Vector3d direction = new Vector3d();
    private final Vector3d scratch = new Vector3d();

    ModelRays(PlacedParts parts) {
        this.parts = parts;
        cast.twoSided = true;
    }

    Optional<Hit> cast(long[] models, Ray ray) {
        direction.set(ray.direction());
        cast.distance = Math.min(Math.nextUp((float) ray.maxDistance()), Float.MAX_VALUE);
        nearest.model = 0;
        parts.visit(models, ray.origin(), this);
        if (nearest.model == 0) {
            return Optional.empty();
        }
        Vector3f normal = new Vector3f().set(nearest.normalTowards(direction.negate(), scratch));
        return Optional.of(new Hit(nearest.model, cast.distance + 0f, ray.pointAt(cast.distance), normal));
    }

    @Override
    public boolean reaches(Vector3dc min, Vector3dc max) {
        double near = 0;
        double far = cast.distance;
        for (int axis = 0; axis < 3; axis++) {
            double a = min.get(axis) / direction.get(axis);
            double b = max.get(axis) / direction.get(axis);
            // A ray that runs along a side gives NaN, and is not narrowed by that axis.
            near = Math.min(a, b) > near ? Math.min(a, b) : near;
            far = Math.max(a, b) < far ? Math.max(a, b) : far;
        }
        return near <= far;
    }

    @Override
    public void visit(long model, Part part, TriangleTree tree) {
        cast.origin.set(parts.toLocal.getTranslation(scratch));
        cast.direction.set(parts.toLocal.transformDirection(direction, scratch));
        cast.triangle = -1;
        if (cast.origin.isFinite() && cast.direction.isFinite()) {
            tree.cast(cast);
        } else if (!parts.toLocal.isFinite()) {
            parts.collectAll(tree, this);
        }
        if (cast.triangle >= 0) {
            nearest.place(tree, cast.triangle, parts.toWorld);
            nearest.findNormal(false);
            nearest.model = model;
        }
    }

    /** A part that is scaled flat has no space of its own, so its triangles are tested in the world. */
    @Override
    public void add(TriangleTree tree, int index) {
        flat.place(tree, index, parts.toWorld);
        double distance = Intersectiond.intersectRayTriangle(ORIGIN, direction, flat.a, flat.b, flat.c, 1e-200);
        if (distance >= 0 && distance < cast.distance && flat.findNormal(false)) {
            cast.distance = (float) distance;
            cast.triangle = index;
        }
    }
}
