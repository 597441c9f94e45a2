package dev.rille.runtime.physics;

import java.util.Optional;

/**
 * The world, in pixels and degrees with y down. It advances by one fixed step after each {@code fixedUpdate}, and then
 * emits {@code physics.contact_begin} and {@code physics.contact_end} with maps whose {@code a} and {@code b} are bodies.
 */
public interface Physics {
    /** The mask that takes every layer. */
    int ALL_LAYERS = 0xFFFF;

    /** The bodies in it. */
    Bodies bodies();

    /** The joints between them. */
    Joints joints();

    /** Sets gravity in pixels per second squared. It is 0, 981 at first. */
    void setGravity(float x, float y);

    /** Sets the pixels in a metre, from 10 to 500, while there are no bodies. It is 50 at first. */
    void setScale(float pixelsPerMetre);

    /** Sets whether bodies at rest sleep, as at first they do. */
    void setSleeping(boolean allowed);

    /** Stops or resumes the fixed steps of the world alone. */
    void setPaused(boolean paused);

    /** Takes one fixed step now, paused or not. */
    void step();

    /** Destroys all bodies and joints. */
    void reset();

    /** The first solid body of some layers along a line. One that the line starts in is not hit. */
    Optional<RayHit> raycast(float x1, float y1, float x2, float y2, int mask);

    /** The bodies of some layers that overlap a rectangle, which may have no size. */
    long[] bodiesIn(float x, float y, float width, float height, int mask);

    /** Draws the outline of every body, and the joints. */
    void draw();
}
