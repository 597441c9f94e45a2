package dev.rille.runtime.pick.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.model.internal.data.Part;
import java.util.Arrays;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The triangles of some models in a box. They are gathered once, and then tested many times. */
final class NearbyTriangles implements PlacedParts.Visitor, TriangleTree.Collector {
    /** Room for more is given up at the next query, so that one huge query does not hold its memory for good. */
    private static final int MOST_KEPT = 1 << 14;

    private static final int MOST_TRIANGLES = 250_000;

    /** Into the space of the enclosing solid, where that is 1 across and around the origin. */
    final Matrix4d toSolid = new Matrix4d();
    /** A built-in solid around the point that was given to {@link #gather}, or 0. */
    long enclosingSolid;

    private final PlacedParts parts;
    private final Vector3d origin = new Vector3d();
    private final Vector3d low = new Vector3d();
    private final Vector3d high = new Vector3d();
    private final Vector3d inner = new Vector3d();
    private long[] models = {};
    private Triangle[] triangles = {};
    private int count;

    private long model;
    private boolean twoSided;
    private boolean mirrored;

    NearbyTriangles(PlacedParts parts) {
        this.parts = parts;
    }

    /** Starts a query whose space is measured from a point of the world. */
    void begin(long[] handles, Vector3dc worldOrigin) {
        models = handles;
        origin.set(worldOrigin);
        triangles = triangles.length > MOST_KEPT ? Arrays.copyOf(triangles, MOST_KEPT) : triangles;
    }

    void gather(Vector3dc from, Vector3dc to, Vector3dc margin, Vector3dc innerPoint) {
        from.sub(margin, low);
        to.add(margin, high);
        inner.set(innerPoint);
        count = 0;
        enclosingSolid = 0;
        parts.visit(models, origin, this);
    }

    boolean covers(Vector3d from, Vector3d to, double margin) {
        return from.x - margin >= low.x
                && from.y - margin >= low.y
                && from.z - margin >= low.z
                && to.x + margin <= high.x
                && to.y + margin <= high.y
                && to.z + margin <= high.z;
    }

    int count() {
        return count;
    }

    /** The next gathering overwrites it. */
    Triangle get(int index) {
        return triangles[index];
    }

    @Override
    public boolean reaches(Vector3dc min, Vector3dc max) {
        return Intersectiond.testAabAab(min, max, low, high);
    }

    @Override
    public void visit(long handle, Part part, TriangleTree tree) {
        model = handle;
        twoSided = parts.isDoubleSided(handle, part);
        mirrored = parts.toWorld.determinant3x3() < 0;
        if (parts.encloses(part, inner)) {
            enclosingSolid = handle;
            toSolid.set(parts.toLocal);
        }
        parts.collect(tree, low, high, this);
    }

    @Override
    public void add(TriangleTree tree, int index) {
        if (count == triangles.length) {
            grow();
        }
        Triangle triangle = triangles[count];
        triangle.place(tree, index, parts.toWorld);
        if (triangle.isNear(low, high, 0) && triangle.findNormal(mirrored)) {
            triangle.model = model;
            triangle.twoSided = twoSided;
            count++;
        }
    }

    private void grow() {
        if (count > MOST_TRIANGLES) {
            throw new ArgumentException(
                    "models", "more than 250,000 triangles are within the capsule's reach; use simpler models");
        }
        triangles = Arrays.copyOf(triangles, Math.min(2 * count + 64, MOST_TRIANGLES + 1));
        for (int i = count; i < triangles.length; i++) {
            triangles[i] = new Triangle();
        }
    }
}
