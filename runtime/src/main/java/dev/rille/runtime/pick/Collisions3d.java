package dev.rille.runtime.pick;

import java.util.Optional;
import org.joml.Vector3dc;

/**
 * Tests rays and shapes against the triangles of models, where they stand and as last posed. Everything is in world
 * space, and both sides of a triangle are solid. It needs no graphics.
 */
public interface Collisions3d {
    /** Finds the nearest triangle along a ray. */
    Optional<Hit> raycast(long[] models, Ray ray);

    /** Returns the first of the models that a shape overlaps, or 0. A shape that only touches does not overlap. */
    long findOverlap(Shape3d shape, long[] models);

    /**
     * Moves a capsule or a sphere as a character walks: it slides along walls, climbs steps and follows the ground. Up is
     * +y. Nothing is remembered from one move to the next.
     *
     * @param capsule the shape, whose position is changed
     * @param motion how far to move, with gravity's share
     * @param stepHeight the highest step that it walks up or down
     * @param maxSlope the steepest ground that it stands on, in degrees from 0 to 89
     */
    CapsuleMove moveCapsule(Shape3d capsule, long[] models, Vector3dc motion, double stepHeight, double maxSlope);
}
