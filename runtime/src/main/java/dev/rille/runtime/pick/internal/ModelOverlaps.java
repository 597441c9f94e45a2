package dev.rille.runtime.pick.internal;

import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.pick.Shape3d;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the first model whose triangles a shape overlaps, or whose solid inside it is in. */
final class ModelOverlaps implements PlacedParts.Visitor, TriangleTree.Collector {
    /** Shapes shrink by this share, so that one that rests against a model does not overlap it. */
    private static final double SHRINKING = 2 * SweptCapsule.SLACK;

    private static final Vector3dc ORIGIN = new Vector3d();

    private final PlacedParts parts;
    private final Triangle triangle = new Triangle();
    private final Contact contact = new Contact();
    private final Vector3d centre = new Vector3d();
    private final Vector3d low = new Vector3d();
    private final Vector3d high = new Vector3d();
    private final Vector3d base = new Vector3d();
    private double radius;
    private long model;
    private long found;

    ModelOverlaps(PlacedParts parts) {
        this.parts = parts;
    }

    long find(Shape3d shape, long[] models) {
        shape.size(high).mul(0.5);
        base.set(0, shape.radius() - high.y, 0);
        radius = shape.radius() * (1 - SHRINKING);
        double inset = SHRINKING * high.get(high.minComponent());
        high.sub(inset, inset, inset).negate(low);
        found = 0;
        parts.visit(models, shape.centre(centre), this);
        return found;
    }

    @Override
    public boolean reaches(Vector3dc min, Vector3dc max) {
        return found == 0 && Intersectiond.testAabAab(min, max, low, high);
    }

    @Override
    public void visit(long handle, Part part, TriangleTree tree) {
        model = handle;
        if (parts.encloses(part, ORIGIN)) {
            found = handle;
        } else {
            parts.collect(tree, low, high, this);
        }
    }

    @Override
    public void add(TriangleTree tree, int index) {
        if (found == 0) {
            triangle.place(tree, index, parts.toWorld);
            found = triangle.findNormal(false) && overlapsTriangle() ? model : 0;
        }
    }

    private boolean overlapsTriangle() {
        if (radius == 0) {
            return triangle.overlapsBox(high);
        }
        triangle.measure(base, -2 * base.y, contact);
        return contact.distance < radius;
    }
}
