package dev.rille.runtime.physics.internal.terrain;

/** Receives edges, in the world. See {@link Edge} for their sides. */
public interface EdgeVisitor {
    void visit(float x1, float y1, float x2, float y2, boolean twoSided);
}
