package dev.rille.runtime.physics;

import java.util.Optional;
import org.joml.Vector2f;

/**
 * The world, in pixels and degrees with y down. It advances by one fixed step after each {@code fixedUpdate}, and then
 * emits {@code physics.contact_begin} and {@code physics.contact_end} with maps whose {@code a} and {@code b} are bodies.
 * Where a fixture touches, the map also has {@code fixture_a} or {@code fixture_b}.
 */
public interface Physics {
    /** The mask that takes every layer. */
    int ALL_LAYERS = 0xFFFF;

    /** The bodies in it. */
    Bodies bodies();

    /** The further shapes on them. */
    Fixtures fixtures();

    /** The joints between them. */
    Joints joints();

    /** Sets gravity in pixels per second squared. It is 0, 981 at first. */
    void setGravity(float x, float y);

    /** Writes the gravity. */
    Vector2f gravity(Vector2f out);

    /** Sets the pixels in a metre, from 10 to 500, while there are no bodies. It is 50 at first. */
    void setScale(float pixelsPerMetre);

    /** The pixels in a metre. */
    float scale();

    /** Sets whether bodies at rest sleep, as at first they do. */
    void setSleeping(boolean allowed);

    /** Tells whether bodies at rest sleep. */
    boolean allowsSleeping();

    /** Stops or resumes the fixed steps of the world alone. */
    void setPaused(boolean paused);

    /** Tells whether the world is paused. */
    boolean isPaused();

    /** Sets how often the solver goes over velocities and positions in a step, from 1 to 200. The defaults are 8 and 3. */
    void setIterations(int velocity, int position);

    /** How often the solver goes over velocities in a step. */
    int velocityIterations();

    /** How often, at most, the solver goes over positions in a step. */
    int positionIterations();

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
